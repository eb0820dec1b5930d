-- What the parts of a world share: checkers for their options, and the keeping of those options.

local check = require "mote.check"
local snapshot = require "mote.snapshot"

local settings = {}

local FAR = 1e9 -- so that sums and squares of lengths still fit a float

---A coordinate, or a speed.
---@type mote.Checker
settings.place = check.range(-FAR, FAR)
---A length that may be divided by.
---@type mote.Checker
settings.length = check.range(1 / FAR, FAR)
---A factor or a length that may be 0.
---@type mote.Checker
settings.amount = check.range(0, FAR)
---From 0 to 1.
---@type mote.Checker
settings.share = check.range(0, 1)

---A checker for a vector whose components each pass `checker`. It gives a copy.
---@param size integer
---@param checker mote.Checker
---@return mote.Checker
function settings.vector(size, checker)
  return function(value, name)
    local copy = {}
    for i, component in ipairs(check.vector(value, name, size)) do
      copy[i] = checker(component, ("component %d of %s"):format(i, name))
    end
    return copy
  end
end

---A checker for two numbers, for which one may stand.
---@param checker mote.Checker
---@return mote.Checker
function settings.pair(checker)
  local both = settings.vector(2, checker)
  return function(value, name)
    if type(value) == "table" then return both(value, name) end
    return { checker(value, name), checker(value, name) }
  end
end

local check_channels = settings.vector(4, settings.amount)

---A colour, as four numbers.
---@type mote.Checker
function settings.color(value, name)
  return check_channels(mote.color(value), name)
end

---A checker for a texture of colours, or false.
---@param is_array boolean
---@return mote.Checker
function settings.texture(is_array)
  return check.or_false(function(value, name)
    local layers = select(3, check.object "texture"(value, name):size())
    if (layers ~= nil) ~= is_array then
      check.fail("%s must be %s", name, is_array and "an array: a texture made with layers, or \z
        loaded from a list of files" or "a flat texture, and not one with layers")
    end
    if not value:format():find "rgb" then
      check.fail("%s must hold colours, but its format is %s", name, value:format())
    end
    return value
  end)
end

---GLSL that includes a file, after a `#define WITH_name` for each of `names` that has a value.
---@param file string
---@param values table
---@param names string[]
---@return string
function settings.source(file, values, names)
  local lines = {}
  for _, name in ipairs(names) do
    if values[name] and values[name] ~= 0 then table.insert(lines, "#define WITH_" .. name) end
  end
  table.insert(lines, ('#include "%s"'):format(file))
  return table.concat(lines, "\n")
end

---An object's settings. It is an error if the object is of another kind, or was released.
---@param object any
---@param kind string
---@return table
function settings.of(object, kind)
  check.object(kind)(object, "self (call methods with ':')")
  return object.settings or check.fail("the %s was released", kind)
end

---One setting, as a value of the caller's own.
---@param values table
---@param name string
---@return any
function settings.get(values, name)
  return snapshot(values[check.option_name(name, values)])
end

---Frees the GPU objects that an object lists as `owned`.
---@param object table
---@param kind string
function settings.release(object, kind)
  local owned = check.object(kind)(object, "self (call methods with ':')").owned or {}
  for _, name in ipairs(check.sorted_keys(owned)) do owned[name]:release() end
  object.settings, object.owned = nil, nil
end

return settings
