-- Checks an emitter's description, and gives its settings: every option in one plain form.

local check = require "mote.check"
local curves = require "mote.emitter.curves"
local forces = require "mote.emitter.forces"
local joined = require "mote.joined"
local ribbon = require "mote.emitter.ribbon"
local shapes = require "mote.emitter.shapes"
local snapshot = require "mote.snapshot"
local values = require "mote.emitter.values"

local description = {}

---One sub-emitter, or a list of them.
---@alias mote.SubEmitters mote.SubEmitterOptions|mote.SubEmitterOptions[]

---What emitters and sub-emitters both have. `false` puts any option back to its default.
---@class mote.EmissionOptions
---@field name string? Keeps an emitter through a reload; finds a sub-emitter with `child`.
---@field capacity integer? Fixes the number of slots, which otherwise grows as needed.
---@field shape mote.Shape|string|mote.Geometry|nil Where particles start; a point by default.
---@field lifetime mote.Range? Seconds; 1 by default, and `math.huge` for ever.
---@field speed mote.Range? Along `direction`; 0 by default.
---@field direction mote.VectorLike|"outward"|nil The shape's own by default.
---@field spread number? The greatest angle from `direction`; 0 by default.
---@field velocity mote.VectorLike|mote.VectorLike[]|nil Added to that: a vector, or two corners.
---@field inherit_velocity number? A share of the emitter's or the parent's velocity, added too.
---@field color mote.Gradient? A colour, or a gradient to pick from at random; white by default.
---@field size mote.Range? 1 by default.
---@field angle mote.Range? Radians.
---@field spin mote.Range? Radians a second.
---@field orient "velocity"|"tumble"|mote.VectorLike|nil What `angle` turns a mesh about.
---@field frame mote.Range? Of a flipbook, from 0.
---@field color_over_life mote.Gradient? Multiplies `color`.
---@field color_by_speed mote.Gradient? Multiplies `color`; its places are speeds.
---@field alpha_over_life mote.Curve? Multiplies the alpha of `color`.
---@field size_over_life mote.Curve? Multiplies `size`.
---@field spin_over_life mote.Curve? Multiplies `spin`.
---@field frame_over_life mote.Curve? Is added to `frame`.
---@field gravity mote.VectorLike? A steady acceleration.
---@field drag mote.Range? Velocity nears `wind` by a factor of e in `1 / drag` seconds.
---@field wind mote.VectorLike? The velocity of the air, which acts through `drag`.
---@field max_speed number? A limit.
---@field attractor mote.Attractor|mote.Attractor[]|number|nil One, a list, or only a strength.
---@field vortex mote.Vortex|mote.Vortex[]|number|nil One, a list, or only a strength.
---@field turbulence mote.Turbulence|mote.Turbulence[]|number|nil One, a list, or only a strength.
---@field field mote.Field? Accelerations from a texture.
---@field colliders mote.Collider|mote.Collider[]|nil What particles bounce off or die on.
---@field kill_zones mote.Collider|mote.Collider[]|nil Where they die, with no collision.
---@field on_death mote.SubEmitters? Emits where each one dies.
---@field on_collision mote.SubEmitters? Emits where each one hits.
---@field while_alive mote.SubEmitters? Emits along each one's path.
---@field sprites mote.SpriteOptions|false|nil For `draw`; an additive glow by default.
---@field geometry mote.Geometry? A mesh that it draws at each, in place of that default.
---@field material mote.Material? Of that mesh.
---@field ribbon mote.Ribbon|number|boolean|nil A ribbon behind each; or only its duration, or true.
---@field glsl string? Any of the functions `on_spawn`, `on_update`, `force` and `surface_distance`.
---@field uniforms mote.Uniforms? For that GLSL. Those that are not named keep their values.
---@field attributes table? More attributes, as for `mote.particles`.
---@field defaults table? Their values.

---Particles that are all born at once.
---@class mote.Burst
---@field count mote.Range How many.
---@field time number? Seconds from the start; 0 by default.
---@field every number? Repeats it at this interval.
---@field times integer? How often in all; with `every`, for ever by default.

