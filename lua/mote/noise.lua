-- The noise of shaders/mote/noise.glsl, so that Lua and a kernel can agree on one field.

local check = require "mote.check"

local GAIN, WORD = 107, 0xffffffff
local PLANE = 0.37 -- where GLSL's noise(vec2) cuts through space

local check_coordinate = check.range(-1e9, 1e9) -- so that a cell's number fits GLSL's int

-- The first component of hash3.
local function hash(i, j, k)
  local x, y, z = i * 1664525 + 1013904223, j * 1664525 + 1013904223, k * 1664525 + 1013904223
  x = (x + y * z) & WORD
  y = (y + z * x) & WORD
  z = (z + x * y) & WORD
  return ((x ~ x >> 16) + (y ~ y >> 16) * (z ~ z >> 16)) & WORD
end

local function corner(i, j, k, x, y, z)
  local unskew = (i + j + k) / 6
  x, y, z = x - i + unskew, y - j + unskew, z - k + unskew
  local falloff = 0.5 - x * x - y * y - z * z
  if falloff <= 0 then return 0.0 end
  local bits = hash(i, j, k)
  local a, b, c = (bits >> 2 & 1023) - 511.5, (bits >> 12 & 1023) - 511.5, (bits >> 22) - 511.5
  return falloff ^ 4 * (a * x + b * y + c * z) / math.sqrt(a * a + b * b + c * c)
end

---Smooth noise from -1 to 1, with features about one unit across: GLSL's `noise` at that point.
---@param x number
---@param y number? 0 by default
---@param z number? without it, the noise is that of a vec2
---@return number
function mote.noise(x, y, z)
  x, y = check_coordinate(x, "x"), y == nil and 0 or check_coordinate(y, "y")
  z = z == nil and PLANE or check_coordinate(z, "z")
  local skew = (x + y + z) / 3
  local i, j, k = math.floor(x + skew), math.floor(y + skew), math.floor(z + skew)
  -- The tetrahedron steps along the axes from the largest offset to the least.
  local xy, yz, zx = x - i >= y - j and 1 or 0, y - j >= z - k and 1 or 0, z - k > x - i and 1 or 0
  return GAIN * (corner(i, j, k, x, y, z)
    + corner(i + (xy & 1 - zx), j + (yz & 1 - xy), k + (zx & 1 - yz), x, y, z)
    + corner(i + (xy | 1 - zx), j + (yz | 1 - xy), k + (zx | 1 - yz), x, y, z)
    + corner(i + 1, j + 1, k + 1, x, y, z))
end
