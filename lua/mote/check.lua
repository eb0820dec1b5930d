-- Checks the arguments and options that scripts give to the library.
--
-- A checker takes a value and the name to call it by, and returns the value or raises an error at
-- the script's own line, however deep in the library it was called.

local suggest = require "mote.suggest"

local getinfo = debug.getinfo

local check = {}

---@alias mote.Checker fun(value: any, name: string): any

---The file that a function came from, with its path in full.
---@param info table from `debug.getinfo`
---@return string
function check.file_of(info)
  return info.source:match "^@(.*)" or info.short_src
end

---The lines of the user's code on the stack, innermost first, each as "file:line".
---@param most integer
---@return string[]
function check.places(most)
  local places = {}
  for level = 2, math.maxinteger do
    local frame = #places < most and getinfo(level, "Sl")
    if not frame then break end
    if frame.currentline > 0 and not frame.source:find "^@mote:" then
      table.insert(places, check.file_of(frame) .. ":" .. frame.currentline)
    end
  end
  return places
end

---The innermost of those lines.
---@return string? place nil when only the library is running
function check.where()
  return check.places(1)[1]
end

---Raises a formatted error at the user's line.
---@param format string
---@param ... any
function check.fail(format, ...)
  local place, message = check.where(), format:format(...)
  error(place and place .. ": " .. message or message, 0)
end

local warned = {}

---Says once, on stderr, that something is allowed but almost surely a mistake.
---@param message string
---@param place string? the user's line by default
function check.warn(message, place)
  local line = ("%s: warning: %s\n"):format(place or check.where() or "mote", message)
  if not warned[line] then io.stderr:write(line) end
  warned[line] = true
end

local function with_article(noun)
  return (noun:find "^[aeiou]" and "an " or "a ") .. noun
end

---A few words for a value in a message: `3`, `"red"`, `a vec2`, `a list of 5`.
---@param value any
---@return string
function check.describe(value)
  local kind = type(value)
  if kind == "string" then return ('"%s"'):format(value) end
  if value ~= value then return "NaN" end
  if kind == "nil" or kind == "boolean" or kind == "number" then return tostring(value) end
  if check.name_of(value) then return with_article(tostring(check.name_of(value))) end
  if kind == "table" and #value > 0 then return "a list of " .. #value end
  return "a " .. kind
end

---Raises "<name> must be <wanted>, not <value>".
---@param value any
---@param name string
---@param wanted string
function check.reject(value, name, wanted)
  check.fail("%s must be %s, not %s", name, wanted, check.describe(value))
end

local function checker(wanted, accepts)
  return function(value, name)
    if not accepts(value) then check.reject(value, name, wanted) end
    return value
  end
end

local function type_checker(kind)
  return checker("a " .. kind, function(value) return type(value) == kind end)
end

local function is_finite(value)
  return type(value) == "number" and math.abs(value) < math.huge
end

---Any number, NaN and the infinities too.
---@type mote.Checker
check.number = type_checker "number"
---A string.
---@type mote.Checker
check.string = type_checker "string"
---True or false.
---@type mote.Checker
check.boolean = type_checker "boolean"
---A table.
---@type mote.Checker
check.table = type_checker "table"
---A function.
---@type mote.Checker
check.callback = type_checker "function"
---A number that is neither NaN nor infinite.
---@type mote.Checker
check.finite = checker("a finite number", is_finite)
---A finite number above 0.
---@type mote.Checker
check.positive = checker("a number above 0", function(value)
  return is_finite(value) and value > 0
end)
---A finite number, 0 or more.
---@type mote.Checker
check.not_negative = checker("a number, 0 or more", function(value)
  return is_finite(value) and value >= 0
end)
---A whole number, 0 or more.
---@type mote.Checker
check.count = checker("a whole number, 0 or more", function(value)
  return is_finite(value) and value >= 0 and math.tointeger(value) ~= nil
end)

---A checker for the numbers from `least` to `most`.
---@param least number
---@param most number
---@return mote.Checker
function check.range(least, most)
  return checker(("a number from %g to %g"):format(least, most), function(value)
    return type(value) == "number" and value >= least and value <= most
  end)
end

