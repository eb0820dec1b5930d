-- Checkers for the settings that both `mote.window` and `mote.run` take.

local check = require "mote.check"

local checks = {}

local LARGEST_SIDE = 16384 -- the texture size that OpenGL 4.5 promises

---A checker for the integers from `least` to `most`.
---@param least integer
---@param most integer
---@return mote.Checker
function checks.whole(least, most)
  return function(value, name)
    local whole = type(value) == "number" and math.tointeger(value)
    if whole and whole >= least and whole <= most then return whole end
    check.reject(value, name, ("a whole number from %d to %d"):format(least, most))
  end
end

local side = checks.whole(1, LARGEST_SIDE)

---@type mote.Checker
function checks.size(size, name)
  check.vector(size, name, 2)
  return { side(size[1], "the width"), side(size[2], "the height") }
end

return checks
