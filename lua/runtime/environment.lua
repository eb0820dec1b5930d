-- The globals of one script. They are copies, so that what a script defines or replaces reaches
-- neither the library nor the next script.

local advice = require "runtime.advice"
local check = require "mote.check"
local copy = require("runtime.tables").copy
local core = require "runtime.core"
local errors = require "runtime.errors"
local modules = require "runtime.modules"
local source = require "runtime.source"

local environment = {}

-- `string` is shared, because it is also where the methods of every string are found.
local COPIED = { "coroutine", "debug", "io", "math", "os", "table", "utf8" }

-- Each is described in lua/types/runtime.lua.
local CALLBACKS = {
  update = true,
  draw = true,
  resized = true,
  key_pressed = true,
  key_released = true,
  mouse_pressed = true,
  mouse_released = true,
  mouse_moved = true,
  wheel_moved = true,
}

local Mote = {}

-- A misspelt callback would never be called, and nothing would say why.
function Mote.__newindex(own, key, value)
  if CALLBACKS[key] then
    if value then check.callback(value, "mote." .. key) end
  elseif type(value) == "function" and mote[key] == nil then
    check.unknown("callback", key, CALLBACKS)
  end
  rawset(own, key, value)
end

-- A name that is not there reads as nil, as a test for a feature expects; using it gets advice.
function Mote.__index(_, key)
  if CALLBACKS[key] or type(key) ~= "string" then return nil end
  errors.hint(("a nil value (field '%s')"):format(key), function() return advice.on_field(key) end)
end

local function add_loaders(globals)
  -- An environment that is given, even nil, wins over the script's.
  local function chosen(...)
    if select("#", ...) == 0 then return globals end
    return (...)
  end

  function globals.load(chunk, name, mode, ...)
    return load(chunk, name, mode, chosen(...))
  end

  function globals.loadfile(path, _, ...)
    return source.load(core.resolve(path), chosen(...))
  end

  function globals.dofile(path)
    local chunk, problem = source.load(core.resolve(path), globals)
    if not chunk then error(problem, 0) end
    return chunk()
  end
end

-- When the watchdog raises, Lua calls the handler with hooks off: one that looped could not be
-- stopped.
local function watched_xpcall(body, handler, ...)
  check.callback(handler, "the handler of xpcall")
  return xpcall(body, function(problem)
    if core.stop_reason() then return problem end
    return handler(problem)
  end, ...)
end

---A fresh table of globals.
---@param arguments string[] becomes `arg`
---@param extra table? more globals
---@return table
function environment.new(arguments, extra)
  local globals = copy(_G)
  for _, name in ipairs(COPIED) do globals[name] = copy(_G[name]) end
  if core.is_safe then require("runtime.safe").confine(globals) end
  globals._G, globals.arg, globals.mote = globals, arguments, setmetatable(copy(mote), Mote)
  globals.xpcall = watched_xpcall
  add_loaders(globals)
  modules.install(globals)
  for name, value in pairs(extra or {}) do globals[name] = value end
  return globals
end

return environment