---A checker for the integers from `least` to `most`.
---@param least integer
---@param most integer
---@return mote.Checker
function check.whole(least, most)
  return function(value, name)
    local whole = type(value) == "number" and math.tointeger(value)
    if whole and whole >= least and whole <= most then return whole end
    check.reject(value, name, ("a whole number from %d to %d"):format(least, most))
  end
end

---A checker that takes false too.
---@param other mote.Checker
---@return mote.Checker
function check.or_false(other)
  return function(value, name) return value ~= false and other(value, name) end
end

---A checker for one of a few names. A wrong one is told the nearest.
---@param names string[]
---@return mote.Checker
function check.choice(names)
  local known = {}
  for _, name in ipairs(names) do known[name] = true end
  return function(value, name)
    if not known[check.string(value, name)] then check.unknown(name, value, known) end
    return value
  end
end

---What kind of object a value is, as messages call it: "geometry", "particle set".
---@param value any
---@return string? name nil for a plain value
function check.name_of(value)
  local metatable = getmetatable(value)
  return type(metatable) == "table" and metatable.__name or nil
end

local object_checkers = {}

---A checker for one kind of object. It is made once, so a method may ask at each call.
---@param name string as `check.name_of` gives it
---@return mote.Checker
function check.object(name)
  object_checkers[name] = object_checkers[name]
    or checker(with_article(name), function(value) return check.name_of(value) == name end)
  return object_checkers[name]
end

---A vector, or a list of exactly `size` numbers.
---@param value any
---@param name string
---@param size integer
---@return number[]
function check.vector(value, name, size)
  if type(value) ~= "table" or #value ~= size then
    check.reject(value, name, ("a vector of %d numbers"):format(size))
  end
  for i = 1, size do
    if type(value[i]) ~= "number" then
      check.reject(value[i], ("component %d of %s"):format(i, name), "a number")
    end
  end
  return value
end

---A copy of a vector whose components each pass a checker.
---@param value any
---@param name string
---@param size integer
---@param each mote.Checker
---@return number[]
function check.components(value, name, size, each)
  local copy = table.move(check.vector(value, name, size), 1, size, 1, {})
  for i = 1, size do each(copy[i], "each component of " .. name) end
  return copy
end

---A list of finite numbers or of vectors of them, as a new flat list.
---@param list any
---@param name string
---@return number[]
function check.numbers(list, name)
  local flat = {}
  for _, item in ipairs(check.table(list, name)) do
    if type(item) ~= "table" then
      flat[#flat + 1] = check.finite(item, "each of " .. name)
    else
      for i = 1, #item do flat[#flat + 1] = check.finite(item[i], "each of " .. name) end
    end
  end
  return flat
end

---The keys of a table in a fixed order: numbers rising, then the others by their text.
---@param map table
---@return any[]
function check.sorted_keys(map)
  local keys = {}
  for key in pairs(map) do keys[#keys + 1] = key end
  table.sort(keys, function(a, b)
    local a_counts, b_counts = type(a) == "number", type(b) == "number"
    if a_counts and b_counts then return a < b end
    if a_counts ~= b_counts then return a_counts end
    return tostring(a) < tostring(b)
  end)
  return keys
end

---Raises "unknown <what> 'wrong'; did you mean ...?", with the nearest key of `known`.
---@param what string
---@param wrong any
---@param known table<string, any>
function check.unknown(what, wrong, known)
  check.fail("%s", suggest.message(what, tostring(wrong), check.sorted_keys(known)))
end

---The name that a `get` is given.
---@param name any
---@param known table<string, any>
---@return string name
function check.option_name(name, known)
  if known[check.string(name, "the name")] == nil then check.unknown("option", name, known) end
  return name
end

---Checks a table of options, each with the checker under its key. An unknown key is an error.
---@param options table? nil stands for no options
---@param checkers table<string, mote.Checker>
---@param defaults table? the values of options that are not given
---@return table checked a new table, so an error leaves `defaults` as it was
function check.options(options, checkers, defaults)
  local checked = {}
  for key, value in pairs(defaults or {}) do checked[key] = value end
  if options == nil then return checked end
  for _, key in ipairs(check.sorted_keys(check.table(options, "options"))) do
    if type(key) ~= "string" then
      check.fail("options have names, but %s has none", check.describe(options[key]))
    end
    if not checkers[key] then check.unknown("option", key, checkers) end
    checked[key] = checkers[key](options[key], key)
  end
  return checked
end

return check
