-- Looks inside values for the matchers: numbers, vectors, nested tables and buffers.

local check = require "mote.check"

local compare = {}

local MOST_SHOWN, DEEPEST_SHOWN = 8, 2

local function is_buffer(value)
  return type(value) == "userdata" and pcall(function() return #value, assert(value.read) end)
end

-- With holes, equal tables may give different lengths.
local function has_length(list)
  for i = 1, #list do
    if list[i] == nil then return false end
  end
  return true
end

---A buffer's elements as a list; any other value as it is.
---@param value any
---@return any
function compare.contents(value)
  return is_buffer(value) and value:read() or value
end

local function show(value, depth)
  if math.type(value) == "float" and value == value then return ("%.9g"):format(value) end
  if type(value) == "string" or value ~= value then return check.describe(value) end
  local metatable = getmetatable(value)
  if type(value) ~= "table" or (metatable and metatable.__tostring) then return tostring(value) end
  if depth > DEEPEST_SHOWN then return "{...}" end
  local parts = {}
  for i, key in ipairs(check.sorted_keys(value)) do
    parts[i] = i > MOST_SHOWN and "..."
      or (key == i and "" or tostring(key) .. " = ") .. show(value[key], depth + 1)
    if i > MOST_SHOWN then break end
  end
  return "{" .. table.concat(parts, ", ") .. "}"
end

---A value as it would be written, cut short if it is large.
---@param value any
---@return string
function compare.show(value)
  return show(value, 1)
end

local function step(key)
  return type(key) == "string" and "." .. key or "[" .. tostring(key) .. "]"
end

local function mismatch(actual, expected)
  local wanted, got = show(expected, 1), show(actual, 1)
  if wanted == got and type(actual) == "number" then
    wanted, got = ("%.17g"):format(expected), ("%.17g"):format(actual)
  end
  return ("expected %s, got %s"):format(wanted, got)
end

-- `open` holds the pairs of tables being compared, so that a cycle ends.
local function differ(actual, expected, tolerance, open)
  if rawequal(actual, expected) then return nil end
  actual, expected = compare.contents(actual), compare.contents(expected)
  if type(actual) == "number" and type(expected) == "number" then
    if tolerance > 0 and math.abs(actual - expected) <= tolerance then return nil end
  end
  if type(actual) ~= "table" or type(expected) ~= "table" then
    if actual == expected then return nil end
    return mismatch(actual, expected), ""
  end
  open[actual] = open[actual] or {}
  if open[actual][expected] then return nil end
  if #actual ~= #expected and has_length(actual) and has_length(expected) then
    local lengths = ("expected %d elements, got %d: "):format(#expected, #actual)
    return lengths .. mismatch(actual, expected), ""
  end
  open[actual][expected] = true
  for _, side in ipairs { expected, actual } do
    for _, key in ipairs(check.sorted_keys(side)) do
      if rawequal(side, expected) or rawget(expected, key) == nil then
        local cause, path = differ(actual[key], rawget(expected, key), tolerance, open)
        if cause then return cause, step(key) .. path end
      end
    end
  end
end

local function locate(cause, path)
  return cause and (path == "" and cause or ("at %s: %s"):format(path, cause))
end

---Describes the first place where two values differ. NaN differs from everything.
---@param actual any
---@param expected any
---@param tolerance number how far apart two numbers may be
---@return string? difference nil if there is none
function compare.first_difference(actual, expected, tolerance)
  return locate(differ(actual, expected, tolerance, {}))
end

local function find_outlier(value, accepts, wanted)
  if type(value) == "number" and accepts(value) then return nil end
  if type(value) ~= "table" or #value == 0 then
    return ("expected a number %s, got %s"):format(wanted, show(value, 1)), ""
  end
  for i = 1, #value do
    local cause, path = find_outlier(value[i], accepts, wanted)
    if cause then return cause, step(i) .. path end
  end
end

---Describes the first number in a value that `accepts` does not. An empty list does not pass.
---@param value any a number, a vector, a list of these or a buffer
---@param accepts fun(number: number): boolean
---@param wanted string what it accepts, in words
---@return string? outlier nil if there is none
function compare.first_outlier(value, accepts, wanted)
  return locate(find_outlier(compare.contents(value), accepts, wanted))
end

return compare
