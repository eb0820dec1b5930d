-- The shapes that particles start in, and those that they collide with.

local check = require "mote.check"
local joined = require "mote.joined"
local values = require "mote.emitter.values"

local shapes = {}

---Where particles start: `{ "sphere", radius = 2 }`. Round shapes stand along y.
---@class mote.Shape
---@field [integer] "point"|"line"|"circle"|"box"|"sphere"|"cone"|"mesh" Its kind comes first.
---@field from mote.VectorLike? One end of a line; -0.5 along x by default.
---@field to mote.VectorLike? The other; 0.5 along x by default.
---@field radius mote.Range? Of a circle, sphere or cone; 1 by default. Two make it hollow.
---@field size number|mote.VectorLike|nil The sides of a box; 1 by default.
---@field surface boolean? Only the rim or the skin of a circle, box, sphere or cone.
---@field arc number? How far round a circle or a cone goes from +x; all the way by default.
---@field angle number? From +y to the rim of a cone (0.5), or of the part of a sphere that is used.
---@field height number? How far along its paths a cone is filled; 0 by default.
---@field geometry mote.Geometry? Of a mesh.

---What particles hit: `{ "plane", bounce = 0.5 }`. A kill zone has only the fields of its shape.
---@class mote.Collider
---@field [integer] "plane"|"sphere"|"box"|"distance" Its kind comes first.
---@field position mote.VectorLike? Its middle, or a point of a plane; the origin by default.
---@field normal mote.VectorLike? Of a plane, which is solid behind; +y by default.
---@field radius number? Of a sphere; 1 by default.
---@field size number|mote.VectorLike|nil The sides of a box; 1 by default.
---@field rotation mote.VectorLike? Of a box, as a quaternion.
---@field inside boolean? Keeps particles in, and not out.
---@field bounce number? The share of speed toward the surface that is kept; 0.5 by default.
---@field friction number? Coulomb's coefficient; 0 by default. Ice is 0.05, and 10 sticks.
---@field kill boolean? What hits it dies.

local vector, amount, options = values.vector, values.amount, values.options
local check_geometry, check_hollow = check.object "geometry", values.range(amount)
local TURN, ORIGIN, UNIT = 2 * math.pi, { 0, 0, 0 }, { 1, 1, 1 }

local function radius(value, name)
  return type(value) == "number" and { 0, amount(value, name) } or check_hollow(value, name)
end

local arc, angle = check.range(0, TURN), check.range(0, math.pi)

local check_shape = values.tagged {
  point = options({}, {}),
  line = options({ from = vector, to = vector }, { from = { -0.5, 0, 0 }, to = { 0.5, 0, 0 } }),
  circle = options(
    { radius = radius, surface = check.boolean, arc = arc },
    { radius = { 0, 1 }, surface = false, arc = TURN }
  ),
  box = options(
    { size = values.sides(amount), surface = check.boolean },
    { size = UNIT, surface = false }
  ),
  sphere = options(
    { radius = radius, surface = check.boolean, angle = angle },
    { radius = { 0, 1 }, surface = false, angle = math.pi }
  ),
  cone = options(
    { radius = radius, surface = check.boolean, arc = arc, angle = angle, height = amount },
    { radius = { 0, 1 }, surface = false, arc = TURN, angle = 0.5, height = 0 }
  ),
  mesh = options({ geometry = check_geometry }, {}),
}

---A `mote.Shape`, the name of one, or a geometry. It gives a `kind`, and the shape's `uniforms`.
---@param value any
---@param name string
---@return table
function shapes.check(value, name)
  if check.name_of(value) == "geometry" then value = { "mesh", geometry = value } end
  local shape, uniforms = check_shape(value, name), {}
  if shape.kind == "mesh" then
    uniforms = mote.mesh_uniforms(check_geometry(shape.geometry, "mesh.geometry"))
  else
    for key, field in pairs(shape) do
      if key ~= "kind" then uniforms["emitter_shape." .. key] = field end
    end
  end
  return { kind = shape.kind, uniforms = uniforms }
end

---The kinds of collider, in the order in which they are tested.
shapes.COLLIDER_KINDS = { "plane", "sphere", "box", "distance" }

local function solid(response_checkers, response_defaults)
  local function kind(checkers, defaults)
    checkers = joined(checkers, response_checkers)
    return options(checkers, joined(defaults, response_defaults))
  end
  return values.tagged {
    plane = kind(
      { position = vector, normal = values.direction },
      { position = ORIGIN, normal = { 0, 1, 0 } }
    ),
    sphere = kind(
      { position = vector, radius = values.positive, inside = check.boolean },
      { position = ORIGIN, radius = 1, inside = false }
    ),
    box = kind(
      { position = vector, size = values.sides(values.positive), rotation = values.rotation,
        inside = check.boolean },
      { position = ORIGIN, size = UNIT, rotation = { 0, 0, 0, 1 }, inside = false }
    ),
    distance = kind({ inside = check.boolean }, { inside = false }),
  }
end

---A `mote.Collider`.
---@type mote.Checker
shapes.check_collider = solid(
  { bounce = check.range(0, 10), friction = amount, kill = check.boolean },
  { bounce = 0.5, friction = 0 }
)

---A kill zone.
---@type mote.Checker
shapes.check_zone = solid({}, {})

return shapes
