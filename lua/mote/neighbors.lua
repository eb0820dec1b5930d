-- Kernels whose particles feel each other. What runs them is loaded when the first is made.

local check = require "mote.check"
local joined = require "mote.joined"

local check_length = check.range(1e-12, 1e12)
local check_coordinate = check.range(-1e18, 1e18)
local check_share = check.range(0, 1)
local check_weight = check.range(0, 1000)

local function check_point(value, name)
  return check.components(value, name, 3, check_coordinate)
end

local function check_repeats(value, name)
  return check.range(1, 1000)(check.count(value, name), name)
end

local function check_box(box, name)
  if type(box) ~= "table" or #box ~= 2 then check.reject(box, name, "a list of two corners") end
  local low, high = check_point(box[1], "a corner"), check_point(box[2], "a corner")
  for axis = 1, 3 do
    if low[axis] >= high[axis] then
      check.fail("the first corner of %s must be below the second along every axis", name)
    end
  end
  return box
end

---@class mote.NeighborOptions
---@field radius number? How far a particle feels; 1 by default. Also a uniform.
---@field among mote.Particles|false|nil Another set, whose particles are the neighbours.
---@field include_dead boolean? Runs `update` on dead particles too. They are nobody's neighbours.

local SEARCH = { radius = check_length, among = check.or_false(check.object "particle set") }
local NEIGHBOR_OPTIONS = { radius = SEARCH.radius, among = SEARCH.among,
  include_dead = check.boolean }

---A short-form kernel that may loop over the live particles near it, as they were before it ran:
---`for_neighbors(other, p) { ... }`. `radius` and `among` can be set like uniforms.
---@param source string
---@param options mote.NeighborOptions?
---@return mote.NeighborKernel
function mote.neighbor_kernel(source, options)
  options = check.options(options, NEIGHBOR_OPTIONS, { radius = 1 })
  local Grid, Pass = require "mote.neighbors.grid", require "mote.neighbors.pass"
  local pass = Pass.new(source, { include_dead = options.include_dead })

  local function merge(given, settings)
    local search, uniforms = {}, {}
    for name, value in pairs(given) do (SEARCH[name] and search or uniforms)[name] = value end
    pass:check(uniforms)
    return joined(check.options(search, SEARCH, settings), uniforms)
  end

  local function run(set, settings)
    local grid = Grid.build(settings.among or set, settings.radius)
    settings.among = nil
    pass:run(set, grid, settings)
  end

  local new_kernel = require "mote.neighbors.kernel"
  return new_kernel({ radius = options.radius, among = options.among }, merge, run)
end

local function stock(name, checkers, defaults, options)
  local function merge(given, settings) return check.options(given, checkers, settings) end
  local new_kernel, runs = require "mote.neighbors.kernel", require "mote.neighbors.stock"
  local kernel = new_kernel(defaults, merge, runs[name])
  return options == nil and kernel or kernel:set(options)
end

---@class mote.FlockOptions
---@field radius number? How far a boid sees; 1 by default. It keeps others half that away.
---@field speed number? The pace that it returns to; 3 by default.
---@field separation number? How hard it avoids those too near; 1 by default.
---@field alignment number? How readily it takes its neighbours' velocity; 1 by default.
---@field cohesion number? How hard it makes for their middle; 1 by default.
---@field center mote.VectorLike? Of its home; the origin by default.
---@field range number? How far from there it turns back; by default 0, which is never.
---@field move boolean? False leaves `position` for another kernel to change.

local FLOCK_OPTIONS = { radius = check_length, speed = check_length, separation = check_weight,
  alignment = check_weight, cohesion = check_weight, center = check_point,
  range = check.range(0, 1e12), move = check.boolean }

---A kernel that steers and moves boids by `velocity`. It turns their +z ahead, by `rotation`.
---@param options mote.FlockOptions? as for `kernel:set`
---@return mote.NeighborKernel
function mote.kernels.flock(options)
  return stock("flock", FLOCK_OPTIONS, { radius = 1, speed = 3, separation = 1, alignment = 1,
    cohesion = 1, center = { 0, 0, 0 }, range = 0, move = true }, options)
end

---@class mote.CollideOptions
---@field size number? Times a particle's `size`, its diameter; 1 by default.
---@field bounce number? The share of their closing speed with which two part; 0.5 by default.
---@field plane "xy"|"xz"|"yz"|false|nil For spheres that lie in a plane, and must stay there.
---@field iterations integer? More make a pile firmer; 1 by default.

local COLLIDE_OPTIONS = { size = check_length, bounce = check_share, iterations = check_repeats,
  plane = check.or_false(check.choice { "xy", "xz", "yz" }) }

---A kernel that parts spheres that overlap, and bounces their `velocity`. Their mass is the
---attribute `mass`, or else goes by volume. Moving them is left to another kernel.
---@param options mote.CollideOptions? as for `kernel:set`
---@return mote.NeighborKernel
function mote.kernels.collide(options)
  return stock("collide", COLLIDE_OPTIONS, { size = 1, bounce = 0.5, iterations = 1 }, options)
end

---@class mote.LiquidOptions
---@field spacing number? Between particles at rest, so each fills its cube; 0.1 by default.
---@field box mote.VectorLike[]? The least and the greatest corner of the tank; -1 and 1 by default.
---@field gravity mote.VectorLike? 0, -9.8, 0 by default.
---@field viscosity number? From 0 to 1; by default 0.01, which is watery.
---@field cohesion number? From 0 to 1, how it gathers into drops; 0.2 by default.
---@field sound_speed number|false|nil Faster is stiffer; by default it suits box and gravity.
---@field max_steps integer? In a frame; one that needs more runs in slow motion. 12 by default.

local LIQUID_OPTIONS = { spacing = check_length, box = check_box, gravity = check_point,
  viscosity = check_share, cohesion = check_share, sound_speed = check.or_false(check_length),
  max_steps = check_repeats }

---A kernel that moves particles by `velocity` as a liquid in a box. It fills a float `density`, if
---the set has one: 1 within the liquid, and less at its surface.
---@param options mote.LiquidOptions? as for `kernel:set`
---@return mote.NeighborKernel
function mote.kernels.liquid(options)
  return stock("liquid", LIQUID_OPTIONS, { spacing = 0.1, box = { { -1, -1, -1 }, { 1, 1, 1 } },
    gravity = { 0, -9.8, 0 }, viscosity = 0.01, cohesion = 0.2, max_steps = 12 }, options)
end
