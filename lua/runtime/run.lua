-- `mote.run`: one script runs another, headless, and works its clock and its input.

local Input = require "runtime.input"
local Sketch = require "runtime.sketch"
local check = require "mote.check"
local checks = require "runtime.checks"
local core = require "runtime.core"
local current = require "runtime.current"
local reload = require "runtime.reload"
local source = require "runtime.source"

---A script that `mote.run` has started.
---@class mote.Run
local Run = {}
local metatable = { __name = "run", __index = Run }

local states = setmetatable({}, { __mode = "k" }) -- by run, out of scripts' reach

local function state_of(run)
  return states[run] or check.reject(run, "self", "a run (call methods with ':')")
end

local function sketch_of(run)
  return state_of(run).sketch or check.fail "this run has been closed"
end

local Stepping = { __close = function(state) state.stepping = false end }

local function start_stepping(run)
  local sketch, state = sketch_of(run), states[run]
  if state.stepping then check.fail "a run cannot be stepped from its own frame" end
  state.stepping = true
  return state, sketch
end

local function end_frame(sketch)
  core.finish()
  sketch:end_frame()
  core.check_gpu()
end

---Runs frames. It stops early if the script quits.
---@param count integer? 1 by default
---@return mote.Run self
function Run:step(count)
  count = check.count(count or 1, "the number of frames")
  local state <close>, sketch = start_stepping(self)
  for remaining = count, 1, -1 do
    if sketch.status then break end
    state.is_last = remaining == 1
    sketch:advance(state.dt)
    end_frame(sketch)
  end
  return self
end

---Calls a function as if the script had: with its clock, seeds, kept values and folder.
---@param body function
---@param ... any
---@return any ... what `body` returns
function Run:call(body, ...)
  return current.call(sketch_of(self), check.callback(body, "what is called"), ...)
end

---What the script has under `key` of `mote.keep`, or nil.
---@param key string|number
---@return any ...
function Run:kept(key)
  local values = table.pack(sketch_of(self).kept:get(key))
  return table.unpack(values, 1, math.max(values.n, 1))
end

---The script's global variables.
---@return table
function Run:globals()
  return sketch_of(self).globals
end

---What the last frame recorded, as `g:commands()` lists it.
---@return table[]
function Run:commands()
  sketch_of(self)
  return states[self].commands or {}
end

---What the last frame cost.
---@return mote.Stats
function Run:stats()
  return sketch_of(self).meter:stats()
end

---The picture of the last frame.
---@return mote.Image
function Run:screenshot()
  return sketch_of(self):screenshot()
end

---The status that the script has given `mote.quit`, or nil if it has not quit.
---@return integer?
function Run:status()
  return sketch_of(self).status
end

---Frees the run's picture at once, and lets go of the rest. Closing it again does nothing.
function Run:close()
  local state = state_of(self)
  if state.stepping then check.fail "a run cannot be closed from its own frame" end
  if state.sketch then state.sketch.screen:release() end
  state.sketch, state.commands, state.is_last = nil, nil, nil
end
metatable.__close = Run.close

local function send(run, ...)
  sketch_of(run).input:send(...)
  return run
end

---Presses a key. Like all input, it arrives at the start of the next frame.
---@param key mote.Key
---@return mote.Run self
function Run:key_down(key)
  return send(self, "key_down", Input.check_key(key, "the key"))
end

---Lets a key go.
---@param key mote.Key
---@return mote.Run self
function Run:key_up(key)
  return send(self, "key_up", Input.check_key(key, "the key"))
end

---Moves the pointer.
---@param x number
---@param y number
---@return mote.Run self
function Run:mouse_move(x, y)
  return send(self, "mouse_move", nil, check.finite(x, "x") + 0.0, check.finite(y, "y") + 0.0)
end

---Presses a mouse button.
---@param button mote.MouseButton? "left" by default
---@return mote.Run self
function Run:mouse_down(button)
  return send(self, "mouse_down", Input.check_button(button or "left", "the button"))
end

---Lets a mouse button go.
---@param button mote.MouseButton? "left" by default
---@return mote.Run self
function Run:mouse_up(button)
  return send(self, "mouse_up", Input.check_button(button or "left", "the button"))
end

---Turns the wheel.
---@param dy number notches away from the user
---@param dx number? notches to the right
---@return mote.Run self
function Run:wheel(dy, dx)
  return send(self, "wheel", nil, check.finite(dx or 0, "dx") + 0.0, check.finite(dy, "dy") + 0.0)
