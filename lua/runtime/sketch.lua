-- One running script, and its frame. The clock, kept values, input, camera and screen belong to the
-- sketch; the code and its globals are what `Sketch:load` gives it.

local Input = require "runtime.input"
local Kept = require "runtime.kept"
local Meter = require "runtime.meter"
local Orbit = require "runtime.orbit"
local Screen = require "runtime.screen"
local check = require "mote.check"
local current = require "runtime.current"
local environment = require "runtime.environment"
local errors = require "runtime.errors"

---@class runtime.Settings
---@field name string The script's path, or what stands for it.
---@field folder string Where its relative paths resolve.
---@field args string[]?
---@field env table? More globals.
---@field size integer[]? Overrides the script's own.
---@field seed integer
---@field raster "auto"|"triangles"

---@class runtime.Sketch
---@field status integer? What it has asked to exit with.
---@field after_draw fun(g: mote.Graphics)? Sees each frame's `g` when the script has done with it.
local Sketch = {}
Sketch.__index = Sketch

local DEFAULT_SIZE = { 900, 700 }
local FIRST_DT = 1 / 60 -- what kernels see as clock.dt at the top level

local function notify(sketch, name, ...)
  local callback = rawget(sketch.callbacks, name)
  if not callback then return end
  if type(callback) ~= "function" then
    local problem = "%s:1: mote.%s has been set to %s; it must be a function"
    error(problem:format(sketch.settings.name, name, check.describe(callback)), 0)
  end
  return errors.call(callback, ...)
end

local function draw(sketch, g)
  g:background "#000000"
  notify(sketch, "draw", g)
  sketch.meter:end_script()
  sketch.camera = g:get_camera(sketch.camera)
  if sketch.orbit:apply(sketch.camera, sketch.screen.height) then g:camera(sketch.camera) end
  if sketch.after_draw then sketch.after_draw(g) end
end

---@param settings runtime.Settings
---@return runtime.Sketch
function Sketch.new(settings)
  local width, height = table.unpack(settings.size or DEFAULT_SIZE)
  local orbit = Orbit.new()
  local sketch = setmetatable({
    settings = settings,
    folder = settings.folder,
    raster = settings.raster,
    seed = settings.seed,
    dispatches = 0,
    generator = current.new_generator(settings.seed),
    frame = 0,
    time = 0.0,
    dt = FIRST_DT,
    window = { title = settings.name:match "[^/]*$", width = width, height = height },
    screen = Screen.new(width, height),
    kept = Kept.new(),
    meter = Meter.new(),
    orbit = orbit,
    input = Input.new(orbit),
  }, Sketch)
  -- Made once, so that a frame makes no garbage.
  function sketch.notify(name, ...) return notify(sketch, name, ...) end
  function sketch.draw(g) draw(sketch, g) end
  return sketch
end

---Runs a script's top level in fresh globals.
---@param compile fun(globals: table): function?, string? gives the top level, or nil and why not
---@param takes_mote boolean? the top level is called with its `mote`, not with the arguments
function Sketch:load(compile, takes_mote)
  local arguments = { [0] = self.settings.name, table.unpack(self.settings.args or {}) }
  self.globals = environment.new(arguments, self.settings.env)
  self.callbacks = self.globals.mote
  local top_level, problem = compile(self.globals)
  if not top_level then error(problem, 0) end
  local given = takes_mote and { self.callbacks } or arguments
  current.call(self, errors.call, top_level, table.unpack(given))
  self.known_width, self.known_height = self.screen.width, self.screen.height
end

---Asks for a size. The same request again leaves a window as the user has dragged it.
---@param width integer
---@param height integer
function Sketch:request_size(width, height)
  local window = self.window
  if self.settings.size or (width == window.width and height == window.height) then return end
  window.width, window.height = width, height
  self.screen:resize(width, height)
end

local function notice_size(sketch)
  local width, height = sketch.screen.width, sketch.screen.height
  local changed = width ~= sketch.known_width or height ~= sketch.known_height
  sketch.known_width, sketch.known_height = width, height
  if changed then notify(sketch, "resized", width, height) end
end

local function run_frame(sketch)
  notice_size(sketch)
  sketch.input:deliver(sketch.notify)
  notify(sketch, "update", sketch.dt)
  sketch.screen:render(sketch.draw)
end

---Runs a frame, up to the finished picture.
---@param dt number
function Sketch:advance(dt)
  self.meter:begin()
  self.frame, self.time, self.dt = self.frame + 1, self.time + dt, dt
  current.call(self, errors.protect, run_frame, self)
end

---Closes the frame's statistics, once its picture has been shown or waited for.
function Sketch:end_frame()
  self.meter:finish(self.frame)
end

---@return mote.Image
function Sketch:screenshot()
  local picture = self.screen:picture()
  if not picture then check.fail "there is no picture until a frame has finished" end
  return picture:read()
end

return Sketch
