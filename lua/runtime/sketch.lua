-- One running script, and its frame. The clock, kept values, input, camera and screen belong to the
-- sketch; the code and its globals are what `Sketch:load` gives it.

local Input = require "runtime.input"
local Kept = require "runtime.kept"
local Meter = require "runtime.meter"
local Orbit = require "runtime.orbit"
local Screen = require "runtime.screen"
local Tweaks = require "runtime.tweaks"
local advice = require "runtime.advice"
local check = require "mote.check"
local core = require "runtime.core"
local current = require "runtime.current"
local environment = require "runtime.environment"
local errors = require "runtime.errors"
local run_up = require "runtime.run_up"
local watchdog = require "runtime.watchdog"

---Gives the top level, and what to call it with if not the arguments; or nil and why not.
---@alias runtime.Compile fun(globals: table): function?, any

---@class runtime.Settings
---@field name string The script's path, or what stands for it.
---@field folder string Where its relative paths resolve.
---@field args string[]?
---@field env table? More globals.
---@field size integer[]? Overrides the script's own.
---@field seed integer
---@field raster "auto"|"triangles"
---@field supersample integer?
---@field transparent boolean?
---@field time_passes boolean?
---@field set table? Values for tweakables: by name, or a list of "name=value".
---@field limits { frame: number, setup: number }? In seconds, for the watchdog.
---@field live boolean? It is reloaded when it is saved.
---@field compile runtime.Compile? For a session whose script is not a file.

---@class runtime.Sketch
---@field status integer? What it has asked to exit with.
---@field paused boolean? By the user.
---@field problem runtime.Problem? To be shown over the picture.
---@field notice { text: string, at: number }? Likewise, for a moment.
---@field after_draw fun(g: mote.Graphics)? Sees each frame's `g` when the script has done with it.
local Sketch = {}
Sketch.__index = Sketch

local DEFAULT_SIZE = { 900, 700 }
local NO_LIMITS = {}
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
  if sketch.screen.transparent then g:background "#00000000" end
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
    frame = 0,
    time = 0.0,
    dt = FIRST_DT,
    window = { title = settings.name:match "[^/]*$", width = width, height = height },
    screen = Screen.new(width, height, settings.supersample, settings.transparent),
    kept = Kept.new(),
    tweaks = Tweaks.new(settings.set),
    meter = Meter.new(settings.time_passes),
    orbit = orbit,
    input = Input.new(orbit),
  }, Sketch)
  -- Made once, so that a frame makes no garbage.
  function sketch.notify(name, ...) return notify(sketch, name, ...) end
  function sketch.draw(g) draw(sketch, g) end
  return sketch
end

-- The user is waiting on a reload, so it gets only as long as set-up has been seen to need.
local function setup_limit(sketch)
  local limits = sketch.settings.limits or NO_LIMITS
  if not (limits.setup and sketch.longest_setup) then return limits.setup end
  return math.min(limits.setup, math.floor(3 * sketch.longest_setup) + limits.frame)
end

---Runs a script's top level in fresh globals. `math.random` starts again from the seed, so that an
---edit does not reshuffle what the top level lays out.
---@param compile runtime.Compile
function Sketch:load(compile)
  local arguments = { [0] = self.settings.name, table.unpack(self.settings.args or {}) }
  self.generator = current.new_generator(self.settings.seed)
  self.globals = environment.new(arguments, self.settings.env)
  self.callbacks = self.globals.mote
  local top_level, detail = compile(self.globals)
  if not top_level then error(detail, 0) end
  self.tweaks = self.tweaks:successor()
  self.tweaks.loading = true
  local given, started = detail and { detail } or arguments, core.now()
  current.call(self, watchdog.call, setup_limit(self), errors.call, top_level, table.unpack(given))
  self.tweaks.loading = false
  advice.check_globals(self.globals)
  self.longest_setup = math.max(self.longest_setup or 0, core.now() - started)
  self.known_width, self.known_height = self.screen.width, self.screen.height
end

---Takes the place of another sketch in its window, at the size that the user has left it.
---@param other runtime.Sketch
function Sketch:take_window_of(other)
  self.window.width, self.window.height = other.window.width, other.window.height
  self.screen:resize(table.unpack(other.screen:settings()))
  self.input.x, self.input.y = other.input.x, other.input.y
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

---Whether the size is not the one that the script last saw.
---@return boolean
function Sketch:is_resized()
  return self.screen.width ~= self.known_width or self.screen.height ~= self.known_height
end

local function run_frame(sketch, updates)
  if sketch:is_resized() then
    sketch.known_width, sketch.known_height = sketch.screen.width, sketch.screen.height
    notify(sketch, "resized", sketch.known_width, sketch.known_height)
  end
  sketch.input:deliver(sketch.notify)
  if updates then notify(sketch, "update", sketch.dt) end
  sketch.screen:render(sketch.draw)
end

local function run_watched(sketch, updates)
  local limit = (sketch.settings.limits or NO_LIMITS).frame
  sketch.meter:begin()
  current.call(sketch, watchdog.call, limit, errors.protect, run_frame, sketch, updates)
  sketch.meter:end_scene()
end

---Runs a frame, up to the finished picture.
---@param dt number
function Sketch:advance(dt)
  self.frame, self.time, self.dt = self.frame + 1, self.time + dt, dt
  run_watched(self, true)
  self.tweaks:check_names(self.settings.name)
end

---Handles input and draws again, with the clock standing still.
function Sketch:redraw()
  run_watched(self, false)
end

---Closes the frame's statistics, once its picture has been shown or waited for.
function Sketch:end_frame()
  self.meter:finish(self.frame)
end

---@return mote.Image
function Sketch:screenshot()
  run_up.look_back(self.screen)
  local picture = self.screen:picture()
  if not picture then check.fail "there is no picture until a frame has finished" end
  return picture:read()
end

return Sketch
