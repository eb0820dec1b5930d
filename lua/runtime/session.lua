-- The script that the command line named, through its versions: it loads, reloads, pauses and
-- restarts it. A live session outlasts any error; in any other, the first one ends the run.

local Sketch = require "runtime.sketch"
local core = require "runtime.core"
local problem = require "runtime.problem"
local reload = require "runtime.reload"
local source = require "runtime.source"
local tables = require "runtime.tables"

---@class runtime.Session
---@field sketch runtime.Sketch
---@field live boolean
---@field proven boolean The sketch has finished a frame, so there is something to go back to.
---@field halted boolean By an error, until a good save.
---@field fullscreen boolean?
local Session = {}
Session.__index = Session

local WAITING = "waiting for a fix; save to try again"
local HALTED = "paused with its state kept; save to go on"
local FALLEN_BACK = "the last good version is still running"

local function say(session, text)
  session.sketch.notice = { text = text, at = core.now() }
  io.stderr:write("mote: ", text, "\n")
end

-- A script that was stopped for a newer save, or to quit, has done nothing wrong.
local function was_interrupted()
  local reason = core.stop_reason()
  return reason == "save" or reason == "quit"
end

local function report(session, message, outcome)
  if was_interrupted() then return end
  session.sketch.problem = problem.new(message, outcome)
  io.stdout:flush()
  io.stderr:write(problem.format(session.sketch.problem))
end

local function end_load(session, good)
  if not session.live then return end
  core.end_load(good)
  collectgarbage() -- the version that lost holds GPU memory
end

-- Calls a method of the sketch, and halts it if that fails.
local function try(session, method, argument)
  local good, message = pcall(method, session.sketch, argument)
  if good then return true end
  if not session.live and not was_interrupted() then error(message, 0) end
  report(session, message, session.proven and HALTED or WAITING)
  session.halted = not session.proven or not was_interrupted()
  if not session.proven then end_load(session, false) end
  return false
end

local function compiler(session, refuses_empty)
  local path = session.settings.name
  return session.settings.compile or source.viewer(path) or function(globals)
    local text, unreadable = core.read_source(path)
    if not text then return nil, unreadable end
    -- Run, it would drop all that is kept; and it is what an editor leaves half way through a save.
    if refuses_empty and not text:find "%S" then return nil, path .. ":1: the script is empty" end
    return source.compile(text, path, globals)
  end
end

local function start_from_nothing(session)
  local old = session.sketch
  session.sketch = Sketch.new(session.settings)
  session.proven, session.halted, session.restarting = false, false, false
  if old then
    session.sketch:take_window_of(old)
    old.screen:release()
    old = nil -- luacheck: ignore 311 (so that its memory is free before the new one asks)
    collectgarbage()
  end
  if session.live then core.begin_load() end
  try(session, Sketch.load, compiler(session))
end

local function try_new_version(session, dt, saved)
  local sketch = session.sketch
  core.begin_load()
  local message = reload(sketch, compiler(session, true), dt)
  end_load(session, not message)
  if message then
    -- Dragging a slider tries the same text many times.
    local is_news = saved or not sketch.problem or message ~= sketch.problem.message
    if is_news then report(session, message, session.halted and HALTED or FALLEN_BACK) end
    return false
  end
  if sketch.problem then io.stderr:write("mote: ", sketch.settings.name, " runs again\n") end
  sketch.problem, session.halted = nil, false
  return true
end

---Runs the script's top level.
---@param settings runtime.Settings
---@param live boolean
---@return runtime.Session
function Session.new(settings, live)
  local session = setmetatable({ settings = settings, live = live }, Session)
  start_from_nothing(session)
  return session
end

local function advance(session, dt)
  local advanced = try(session, Sketch.advance, dt)
  if advanced and not session.proven then end_load(session, true) end
  session.proven = session.proven or advanced
  return advanced
end

---Runs a frame, of a new version if a file was `saved` and it works.
---@param dt number
---@param saved boolean
---@return boolean advanced false if the script is paused or halted
function Session:frame(dt, saved)
  local stepping, touched = self.stepping, self.touched
  self.stepping, self.touched = false, false
  local changed = saved or (self.live and self.sketch.tweaks.wants_reload)
  self.sketch.tweaks.wants_reload = false
  if self.restarting or (changed and not self.proven) then
    start_from_nothing(self)
  elseif changed and try_new_version(self, dt, saved) then
    return true
  end

  local sketch = self.sketch
  if self.halted or was_interrupted() then
    sketch.input:deliver(function() end)
  elseif stepping or not sketch.paused or not self.proven then
    return advance(self, dt)
  elseif touched or sketch:is_resized() then
    try(self, Sketch.redraw)
  end
  return false
end

---Has a paused script draw again, to show what the user has done.
function Session:touch()
  self.touched = true
end

---Stops the clock and `update`, or lets them go on.
function Session:toggle_pause()
  self.sketch.paused = not self.sketch.paused
end

---Runs one frame, and pauses.
function Session:step()
  self.stepping, self.sketch.paused = true, true
end

---Starts again in the next frame, with nothing kept.
function Session:restart()
  self.restarting = true
end

---Runs another script from the next frame on.
---@param path string
function Session:open(path)
  if not (path:lower():find "%.lua$" or source.viewer(path)) then
    return say(self, path .. " is not a Lua script, a model or a cloud of points")
  end
  local settings = tables.copy(self.settings)
  settings.name, settings.folder, settings.args, settings.set = path, source.folder_of(path), {}, {}
  settings.compile = nil
  self.settings, self.restarting = settings, true
end

---Fills the display, or stops.
function Session:toggle_fullscreen()
  self.fullscreen = not self.fullscreen
end

---Saves the picture in the working directory, under a name that is free.
function Session:save_screenshot()
  local stem, path = self.settings.name:match("[^/]*$"):gsub("%.lua$", ""), nil
  for number = 1, math.maxinteger do
    path = ("%s-%03d.png"):format(stem, number)
    if not core.is_file(path) then break end
  end
  local saved, message = pcall(function() self.sketch:screenshot():save(path) end)
  say(self, saved and "saved " .. path or message)
end

---Ends the run.
function Session:quit()
  self.sketch.status = self.sketch.status or 0
end

return Session
