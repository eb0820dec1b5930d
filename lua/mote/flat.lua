-- What text and 2D shapes share: each is a square, placed and shaded by GLSL of shaders/flat/.

local check = require "mote.check"

local flat = {}

local square
local materials = {}

local check_graphics = check.object "g"

local FARTHEST = 1e12 -- so that products of lengths still fit the GPU's floats

flat.check_coordinate = check.range(-FARTHEST, FARTHEST)
flat.check_length = check.range(0, FARTHEST)

function flat.check_size(value, name)
  return flat.check_length(check.positive(value, name), name)
end

function flat.check_place(g, x, y)
  check_graphics(g, "self (call methods with ':')")
  flat.check_coordinate(x, "x")
  flat.check_coordinate(y, "y")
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
