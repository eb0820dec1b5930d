-- Shows `mote.inspect()`: particle sets and their attributes, textures, memory and batches.

local panel = require "overlay.panel"
local stats = require "overlay.stats"

local inspector = { name = "inspector", hidden = true }

local PERIOD = 0.5 -- seconds between looks, at least
local MOST_SHARE = 0.1 -- of all time that looking may take
local LONGEST_NAME, MOST_ROWS = 24, 100 -- rows of one list

local rows
local seen = setmetatable({}, { __mode = "v" })
local next_look = 0

local function number(value)
  if value ~= value then return "-" end
  return (math.type(value) == "integer" and "%d" or "%.3g"):format(value)
end

local function attribute_row(attribute)
  local parts = {}
  for i, least in ipairs(attribute.least) do
    local low, high = number(least), number(attribute.most[i])
    parts[i] = low == high and low or low .. "…" .. high
  end
  local value = ("%-5s %s"):format(attribute.type, table.concat(parts, "  "))
  local color = value:find "inf" and panel.WARNING or nil
  if attribute.nans > 0 then
    value, color = ("%s  %s NaN"):format(value, panel.count(attribute.nans)), panel.ERROR
  end
  local label = "  " .. panel.shorten(attribute.name, LONGEST_NAME)
  return { label = label, value = value, color = color }
end

local function add_set(set, index)
  local name = panel.shorten(set.name or "set " .. index, LONGEST_NAME)
  local alive, capacity = panel.count(set.alive), panel.count(set.capacity)
  local label = ("%s: %s of %s alive, %s"):format(name, alive, capacity, panel.bytes(set.bytes))
  table.insert(rows, { label = label })
  for _, attribute in ipairs(set.attributes) do
    if attribute.name ~= "dead" then table.insert(rows, attribute_row(attribute)) end
  end
end

local function add_texture(texture)
  local size = table.concat({ texture.width, texture.height, texture.layers }, "×")
  local value = ("%s %s, %s"):format(size, texture.format, panel.bytes(texture.bytes))
  table.insert(rows, { label = panel.shorten(texture.name, LONGEST_NAME), value = value })
end

local function add_batch(batch)
  local value = ("%s × %s triangles, %s%s"):format(panel.count(batch.instances),
    panel.count(batch.triangles), batch.blend, batch.layer == "screen" and ", on screen" or "")
  table.insert(rows, { label = batch.kind, value = value })
end

local function add_list(title, list, add)
  table.insert(rows, {})
  table.insert(rows, { label = ("%s (%d)"):format(title, #list), color = panel.ACCENT })
  for i = 1, math.min(#list, MOST_ROWS) do add(list[i], i) end
  local left_out = #list - MOST_ROWS
  if left_out > 0 then table.insert(rows, { label = ("and %d more"):format(left_out) }) end
end

local function look()
  local report, named, other_bytes = mote.inspect(), {}, 0
  for _, texture in ipairs(report.textures) do
    if texture.name then
      table.insert(named, texture)
    else
      other_bytes = other_bytes + texture.bytes
    end
  end
  rows = { { label = "GPU memory: " .. panel.bytes(report.gpu_bytes), color = panel.ACCENT } }
  add_list("particle sets", report.sets, add_set)
  add_list("textures", named, add_texture)
  local others = ("%d more for the screen, fonts and effects, "):format(#report.textures - #named)
  table.insert(rows, { label = others .. panel.bytes(other_bytes), color = panel.DIM })
  add_list("batches", report.batches, add_batch)
end

---@param g mote.Graphics
---@param sketch runtime.Sketch
function inspector.draw(g, sketch)
  local started = mote.now()
  local is_stale = sketch.frame ~= seen.frame and (started >= next_look or sketch.paused)
  if is_stale or sketch ~= seen.sketch then
    look()
    local took = math.min(mote.now() - started, PERIOD) -- more is surely the first compile
    seen.sketch, seen.frame = sketch, sketch.frame
    next_look = started + math.max(PERIOD, took / MOST_SHARE)
  end
  local box, _, height = panel.box_for(rows), g:size()
  if not stats.hidden and stats.box then box.y = stats.box.y + stats.box.height + panel.MARGIN end
  panel.place(inspector, box, height)
  panel.draw(g, box, rows)
end

---@param event runtime.Event
---@param pointer number[]
---@return boolean taken
function inspector.input(event, pointer)
  return panel.take(inspector, event, pointer)
end

return inspector
