-- Calls the user's code, and turns however it ends into a status and a message.

local check = require "mote.check"
local core = require "runtime.core"
local watchdog = require "runtime.watchdog"

local attempt = {}

---@alias testing.Status "passed"|"failed"|"skipped"

---@class testing.Outcome
---@field status testing.Status
---@field message string? Why it failed or was skipped.

local Skip = {}
local MOST_CALLERS = 5
local TOO_LONG = "stopped after %g s; --timeout sets the limit"

-- `assert` and `error(table)` give no place, and a failure in a helper needs its callers.
-- The `outer` lines are those of whoever started the tests.
local function explain(problem, outer)
  if getmetatable(problem) == Skip then return { status = "skipped", message = problem.reason } end
  local lines, places = { tostring(problem) }, check.places(MOST_CALLERS + outer)
  for _ = 1, outer do table.remove(places) end
  if places[1] and not lines[1]:find "^[^\n]-:%d+: " then
    lines[1] = places[1] .. ": " .. lines[1]
  end
  for _, place in ipairs(places) do
    if not lines[1]:find(place .. ":", 1, true) then table.insert(lines, "  from " .. place) end
  end
  return { status = "failed", message = table.concat(lines, "\n") }
end

---Calls `body`.
---@param body function
---@param seconds number its time limit; 0 is none
---@return testing.Outcome? outcome nil if it returned, and OpenGL objected to nothing
function attempt.call(body, seconds)
  local outer = #check.places(math.maxinteger)
  local function handle(problem) return explain(problem, outer) end
  local returned, outcome = xpcall(watchdog.within, handle, seconds, TOO_LONG:format(seconds), body)
  -- Asked after a failure too, or the next test would get the blame.
  local clean, objection = pcall(core.check_gpu)
  if returned and clean then return nil end
  if returned then outcome = objection end
  -- Lua does not call the handler when memory runs out.
  return type(outcome) == "table" and outcome or { status = "failed", message = outcome }
end

---Ends the running test as neither passed nor failed.
---@param reason string
function attempt.skip(reason)
  error(setmetatable({ reason = check.string(reason, "the reason to skip") }, Skip))
end

return attempt
