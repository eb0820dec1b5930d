-- Time limits on Lua. src/script/watchdog.c does the stopping.

local core = require "runtime.core"

local watchdog = {}

local ENDLESS = "stopped after %.3g s: is this an endless loop? If not, raise --timeout"

local outer = {} -- the budgets that an inner one has suspended, four values each
local resume_outer = setmetatable({}, {
  __close = function()
    core.swap_budget(table.unpack(outer, #outer - 3))
    for _ = 1, 4 do outer[#outer] = nil end
  end,
})

-- A tail call to pcall can return without running another instruction of the user's.
local function unless_stopped(...)
  local reason, message = core.stop_reason()
  if reason then error(message, 0) end
  return ...
end

local function call(seconds, message, by_clock, body, ...)
  local n = #outer
  outer[n + 1], outer[n + 2], outer[n + 3], outer[n + 4] =
    core.swap_budget(seconds, 0, message, by_clock)
  local _ <close> = resume_outer
  return unless_stopped(body(...))
end

---Calls `body`, and raises `message` at the user's line if it has not returned in time. No pcall
---or coroutine inside it can hold that error.
---@param seconds number on the wall clock; 0 is no limit
---@param message string
---@param body function
---@param ... any
---@return any ...
function watchdog.within(seconds, message, body, ...)
  return call(seconds, message, true, body, ...)
end

---The same for a loop that may be endless. Time spent waiting for the GPU or a file counts less.
---@param seconds number? 0 is no limit; nil leaves the limit that is running
---@param body function
---@param ... any
---@return any ...
function watchdog.call(seconds, body, ...)
  if not seconds then return body(...) end
  return call(seconds, ENDLESS:format(seconds), false, body, ...)
end

return watchdog