---The description of an effect.
---@class mote.EmitterOptions: mote.EmissionOptions
---@field rate number? Births a second; 0 by default.
---@field per_distance number? Births for each unit that the emitter moves.
---@field bursts mote.Burst|mote.Burst[]|integer|nil One, a list, or only a count.
---@field delay number? The seconds before it starts.
---@field duration number? The seconds after which it stops; never by default.
---@field stopped boolean? Waits for `start`.
---@field prewarm boolean|number|nil Starts as if it had run for a whole life, or so many seconds.
---@field position mote.VectorLike? Births are spread along the way from its last one.
---@field rotation mote.VectorLike? A quaternion that turns its shape and velocities.
---@field space "world"|"local"|nil In local space, living particles move and turn with it.
---@field max_step number? A longer `dt` is taken in several steps; 0.05 by default.
---@field seed integer? Fixes its random numbers; by default it is drawn from `math.random`.

---The description of what an emitter's particles emit.
---@class mote.SubEmitterOptions: mote.EmissionOptions
---@field count mote.Range? Births at each death or collision; 1 by default.
---@field rate number? For `while_alive`: births a second from each parent; 10 by default.
---@field chance number? The share of deaths, collisions or parents that emit; 1 by default.
---@field inherit_color boolean? Multiplies `color` by the one that the parent started with.
---@field inherit_size boolean? Multiplies `size` by the one that the parent started with.

---The options that hold sub-emitters, in the order of shaders/emitter/parent.glsl.
description.TRIGGERS = { "on_death", "on_collision", "while_alive" }

local MOST_IN_A_LIST, MOST_GENERATIONS = 16, 4
local HOOKS = { "on_spawn", "on_update", "force", "surface_distance", "#%s*include" }
local NONE, ZERO = {}, { 0, 0, 0 }

local number, amount, range = values.number, values.amount, values.range

local function list(each)
  return values.list(each, MOST_IN_A_LIST)
end

local function check_seconds(value, name)
  return value == math.huge and values.MOST or amount(value, name)
end

-- A function of another name would never be called, and nothing would say why.
local function check_glsl(source, name)
  for _, hook in ipairs(HOOKS) do
    if check.string(source, name):find("%f[#%w_]" .. hook .. "%f[^%w_]") then return source end
  end
  check.fail("%s must define on_spawn, on_update, force or surface_distance", name)
end

local check_burst_options = values.options(
  { count = range(values.count), time = amount, every = check.range(0.001, values.MOST),
    times = values.count },
  { time = 0 },
  "count"
)

local function check_burst(value, name)
  local burst = check_burst_options(value, name)
  if not burst.count then check.fail("each of %s needs a count", name) end
  if not burst.every and (burst.times or 1) > 1 then check.fail("%s.times needs `every`", name) end
  burst.times = burst.times or burst.every and math.huge or 1
  burst.every = burst.every or values.MOST
  return burst
end

local function check_capacity(value, name)
  return values.count(check.positive(value, name), name)
end

local function check_prewarm(value, name)
  return value == true or amount(value, name)
end

local SHARED = {
  name = check.string, capacity = check_capacity, shape = shapes.check,
  lifetime = range(check_seconds), speed = range(number), spread = amount,
  direction = values.word_or_direction { "outward" },
  velocity = values.vector_range, inherit_velocity = number,
  color = curves.color, size = range(number), angle = range(number), spin = range(number),
  orient = values.word_or_direction { "velocity", "tumble" }, frame = range(number),
  color_over_life = curves.color, color_by_speed = curves.open_color,
  alpha_over_life = curves.number, size_over_life = curves.number,
  spin_over_life = curves.number, frame_over_life = curves.number,
  gravity = values.vector, drag = range(amount), wind = values.vector, max_speed = amount,
  attractor = list(forces.checkers.attractor), vortex = list(forces.checkers.vortex),
  turbulence = list(forces.checkers.turbulence), field = forces.checkers.field,
  colliders = list(shapes.check_collider), kill_zones = list(shapes.check_zone),
  sprites = values.copy, geometry = check.object "geometry", material = check.object "material",
  ribbon = ribbon.check,
  glsl = check_glsl, uniforms = values.copy, attributes = values.copy, defaults = values.copy,
}

local SHARED_DEFAULTS = {
  shape = "point", color = { 1, 1, 1, 1 }, lifetime = 1, speed = 0, size = 1, drag = 0, spread = 0,
  velocity = ZERO, inherit_velocity = 0, gravity = ZERO, wind = ZERO,
  attractor = NONE, vortex = NONE, turbulence = NONE, colliders = NONE, kill_zones = NONE,
  on_death = NONE, on_collision = NONE, while_alive = NONE, uniforms = NONE,
}

