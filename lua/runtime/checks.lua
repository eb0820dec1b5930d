-- Checkers for the settings that both `mote.window` and `mote.run` take.

local check = require "mote.check"

local checks = {}

local LARGEST_SIDE = 16384 -- the texture size that OpenGL 4.5 promises

local side = check.whole(1, LARGEST_SIDE)

---@type mote.Checker
function checks.size(size, name)
  check.vector(size, name, 2)
  return { side(size[1], "the width"), side(size[2], "the height") }
end

return checks
