-- Which script is running. Scripts nest, since one may start another with `mote.run`, and the
-- clock, the seeds and the folder that everything else sees are those of the innermost.

local core = require "runtime.core"

local current = {}

---@type runtime.Sketch?
current.sketch = nil

local random, randomseed = math.random, math.randomseed

---A state for `math.random`, which Lua keeps as that function's upvalue.
---@param seed integer
---@return userdata
function current.new_generator(seed)
  local library = core.new_math()
  library.randomseed(seed)
  return (select(2, debug.getupvalue(library.random, 1)))
end

local function switch_to(sketch)
  local previous = current.sketch
  if previous then previous.seed, previous.dispatches = core.get_random() end
  current.sketch = sketch
  core.set_folder(sketch and sketch.folder or "")
  if not sketch then return end
  core.set_clock(sketch.time, sketch.dt, sketch.frame)
  core.set_random(sketch.seed, sketch.dispatches)
  core.set_raster(sketch.raster)
  core.time_passes(sketch.settings.time_passes)
  debug.setupvalue(random, 1, sketch.generator)
  debug.setupvalue(randomseed, 1, sketch.generator)
end

local outer = {} -- the sketches that are waiting for an inner one; false stands for none
local leave = setmetatable({}, { __close = function() switch_to(table.remove(outer) or nil) end })

---Calls `body` with `sketch` as the running one.
---@param sketch runtime.Sketch
---@param body function
---@param ... any
---@return any ...
function current.call(sketch, body, ...)
  table.insert(outer, current.sketch or false)
  local _ <close> = leave
  switch_to(sketch)
  return body(...)
end

return current