local INHERITING =
  { chance = values.share, inherit_color = check.boolean, inherit_size = check.boolean }
local COUNTED = {
  checkers = joined(INHERITING, { count = range(values.count) }),
  defaults = { count = 1, chance = 1 },
}

-- What each role adds.
local ROLES = {
  root = {
    checkers = {
      rate = amount, per_distance = amount, bursts = list(check_burst), delay = amount,
      duration = check_seconds, stopped = check.boolean, prewarm = check_prewarm,
      position = values.vector, rotation = values.rotation, seed = values.count,
      space = check.choice { "world", "local" }, max_step = check.range(0.0001, values.MOST),
    },
    defaults = {
      rate = 0, per_distance = 0, bursts = NONE, delay = 0, duration = math.huge, space = "world",
      max_step = 0.05,
    },
  },
  on_death = COUNTED,
  on_collision = COUNTED,
  while_alive = {
    checkers = joined(INHERITING, { rate = amount }),
    defaults = { rate = 10, chance = 1 },
  },
}

local function check_one(role, key, value, generation)
  local checker = SHARED[key] or ROLES[role].checkers[key]
  if checker then return checker(value, key) end
  return list(function(child)
    if generation == MOST_GENERATIONS then
      check.fail("sub-emitters nest at most %d deep", MOST_GENERATIONS)
    end
    if check.name_of(child) then check.reject(child, key, "a table of options") end
    return description.settings(key, check.table(child, key), nil, generation + 1)
  end)(value, key)
end

local FOR_SPRITES = "that goes inside `sprites = { ... }`"
local ELSEWHERE = {
  count = "`bursts` makes so many at once", bursts = "`count` is its births for each event",
  trail = "that is `ribbon`", blend = FOR_SPRITES, texture = FOR_SPRITES, billboard = FOR_SPRITES,
  flipbook = FOR_SPRITES, soft = FOR_SPRITES, units = FOR_SPRITES,
}

local function check_key(role, key, value)
  if SHARED[key] or ROLES[role].checkers[key] or key ~= "root" and ROLES[key] then return end
  if type(key) ~= "string" then
    check.fail("options have names, but %s has none", check.describe(value))
  end
  if ROLES.root.checkers[key] or COUNTED.checkers[key] or ELSEWHERE[key] then
    local advice = role ~= "while_alive" and ELSEWHERE[key] and ": " .. ELSEWHERE[key] or ""
    check.fail("%s has no option '%s'%s", role == "root" and "an emitter" or role, key, advice)
  end
  check.unknown("option", key, joined(SHARED, SHARED_DEFAULTS, ROLES[role].checkers))
end

local function defaults_of(role)
  local own = ROLES[role]
  if not own.settings then
    local given = joined(SHARED_DEFAULTS, own.defaults)
    local settings = { given = given }
    for key, value in pairs(given) do settings[key] = check_one(role, key, value, 0) end
    own.settings = settings
  end
  return own.settings
end

---The settings that result from a description, or from changes to earlier settings. Their `given`
---has each option as the script wrote it.
---@param role string "root", or the trigger of a sub-emitter
---@param changes table
---@param earlier table? left as it is
---@param generation integer 0 for an emitter, 1 for its sub-emitters
---@return table
function description.settings(role, changes, earlier, generation)
  local defaults = defaults_of(role)
  local settings = joined(earlier or defaults)
  local given = joined(settings.given)
  for _, key in ipairs(check.sorted_keys(changes)) do
    local value = changes[key]
    check_key(role, key, value)
    settings[key] = value and check_one(role, key, value, generation) or defaults[key]
    given[key] = snapshot(value) or defaults.given[key]
  end
  if changes.sprites == false then settings.sprites, given.sprites = false, false end
  if earlier and earlier.glsl == settings.glsl and changes.uniforms then
    given.uniforms = joined(earlier.uniforms, given.uniforms)
  elseif earlier and earlier.glsl ~= settings.glsl and not changes.uniforms then
    given.uniforms = NONE
  end
  settings.given, settings.uniforms = given, given.uniforms
  return settings
end

---A copy of one option, as the script wrote it.
---@param role string
---@param settings table
---@param name any
---@return any
function description.get(role, settings, name)
  check_key(role, check.string(name, "the name"))
  return snapshot(settings.given[name])
end

return description