end

---Resizes the picture, as dragging the window's corner would.
---@param width integer
---@param height integer
---@return mote.Run self
function Run:resize(width, height)
  sketch_of(self).screen:resize(table.unpack(checks.size({ width, height }, "the size")))
  return self
end

---@class mote.RunOptions
---@field size integer[]? Overrides the script's size.
---@field seed integer? 0 by default.
---@field fps number? A step is `1 / fps` seconds; 60 by default.
---@field args (string|number)[]? The script's `arg`. Numbers arrive as strings.
---@field raster "auto"|"triangles"|nil As `--raster`.
---@field time_passes boolean? As `--time-passes`.
---@field supersample integer? As `--supersample`.
---@field transparent boolean? As `--transparent`.
---@field set table<string, any>? Values for its tweakables, by name, as `--set` gives them.
---@field env table? More globals for the script.
---@field folder string? For its relative paths; by default a file's own, or else the caller's.

---@class mote.Source
---@field source string The text of a script.
---@field name string? The file that its errors name.

local RASTERS = { auto = true, triangles = true }

local OPTIONS = {
  size = checks.size,
  seed = check.whole(0, 0xffffffff),
  fps = check.positive,
  time_passes = check.boolean,
  supersample = check.whole(1, 8),
  transparent = check.boolean,
  env = check.table,
  set = function(values, name)
    for key in pairs(check.table(values, name)) do check.string(key, "each key of " .. name) end
    return values
  end,
  folder = function(folder, name) return core.resolve(check.string(folder, name)) end,
  raster = function(mode, name)
    return RASTERS[check.string(mode, name)] and mode or check.unknown("raster mode", mode, RASTERS)
  end,
  args = function(list, name)
    local words = {}
    for i, word in ipairs(check.table(list, name)) do
      words[i] = type(word) == "number" and tostring(word) or check.string(word, "an argument")
    end
    return words
  end,
}
local DEFAULTS = { seed = 0, fps = 60, raster = "auto" }
local SOURCE_FIELDS = { source = check.string, name = check.string }

-- Gives the script's name, its folder if it has one, and what compiles it.
local function open(script)
  if type(script) == "function" then
    return "function", nil, function(globals) return script, globals.mote end
  end
  if type(script) == "table" then
    local fields = check.options(script, SOURCE_FIELDS, { name = "source" })
    local text = check.string(fields.source, "source")
    return fields.name, nil, function(globals) return source.compile(text, fields.name, globals) end
  end
  if type(script) ~= "string" then
    check.reject(script, "the script", "a path, a function or { source = ... }")
  end
  local path = core.resolve(script)
  return path, source.folder_of(path),
    source.viewer(path) or function(globals) return source.load(path, globals) end
end

---Does what saving does in a window: runs the script's top level again in fresh globals, and one
---frame. If either fails, the run is left as it was.
---@param script string|fun(mote: table)|mote.Source|nil another version; by default the first
---@return boolean reloaded
---@return string? problem
function Run:reload(script)
  local state <close>, sketch = start_stepping(self)
  local compile = script ~= nil and select(3, open(script)) or state.compile
  local commands = state.commands
  state.is_last = true
  local problem = reload(sketch, compile, state.dt)
  if problem then state.commands = commands else end_frame(sketch) end
  return not problem, problem
end

---Starts a script with no window, and runs its top level. It has its own globals, clock, seeds and
---kept values. Its errors are raised, here and by `step`.
---@param script string|fun(mote: table)|mote.Source a path, the top level as a function, or text
---@param options mote.RunOptions?
---@return mote.Run
function mote.run(script, options)
  local settings = check.options(options, OPTIONS, DEFAULTS)
  local name, folder, compile = open(script)
  settings.name, settings.folder = name, settings.folder or folder or current.sketch.folder
  settings.limits = current.sketch.settings.limits

  local sketch = Sketch.new(settings)
  local state = { sketch = sketch, dt = 1 / settings.fps, compile = compile }
  setmetatable(state, Stepping)
  function sketch.after_draw(g)
    if state.is_last or sketch.status then state.commands = g:commands() end
  end
  sketch:load(compile)
  core.check_gpu()

  local run = setmetatable({}, metatable)
  states[run] = state
  return run
end
