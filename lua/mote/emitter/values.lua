-- Checkers for the kinds of value in an emitter's description. Each gives a copy in one plain form,
-- so that nothing a script does to its own tables afterwards reaches the emitter.

local check = require "mote.check"
local joined = require "mote.joined"

local values = {}

---A number, or the least and the greatest of a random one.
---@alias mote.Range number|number[]

---The largest number in a description: products of a few still fit in a float.
values.MOST = 1e12

---Any number of a sane size.
---@type mote.Checker
values.number = check.range(-values.MOST, values.MOST)
---Such a number, 0 or more.
---@type mote.Checker
values.amount = check.range(0, values.MOST)
---A number from 0 to 1.
---@type mote.Checker
values.share = check.range(0, 1)

---Such a number, above 0.
---@param value any
---@param name string
---@return number
function values.positive(value, name)
  return values.amount(check.positive(value, name), name)
end

---Such a number, whole and 0 or more.
---@param value any
---@param name string
---@return integer
function values.count(value, name)
  return math.tointeger(values.amount(check.count(value, name), name))
end

---A checker for a number or `{ low, high }`, which gives the two in rising order.
---@param each mote.Checker
---@return mote.Checker
function values.range(each)
  return function(value, name)
    if type(value) == "number" then value = { value, value } end
    if type(value) ~= "table" or #value ~= 2 then
      check.reject(value, name, "a number or { low, high }")
    end
    local first, second = each(value[1], name), each(value[2], name)
    return { math.min(first, second), math.max(first, second) }
  end
end

---A point or a vector in space.
---@param value any
---@param name string
---@return mote.vec3
function values.vector(value, name)
  return mote.vec3(check.components(value, name, 3, values.number))
end

---A vector, or the two corners of a box of them.
---@param value any
---@param name string
---@return mote.vec3[]
function values.vector_range(value, name)
  local is_pair = type(value) == "table" and #value == 2 and type(value[1]) == "table"
  local pair = is_pair and value or { value, value }
  return { values.vector(pair[1], name), values.vector(pair[2], name) }
end

local function unit(vector, name)
  if vector:length() == 0 then check.fail("%s must not be zero", name) end
  return vector:normalize()
end

---A vector that is not zero; it is given back with length 1.
---@param value any
---@param name string
---@return mote.vec3
function values.direction(value, name)
  return unit(values.vector(value, name), name)
end

---A checker for one of a few words, or else a direction.
---@param words string[]
---@return mote.Checker
function values.word_or_direction(words)
  local choice = check.choice(words)
  return function(value, name)
    return (type(value) == "string" and choice or values.direction)(value, name)
  end
end

---A quaternion that is not zero.
---@param value any
---@param name string
---@return mote.quat
function values.rotation(value, name)
  return mote.quat(unit(mote.vec4(check.components(value, name, 4, values.number)), name))
end

---A checker for the three sides of a box, or one number for them all.
---@param each mote.Checker
---@return mote.Checker
function values.sides(each)
  return function(value, name)
    if type(value) == "number" then return mote.vec3(each(value, name)) end
    return mote.vec3(check.components(value, name, 3, each))
  end
end

---A table, copied one level deep.
---@param value any
---@param name string
---@return table
function values.copy(value, name)
  return joined(check.table(value, name))
end

---A checker for a table of options inside the description, whose mistakes say whose they are.
---@param checkers table<string, mote.Checker>
---@param defaults table
---@param shorthand string? the option that a bare number stands for
---@return mote.Checker
function values.options(checkers, defaults, shorthand)
  return function(value, name)
    if shorthand and type(value) == "number" then value = { [shorthand] = value } end
    local named = {}
    for key, checker in pairs(checkers) do
      named[key] = function(field) return checker(field, name .. "." .. key) end
    end
    return check.options(check.table(value, name), named, defaults)
  end
end

---A checker for `{ "kind", option = ... }` or a bare `"kind"`. What it gives has a `kind`.
---@param kinds table<string, mote.Checker> for the options of each
---@return mote.Checker
function values.tagged(kinds)
  local check_kind = check.choice(check.sorted_keys(kinds))
  return function(value, name)
    local options = type(value) == "string" and { value } or values.copy(value, name)
    local kind = options[1]
    if type(kind) ~= "string" then
      check.fail('%s must start with its kind, as in { "sphere", radius = 2 }', name)
    end
    options[1] = nil
    options = kinds[check_kind(kind, name)](options, kind)
    options.kind = kind
    return options
  end
end

---A checker for one thing or a list of them, which always gives a list.
---@param each mote.Checker
---@param most integer
---@return mote.Checker
function values.list(each, most)
  return function(value, name)
    local is_list = type(value) == "table" and (type(value[1]) == "table" or next(value) == nil)
    local list = {}
    if is_list and #value > most then check.reject(value, name, "a list of at most " .. most) end
    for i, key in ipairs(is_list and check.sorted_keys(value) or { 1 }) do
      if key ~= i then check.fail("%s is a list, and cannot have the key '%s'", name, key) end
      list[i] = each(is_list and value[i] or value, name)
    end
    return list
  end
end

return values
