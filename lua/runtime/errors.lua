-- Turns whatever a script raises into "file:line: message" at the user's own line, followed by the
-- user's lines that led there.

local advice = require "runtime.advice"
local check = require "mote.check"
local core = require "runtime.core"

local file_of, getinfo = check.file_of, debug.getinfo

local errors = {}

local NO_MEMORY = "not enough memory"
local MOST_CALLERS = 8
local DEEPEST_LEVEL = 200 -- each level costs more to reach than the last

local full_names = {} -- by the name in Lua's messages, which keeps only the end of a long path
local hints = {} -- advice, by the words of Lua's message that it answers
local entered -- the user's function that the runtime called last

local function is_users(info)
  return info.what ~= "C" and not info.source:find "^@mote:"
end

local function remember(info)
  full_names[info.short_src] = file_of(info)
end

---Makes a file of source known, so that messages name it in full.
---@param path string
function errors.add_file(path)
  remember(getinfo(load("", "@" .. path), "S"))
end

---Adds what `advise` gives to the next error, if its message holds `words`.
---@param words string
---@param advise fun(): string
function errors.hint(words, advise)
  hints.words, hints.advise = words, advise
end

---Spells out the paths in a message that Lua has shortened.
---@param message string
---@return string
function errors.with_full_names(message)
  return (message:gsub("(%.%.%.[^\n]-)(:%d+:)", function(name, line)
    return (full_names[name] or name) .. line
  end))
end

-- The user's lines on the stack, as far as the `errors.protect` that will catch the error.
local function users_places()
  local places = {}
  for level = 2, DEEPEST_LEVEL do
    local info = getinfo(level, "Slf")
    if not info or info.func == errors.protect then break end
    if is_users(info) then
      remember(info)
      local place = file_of(info) .. ":" .. info.currentline
      if place ~= places[#places] then table.insert(places, place) end
    end
  end
  return places
end

-- A tail call leaves no line on the stack, so the function that made it has to stand in.
local function entered_place()
  local info = entered and getinfo(entered, "S")
  if info and is_users(info) then return file_of(info) .. ":" .. math.max(info.linedefined, 1) end
end

local function as_text(problem)
  if type(problem) == "string" or type(problem) == "number" then return tostring(problem) end
  local metatable = debug.getmetatable(problem)
  if metatable and rawget(metatable, "__tostring") then
    local converted, text = pcall(tostring, problem)
    if converted then return text end
  end
  local message = type(problem) == "table" and rawget(problem, "message")
  if type(message) == "string" then return message end
  return ("an error was raised with a %s value, not a message"):format(type(problem))
end

local function has_place(message)
  local file = message:match "^([^\n]-):%d+: "
  return file and (full_names[file] or core.is_file(file))
end

local function locate(message, place)
  if not has_place(message) and place then
    local inside, cause = message:match "^(mote:[^:]*:%d+): (.*)"
    message = place .. ": " .. (inside and ("%s (in %s)"):format(cause, inside) or message)
  end
  return errors.with_full_names(message)
end

local Explained = {}

local function explain(problem)
  local places = users_places()
  local message = locate(as_text(problem), places[1] or entered_place())
  local is_hinted = hints.words and message:find(hints.words, 1, true)
  local remedy = is_hinted and hints.advise() or advice.on_error(message, 2)
  -- An error may pass through several handlers.
  if remedy and not message:find(remedy, 1, true) then message = message .. "; " .. remedy end
  hints.words = nil
  for i = 1, math.min(#places, MOST_CALLERS) do
    if i > 1 or not message:find(places[i] .. ":", 1, true) then
      message = message .. "\n  from " .. places[i]
    end
  end
  return setmetatable({ message }, Explained)
end

local function settle(returned, ...)
  if returned then return ... end
  -- Lua does not call the handler when memory runs out.
  local problem = ...
  if problem == NO_MEMORY then problem = problem .. ": " .. core.memory_advice end
  error(getmetatable(problem) == Explained and problem[1] or locate(problem, entered_place()), 0)
end

---Calls `body`, and raises any error again as a message with its place.
---@param body function
---@param ... any
---@return any ...
function errors.protect(body, ...)
  return settle(xpcall(body, explain, ...))
end

---As `protect`, for a function of the user's.
---@param callback function
---@param ... any
---@return any ...
function errors.call(callback, ...)
  entered = callback
  return errors.protect(callback, ...)
end

return errors
