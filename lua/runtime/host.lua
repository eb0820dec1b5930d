-- What the frame loop asks of the script that the command line named. src/script/script.h is the
-- other side of each function.

local Controls = require "runtime.controls"
local Display = require "runtime.display"
local Session = require "runtime.session"
local core = require "runtime.core"
local run_up = require "runtime.run_up"
local source = require "runtime.source"

local host = {}

local TEST_RUNNER = "lua/testing/main.lua"
local USUAL_LIMITS = { frame = 5, setup = 20 }

local session, controls, display, recorded, first_seen

local function compile_test_runner(globals)
  return load(core.read_embedded(TEST_RUNNER), "@mote:" .. TEST_RUNNER, "t", globals)
end

-- nil for a script that is read from its file.
local function compiler_for(given)
  if not given.path then return compile_test_runner end
  return given.source and function(globals)
    return source.compile(given.source, given.path, globals)
  end
end

---@param given table the fields of ScriptSettings
function host.start(given)
  local path, timeout = given.path, given.timeout
  local limits = timeout >= 0 and { frame = timeout, setup = timeout } or USUAL_LIMITS
  recorded, first_seen = given.recorded, given.first_seen
  session = Session.new({
    name = path or "mote test",
    compile = compiler_for(given),
    folder = path and not given.source and source.folder_of(path) or "",
    args = given.args,
    size = given.width > 0 and { given.width, given.height } or nil,
    seed = given.seed,
    raster = given.raster,
    time_passes = given.time_passes,
    set = given.set,
    supersample = given.supersample,
    transparent = given.transparent,
    limits = path and limits,
    live = given.live,
  }, given.live)
  controls, display = given.windowed and Controls.new(session), Display.new(given.windowed)
end

---@return string title
---@return integer width
---@return integer height
---@return boolean? fullscreen
---@return boolean? paused
---@return boolean halted
---@return integer? status
function host.requests()
  local sketch, window = session.sketch, session.sketch.window
  return window.title, window.width, window.height, session.fullscreen,
    sketch.paused, session.halted and sketch.problem ~= nil, sketch.status
end

---@param kind string
---@param name string
---@param x number
---@param y number
---@param repeated boolean
function host.send(kind, name, x, y, repeated)
  if controls then
    controls:handle { kind = kind, name = name, x = x, y = y, repeated = repeated }
  elseif kind ~= "drop" then
    session.sketch.input:send(kind, name, x, y)
  end
end

---@param width integer
---@param height integer
---@param pixel_width integer
---@param pixel_height integer
function host.resize(width, height, pixel_width, pixel_height)
  if math.min(width, height, pixel_width, pixel_height) < 1 then return end -- minimised
  if not recorded then session.sketch.screen:resize(width, height, pixel_width, pixel_height) end
  display:resize(width, pixel_width, pixel_height)
end

---@param dt number
---@param saved boolean
---@return boolean advanced
function host.frame(dt, saved)
  if first_seen > 1 then return run_up.frame(session, dt, first_seen) end
  return session:frame(dt, saved)
end

function host.present()
  display:show(session.sketch)
end

function host.end_frame()
  session.sketch:end_frame()
end

---@return string
function host.stats_json()
  return session.sketch.meter:json()
end

---@return mote.Image
function host.read_picture()
  return session.sketch:screenshot()
end

return host
