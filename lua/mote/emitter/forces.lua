-- The options of the forces, which emitters and the stock kernels share.

local check = require "mote.check"
local values = require "mote.emitter.values"

local forces = {}

---A pull toward a point.
---@class mote.Attractor
---@field position mote.VectorLike? By default the emitter's, or for a kernel the origin.
---@field strength number? Its acceleration at a distance of 1, but for `radius`; negative repels.
---@field radius number? Within about this distance it eases to nothing; 0.5 by default.
---@field falloff number? The power of distance that divides it; 2 by default. -1 is a spring.

---A swirl round a line.
---@class mote.Vortex
---@field position mote.VectorLike? On the line; by default as for an attractor.
---@field axis mote.VectorLike? It turns counter-clockwise about this; +y by default.
---@field strength number? Its acceleration round the line, at `radius`; 1 by default.
---@field pull number? Its acceleration toward the line, at `radius`; 0 by default.
---@field radius number? The distance at which it is strongest; 1 by default.

---Swirls that neither gather particles nor scatter them.
---@class mote.Turbulence
---@field strength number? Its mean acceleration; 1 by default.
---@field scale number? Swirls are about `1 / scale` across; 1 by default.
---@field speed number? How many times a second they change; 0.5 by default.
---@field scroll mote.VectorLike? The velocity at which they travel.

---Accelerations from a texture, which fills a box. There is none outside it.
---@class mote.Field
---@field vectors mote.Texture 3D, or flat to lie in the xy plane. Row 0 is the top.
---@field position mote.VectorLike? The middle; by default as for an attractor.
---@field size number|mote.VectorLike|nil The sides of the box; 1 by default.
---@field strength number? Multiplies the vectors; 1 by default.
---@field zero number? The value that means no force: 0.5 for `rgba8`, and else 0.

local number, vector = values.number, values.vector

local check_field = values.options(
  { vectors = check.object "texture", position = vector, size = values.sides(values.positive),
    strength = number, zero = number },
  { size = { 1, 1, 1 }, strength = 1 }
)

local ZEROS = { rgba8 = 0.5, rgba16f = 0, rgba32f = 0, rg16f = 0, rg32f = 0 }

---The checker of each force's options.
---@type table<string, mote.Checker>
forces.checkers = {
  attractor = values.options(
    { position = vector, strength = number, radius = values.amount, falloff = check.range(-2, 4) },
    { strength = 1, radius = 0.5, falloff = 2 },
    "strength"
  ),
  vortex = values.options(
    { position = vector, axis = values.direction, strength = number, pull = number,
      radius = values.positive },
    { axis = { 0, 1, 0 }, strength = 1, pull = 0, radius = 1 },
    "strength"
  ),
  turbulence = values.options(
    { strength = number, scale = number, speed = number, scroll = vector },
    { strength = 1, scale = 1, speed = 0.5, scroll = { 0, 0, 0 } },
    "strength"
  ),
  field = function(value, name)
    local field = check_field(value, name)
    local format = check.object "texture"(field.vectors, name .. ".vectors"):format()
    if not ZEROS[format] then
      check.fail("%s.vectors must hold vectors, but its format is %s: use floats, or load it with "
        .. "linear = true", name, format)
    end
    field.zero = field.zero or ZEROS[format]
    return field
  end,
}

local KERNEL_ONLY = {
  gravity = values.options({ gravity = vector }, {}),
  drag = values.options({ drag = values.amount, wind = vector }, {}),
  move = values.options({}, {}),
}

---The line of GLSL that says how a field's texture is sampled.
---@param field table
---@return string
function forces.define_sampler(field)
  local _, _, depth = field.vectors:size()
  return "#define FIELD_SAMPLER " .. (depth and "sampler3D" or "sampler2D")
end

---A stock kernel from shaders/stock/forces/.
---@param kind string
---@param uniforms table?
---@return mote.Kernel
function forces.kernel(kind, uniforms)
  uniforms = values.copy(uniforms == nil and {} or uniforms, "uniforms")
  local dt = uniforms.dt
  uniforms.dt = nil
  uniforms = (forces.checkers[kind] or KERNEL_ONLY[kind])(uniforms, kind)
  uniforms.dt = dt ~= nil and values.amount(dt, "dt") or nil
  local define = kind == "field" and forces.define_sampler(uniforms) or ""
  return mote.kernel(('%s\n#include "stock/forces/%s.glsl"'):format(define, kind)):set(uniforms)
end

return forces
