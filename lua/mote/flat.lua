-- What text and 2D shapes share: each is a square, placed and shaded by GLSL of shaders/flat/.

local check = require "mote.check"

local flat = {}

local square
local materials = {}

local check_graphics = check.object "g"

function flat.check_place(g, x, y)
  check_graphics(g, "self (call methods with ':')")
  check.finite(x, "x")
  check.finite(y, "y")
end

-- From 0, 0 to 1, 1.
function flat.square()
  square = square or mote.geometry {
    position = { { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 } },
    indices = { 1, 2, 3, 1, 3, 4 },
  }
  return square
end

-- `name` is that of the vertex function's file; `surface` that of the other, if there is one.
function flat.material(name, surface)
  materials[name] = materials[name] or mote.material {
    unlit = true,
    blend = "alpha",
    cull = "none",
    vertex = ('#include "flat/%s.glsl"'):format(name),
    surface = surface and ('#include "flat/%s.glsl"'):format(surface),
  }
  return materials[name]
end

return flat
