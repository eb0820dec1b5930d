-- What frames cost: the numbers of `mote.stats()`, over a graph of recent frame times.

local check = require "mote.check"
local panel = require "overlay.panel"

local stats = { name = "stats", hidden = true }

local BARS, BAR_WIDTH, GRAPH_HEIGHT = 110, 2, 48
local BUDGET_MS = 1000 / 60
local PERIOD = 0.25 -- seconds between changes of the numbers, so that they can be read
local LONGEST_GAP = 2 -- frames; after more it was hidden, and the history is stale

local history, rows, last_frame, period

local function start_period()
  period = { start = mote.now(), frames = 0, ms = 0, script_ms = 0, batch_ms = 0 }
end

local function worst_ms()
  local worst = 0
  for _, frame in ipairs(history) do worst = math.max(worst, frame.ms) end
  return worst
end

local function make_rows(last, rate)
  local function mean(field) return period.frames > 0 and period[field] / period.frames or 0 end
  local function row(label, format, ...) return { label = label, value = format:format(...) } end
  local list = {
    { label = ("%s fps, frame %d"):format(rate, last.frame), color = panel.ACCENT },
    row("frame", "%.1f ms, worst %.0f", mean "ms", worst_ms()),
    row("script", "%.1f ms", mean "script_ms"),
    row("batching", "%.1f ms", mean "batch_ms"),
    row("draws", "%s", panel.count(last.draw_calls)),
    row("dispatches", "%s", panel.count(last.dispatches)),
    row("meshes", "%s, %s culled", panel.count(last.instances), panel.count(last.culled)),
    row("uploaded", "%s", panel.bytes(last.uploaded_bytes)),
    row("readbacks", "%s", panel.count(last.readbacks)),
    row("programs", "%d, %d new", last.programs, last.compiles),
    row("GPU memory", "%s", panel.bytes(last.gpu_bytes)),
    row("Lua memory", "%s", panel.bytes(collectgarbage "count" * 1024)),
  }
  for _, name in ipairs(check.sorted_keys(last.passes or {})) do
    table.insert(list, row(name, "%.1f ms", last.passes[name]))
  end
  return list
end

local function record(last)
  if not last_frame or last.frame < last_frame or last.frame > last_frame + LONGEST_GAP then
    history, rows, last_frame = {}, nil, nil
    start_period()
  end
  if last.frame ~= last_frame then
    table.insert(history, last)
    if #history > BARS then table.remove(history, 1) end
    period.frames = period.frames + 1
    for _, field in ipairs { "ms", "script_ms", "batch_ms" } do
      period[field] = period[field] + last[field]
    end
  end
  last_frame = last.frame

  local elapsed = mote.now() - period.start
  if period.frames > 0 and (not rows or elapsed >= PERIOD) then
    rows = make_rows(last, rows and ("%.1f"):format(period.frames / elapsed) or "-")
    start_period()
  end
end

-- Room for twice the median: one stall must not flatten the rest.
local function graph_top_ms()
  local times = {}
  for i, frame in ipairs(history) do times[i] = frame.ms end
  table.sort(times)
  local doublings = math.ceil(math.log(math.max(times[#times // 2 + 1] / BUDGET_MS, 1), 2) - 0.2)
  return 2 * BUDGET_MS * 2 ^ doublings
end

-- The script's share of each bar is paler, and a line marks a sixtieth of a second.
local function draw_graph(g, left, bottom)
  local top_ms = graph_top_ms()
  local scale, width = GRAPH_HEIGHT / top_ms, BARS * BAR_WIDTH
  g:fill(panel.TRACK)
  g:rect(left, bottom, width, -GRAPH_HEIGHT)
  for i, frame in ipairs(history) do
    local x = left + width - (#history - i + 1) * BAR_WIDTH
    g:fill(frame.ms > 1.25 * BUDGET_MS and panel.WARNING or panel.ACCENT)
    g:rect(x, bottom, BAR_WIDTH, -math.min(frame.ms, top_ms) * scale)
    g:fill(panel.TEXT)
    g:rect(x, bottom, BAR_WIDTH, -math.min(frame.script_ms, top_ms) * scale)
  end
  g:fill(panel.DIM)
  g:rect(left, math.floor(bottom - BUDGET_MS * scale), width, 1)
  panel.text(g, ("%.0f ms"):format(top_ms), left + 3, bottom - GRAPH_HEIGHT, panel.TEXT)
end

---@param g mote.Graphics
---@param sketch runtime.Sketch
function stats.draw(g, sketch)
  record(sketch.meter:stats())
  local box = panel.box_for(rows)
  box.width = math.max(box.width, BARS * BAR_WIDTH + 2 * panel.PADDING)
  box.height = box.height + GRAPH_HEIGHT + panel.PADDING
  stats.box = box
  panel.draw(g, box, rows)
  draw_graph(g, box.x + panel.PADDING, box.y + box.height - panel.PADDING)
end

return stats
