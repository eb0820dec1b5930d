-- The panel of a script's sliders, toggles and colours, at the top right.

local panel = require "overlay.panel"
local widgets = require "overlay.widgets"

local tweaks = { name = "tweaks" }

local WIDTH, PLAIN_HEIGHT, TRACK_HEIGHT = 192, 22, 32 -- of a row
local PADDING = panel.PADDING
local SHADES = 32 -- of a coloured track
local ROUND = { radius = 8 }

local dragged -- the tweak's name and the row's label, which outlast a reload

-- Each row has its top, from that of the first. Gives them and their whole height.
local function lay_out(sketch)
  local rows, height = {}, 0
  for _, tweak in ipairs(sketch.tweaks.list) do
    widgets[tweak.kind](tweak, function(row)
      row.tweak, row.top, row.height = tweak, height, row.share and TRACK_HEIGHT or PLAIN_HEIGHT
      row.is_fixed = tweak.at_top_level and not sketch.settings.live
      rows[#rows + 1], height = row, height + row.height
    end)
  end
  return rows, height
end

local function draw_track(g, row, x, y, accent)
  local knob = WIDTH * math.max(0, math.min(row.share, 1))
  g:fill(panel.TRACK)
  if row.track_color then
    g:rect(x, y - 3, WIDTH, 6)
    for i = 0, SHADES - 1 do
      g:fill(row.track_color((i + 0.5) / SHADES))
      g:rect(x + i * WIDTH / SHADES, y - 3, WIDTH / SHADES, 6)
    end
  else
    g:rect(x, y - 2, WIDTH, 4, ROUND)
    g:fill(accent)
    g:rect(x, y - 2, knob, 4, ROUND)
  end
  g:fill(row.is_fixed and panel.DIM or panel.TEXT)
  g:circle(x + knob, y, 5)
end

local function draw_shapes(g, row, x, y)
  local accent, right = row.is_fixed and panel.DIM or panel.ACCENT, x + WIDTH
  if row.share then
    draw_track(g, row, x, y + 23, accent)
  elseif row.swatch then
    g:fill(row.swatch)
    g:rect(right - 26, y + 1, 26, 14, { radius = 3 })
    g:fill(panel.DIM)
    g:rect(right - 26, y + 1, 26, 14, { radius = 3, outline = 1 })
  else
    g:fill(row.on and accent or panel.TRACK)
    g:rect(right - 26, y + 1, 26, 14, ROUND)
    g:fill(panel.TEXT)
    g:circle(right - (row.on and 7 or 19), y + 8, 5)
  end
end

local function draw_words(g, row, x, y)
  local room = WIDTH - (row.share and 0 or 32)
  if row.value then
    local color = row.is_fixed and panel.DIM or panel.TEXT
    room = room - panel.text(g, row.value, x + room, y, color, { align = "right" }) - 4
  end
  panel.text(g, panel.shorten(row.label, room / panel.width_of(1)), x, y, panel.DIM)
end

---@param sketch runtime.Sketch
---@return boolean
function tweaks.has_content(sketch)
  return #sketch.tweaks.list > 0
end

---@param g mote.Graphics
---@param sketch runtime.Sketch
function tweaks.draw(g, sketch)
  local rows, height = lay_out(sketch)
  local window_width, window_height = g:size()
  local box = { y = panel.MARGIN, width = WIDTH + 2 * PADDING, height = height + 2 * PADDING - 4 }
  box.x = math.floor(window_width - box.width - panel.MARGIN)
  panel.place(tweaks, box, window_height)
  panel.back(g, box)
  for _, draw in ipairs { draw_shapes, draw_words } do -- apart, so that each is one batch
    for _, row in ipairs(rows) do
      local y = box.y + PADDING + row.top
      if y > -row.height and y < window_height then draw(g, row, box.x + PADDING, y) end
    end
  end
end

local function find_row(sketch, is_wanted)
  for _, row in ipairs((lay_out(sketch))) do
    if not row.is_fixed and is_wanted(row) then return row end
  end
end

local function choose(sketch, row, pointer)
  local share = math.max(0, math.min((pointer[1] - tweaks.box.x - PADDING) / WIDTH, 1))
  sketch.tweaks:set(row.tweak, row.choose(share))
end

local function press(sketch, button, pointer)
  local y = pointer[2] - tweaks.box.y - PADDING + 2
  local row = find_row(sketch, function(row) return y >= row.top and y < row.top + row.height end)
  if row and button == "right" then sketch.tweaks:set(row.tweak, row.tweak.default) end
  if not row or button ~= "left" then return end
  choose(sketch, row, pointer)
  dragged = row.share and { name = row.tweak.name, label = row.label }
end

local function is_dragged(row)
  return row.tweak.name == dragged.name and row.label == dragged.label
end

---@param event runtime.Event
---@param pointer number[]
---@param sketch runtime.Sketch
---@return boolean taken
function tweaks.input(event, pointer, sketch)
  if dragged and event.kind == "mouse_move" then
    local row = find_row(sketch, is_dragged)
    if row then choose(sketch, row, pointer) end
    return true
  end
  if event.kind == "mouse_up" and event.name == "left" then dragged = nil end
  local taken = panel.take(tweaks, event, pointer)
  if taken and event.kind == "mouse_down" then press(sketch, event.name, pointer) end
  return taken
end

return tweaks
