-- Calls the user's code, and turns however it ends into a status and a message.

local check = require "mote.check"

local attempt = {}

---@alias testing.Status "passed"|"failed"|"skipped"

---@class testing.Outcome
---@field status testing.Status
---@field message string? Why it failed or was skipped.

local Skip = {}
local MOST_CALLERS = 5

-- `assert` and `error(table)` give no place, and a failure in a helper needs its callers.
local function explain(problem)
  if getmetatable(problem) == Skip then return { status = "skipped", message = problem.reason } end
  local lines, places = { tostring(problem) }, check.places(MOST_CALLERS)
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
---@return testing.Outcome? outcome nil if it returned
function attempt.call(body)
  local returned, outcome = xpcall(body, explain)
  if returned then return nil end
  -- Lua does not call the handler when memory runs out.
  return type(outcome) == "table" and outcome or { status = "failed", message = outcome }
end

---Ends the running test as neither passed nor failed.
---@param reason string
function attempt.skip(reason)
  error(setmetatable({ reason = check.string(reason, "the reason to skip") }, Skip))
end

return attempt
