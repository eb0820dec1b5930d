-- The passes of the stock kernels. Their GLSL is in shaders/neighbors/.

local Grid = require "mote.neighbors.grid"
local Pass = require "mote.neighbors.pass"
local check = require "mote.check"
local compute = require "mote.compute"

local stock = {}

local passes = {} -- by source; they keep no uniforms, so all scripts can share them

local function pass(name, task)
  local source = ('#define %s\n#include "neighbors/%s.glsl"'):format(task or "MOVES", name)
  passes[source] = passes[source] or Pass.new(source)
  return passes[source]
end

-- A script may have an attribute of its own under one of these names.
local TYPES = { velocity = "vec3", rotation = "vec4", size = "float", mass = "float",
  density = "float" }

local function check_types(set, ...)
  local attributes = set:attributes()
  for _, name in ipairs { ... } do
    if (attributes[name] or TYPES[name]) ~= TYPES[name] then
      check.fail("this kernel needs %s to be a %s, not a %s", name, TYPES[name], attributes[name])
    end
  end
end

---@param set mote.Particles
---@param settings mote.FlockOptions
function stock.flock(set, settings)
  check_types(set, "velocity", "rotation")
  set:buffer "velocity"
  pass("flock"):run(set, Grid.build(set, settings.radius), settings)
end

local AXES = { xy = { 1, 1, 0 }, xz = { 1, 0, 1 }, yz = { 0, 1, 1 } }

---@param set mote.Particles
---@param settings mote.CollideOptions
function stock.collide(set, settings)
  check_types(set, "velocity", "size", "mass")
  local largest = set:attributes().size and compute.scratch(set, "largest", "float", 1)
  if largest then set:max("size", largest) end
  local uniforms = { diameter = settings.size, bounce = settings.bounce,
    axes = AXES[settings.plane] or { 1, 1, 1 },
    contacts = compute.scratch(set, "contacts", "float", #set) }
  for _ = 1, settings.iterations do
    local grid = Grid.build(set, settings.size, largest)
    pass("collide", "COUNTS"):run(set, grid, uniforms)
    pass("collide"):run(set, grid, uniforms)
  end
end

local REACH = 2 -- the radius of the liquid's kernel, in spacings
local COURANT = 0.4 -- the radii that sound may cross in a step
local SQUEEZE = 0.1 -- at the bottom of a box that is full
local EARTH = 9.8

-- The sum of the liquid's kernel over a cubic lattice, which is what rest is taken to be.
local function rest_density()
  local sum = 0
  for i = 0, 26 do
    local q = mote.vec3(i % 3 - 1, i // 3 % 3 - 1, i // 9 - 1):length() / REACH
    sum = sum + (1 - q) ^ 4 * (1 + 4 * q)
  end
  return sum
end

local WEIGHT = 1 / rest_density()

-- The slowest sound, and so the longest step, with which the liquid bears its own weight.
local function sound_speed_for(gravity, extent)
  local head = 0
  for axis = 1, 3 do head = head + math.abs(gravity[axis]) * extent[axis] end
  if head == 0 then head = EARTH * extent[2] end
  return math.sqrt(head / SQUEEZE)
end

---@param set mote.Particles
---@param settings mote.LiquidOptions
function stock.liquid(set, settings)
  check_types(set, "velocity", "density")
  set:buffer "velocity"
  local low, high, radius = settings.box[1], settings.box[2], REACH * settings.spacing
  local sound_speed = settings.sound_speed
    or sound_speed_for(settings.gravity, mote.vec3(high) - mote.vec3(low))
  local longest = COURANT * radius / sound_speed
  local steps = math.min(math.ceil(mote.dt() / longest), settings.max_steps)
  if steps == 0 then return end
  local uniforms = { low = low, high = high, weight = WEIGHT, spacing = settings.spacing,
    gravity = settings.gravity, viscosity = settings.viscosity, cohesion = settings.cohesion,
    sound_speed = sound_speed, dt = math.min(mote.dt() / steps, longest),
    densities = compute.scratch(set, "densities", "float", #set) }
  for _ = 1, steps do
    local grid = Grid.build(set, radius)
    pass("liquid", "MEASURES"):run(set, grid, uniforms)
    pass("liquid"):run(set, grid, uniforms)
  end
end

return stock
