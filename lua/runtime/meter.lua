-- Measures a frame, as the difference between the core's running totals at its two ends.

local core = require "runtime.core"

---What a frame cost.
---@class mote.Stats
---@field frame integer Its number; 0 until one has finished.
---@field ms number All of it: headless, until the GPU has finished; in a window, until the swap.
---@field script_ms number In callbacks, less the rendering that they asked for.
---@field batch_ms number Sorting draws into batches.
---@field draw_calls integer Of the scene, not of presenting it.
---@field dispatches integer Runs of compute shaders.
---@field instances integer Meshes of `g:draw` that were drawn.
---@field culled integer Meshes of `g:draw` that were out of view.
---@field batches integer The instanced draws that they became.
---@field uploaded_bytes integer Sent to the GPU.
---@field readbacks integer Times that the CPU waited for data from the GPU.
---@field compiles integer Shader programs compiled.
---@field programs integer Shader programs alive at its end.
---@field gpu_bytes integer In buffers and textures at its end.
---@field passes table<string, number>? With `--time-passes`, the milliseconds of each, by name.

local TIMES = { "ms", "script_ms", "batch_ms" }
local TOTALS = {
  "draw_calls",
  "dispatches",
  "instances",
  "culled",
  "batches",
  "uploaded_bytes",
  "readbacks",
  "compiles",
}
local LEVELS = { "programs", "gpu_bytes" }

local FIELDS = { "frame" }
for _, group in ipairs { TIMES, TOTALS, LEVELS } do
  table.move(group, 1, #group, #FIELDS + 1, FIELDS)
end

---@class runtime.Meter
local Meter = {}
Meter.__index = Meter

---@param times_passes boolean?
---@return runtime.Meter
function Meter.new(times_passes)
  local last = {}
  for _, field in ipairs(FIELDS) do last[field] = 0 end
  return setmetatable({ last = last, before = {}, after = {}, times_passes = times_passes }, Meter)
end

---Marks the start of a frame.
function Meter:begin()
  core.counters(self.before)
  if self.times_passes then core.take_pass_times() end
  self.started = core.now()
end

---Marks the return of the frame's last callback.
function Meter:end_script()
  local rendering = core.counters(self.after).render_seconds - self.before.render_seconds
  self.script_seconds = math.max(core.now() - self.started - rendering, 0)
end

---Marks the finished picture. What is drawn over it later is not counted.
function Meter:end_scene()
  core.counters(self.after)
  if self.times_passes then self.passes = core.take_pass_times() end
end

---Marks the end of the frame.
---@param frame integer
function Meter:finish(frame)
  local last, before, after = self.last, self.before, self.after
  last.frame, last.passes = frame, self.passes
  last.ms = (core.now() - self.started) * 1000
  last.script_ms = self.script_seconds * 1000
  last.batch_ms = (after.batch_seconds - before.batch_seconds) * 1000
  for _, field in ipairs(TOTALS) do last[field] = after[field] - before[field] end
  for _, field in ipairs(LEVELS) do last[field] = after[field] end
end

---@param into table?
---@return mote.Stats
function Meter:stats(into)
  into = into or {}
  for _, field in ipairs(FIELDS) do into[field] = self.last[field] end
  into.passes = self.last.passes
  return into
end

local function passes_json(passes)
  local members = {}
  for name, ms in pairs(passes) do members[#members + 1] = ('"%s":%.3f'):format(name, ms) end
  table.sort(members)
  return '"passes":{' .. table.concat(members, ",") .. "}"
end

---@return string
function Meter:json()
  local members = {}
  for i, field in ipairs(FIELDS) do
    local format = (field == "ms" or field:find "_ms$") and '"%s":%.3f' or '"%s":%d'
    members[i] = format:format(field, self.last[field])
  end
  if self.last.passes then members[#members + 1] = passes_json(self.last.passes) end
  return "{" .. table.concat(members, ",") .. "}"
end

return Meter
