-- What trails, effect meshes, floating numbers and labels share: checkers, and a way to be used.

local check = require "mote.check"
local snapshot = require "mote.snapshot"

local common = {}

local LARGEST_FLOAT = 3.4e38

common.check_g = check.object "g"

-- Gives a copy, since the script may go on changing its own.
function common.vector(size)
  return function(value, name)
    check.vector(value, name, size)
    for i = 1, size do
      local fits = math.abs(value[i]) < LARGEST_FLOAT
      if not fits then check.reject(value[i], ("component %d of %s"):format(i, name), "finite") end
    end
    return table.move(value, 1, size, 1, {})
  end
end

-- For a number that the GPU is given.
function common.float(checker)
  return function(value, name)
    if math.abs(checker(value, name)) < LARGEST_FLOAT then return value end
    check.reject(value, name, "a number that a float can hold")
  end
end

common.positive = common.float(check.positive)
common.not_negative = common.float(check.not_negative)
common.point = common.vector(3)

local check_channels = common.vector(4)

function common.color(value, name)
  return check_channels(mote.color(value), name)
end

local check_texture = check.object "texture"

function common.texture(value, name)
  local _, _, layers = check_texture(value, name):size()
  if layers then check.fail("%s must be a flat texture, with no layers or depth", name) end
  return value
end

function common.option(options, checkers, name)
  return snapshot(options[check.option_name(name, checkers)])
end

-- Of any point, between two flat lists of them.
function common.furthest_move(from, to)
  local most = 0
  for at = 1, #from, 3 do
    local x, y, z = to[at] - from[at], to[at + 1] - from[at + 1], to[at + 2] - from[at + 2]
    most = math.max(most, x * x + y * y + z * z)
  end
  return math.sqrt(most)
end

-- For a kind of object: its metatable, the check that each method starts with, and what frees the
-- fields that it owns.
function common.class(name, methods, owned)
  local check_self = check.object(name)
  local function release(object)
    if check_self(object, "self (call methods with ':')").is_released then return end
    for _, field in ipairs(owned) do object[field]:release() end
    object.is_released = true
  end
  local function use(object)
    check_self(object, "self (call methods with ':')")
    if object.is_released then check.fail("the %s was released", name) end
  end
  return { __index = methods, __name = name, __close = release }, use, release
end

return common
