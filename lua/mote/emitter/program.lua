-- Turns an emitter's settings into its attributes, its two kernels and their uniforms. Which
-- options are there decides the GLSL; every number is a uniform.

local check = require "mote.check"
local forces = require "mote.emitter.forces"
local joined = require "mote.joined"
local shapes = require "mote.emitter.shapes"

local program = {}

---The options that are curves, in the order of their rows.
program.CURVES = { "color", "color_over_life", "color_by_speed", "alpha_over_life",
  "size_over_life", "spin_over_life", "frame_over_life" }

local LISTED_FORCES = { "attractor", "vortex", "turbulence" }
local BOUNCES, KILLS, IS_ZONE = 0, 1, 2 -- as in shaders/emitter/colliders.glsl
local STORAGE_BLOCKS, WRITTEN_AT_BIRTH = 16, 10 -- what mote asks of any driver; those of ALWAYS
local NO_RANGE, NO_VECTOR = { 0, 0 }, { 0, 0, 0 }

local ALWAYS = { "position", "velocity", "color", "size", "age", "lifetime", "dead",
  id = "uint", start_color = "vec4", start_size = "float" }

-- A macro in the script's own text names the user's function if there is one, and else ours.
local HOOKS = [[
#define EMITTER_ON_SPAWN on_spawn
#define EMITTER_ON_UPDATE on_update
#define EMITTER_FORCE force
#define EMITTER_DISTANCE surface_distance
#include "emitter/hooks.glsl"]]

local RESERVED = { events = true, last_position = true, hit_position = true, hit_normal = true }

local function flips(settings)
  return settings.frame or settings.frame_over_life
end

local function attributes_of(settings)
  local all = joined(ALWAYS)
  if settings.angle or settings.spin or settings.orient then table.insert(all, "angle") end
  if settings.orient then table.insert(all, "rotation") end
  if flips(settings) then all.frame = "float" end
  local has_children = settings.on_death[1] or settings.on_collision[1] or settings.while_alive[1]
  if has_children or settings.ribbon then all.events, all.last_position = "vec4", "vec3" end
  if settings.on_collision[1] then all.hit_position, all.hit_normal = "vec3", "vec3" end

  local taken, own = {}, {}
  for key, value in pairs(all) do taken[type(key) == "number" and value or key] = value end
  for _, key in ipairs(check.sorted_keys(settings.attributes or {})) do
    local value = settings.attributes[key]
    local name = check.string(type(key) == "number" and value or key, "each attribute's name")
    if RESERVED[name] or taken[name] and taken[name] ~= value then
      check.fail("the attribute '%s' is the emitter's own", name)
    elseif not taken[name] then
      all[type(key) == "number" and #all + 1 or key] = value
      table.insert(own, name)
    end
  end
  for _, name in ipairs(check.sorted_keys(settings.defaults or {})) do
    if taken[name] then check.fail("'%s' takes no default: the emitter sets it", name) end
  end
  return all, own
end

-- Forces and colliders, by the name of their array of structs.
local function arrays_of(settings)
  local arrays = {}
  for _, kind in ipairs(LISTED_FORCES) do arrays[kind] = settings[kind] end
  arrays.field = { settings.field }
  for _, kind in ipairs(shapes.COLLIDER_KINDS) do arrays[kind] = {} end
  for _, collider in ipairs(settings.colliders) do
    local response = { response = collider.kill and KILLS or BOUNCES }
    table.insert(arrays[collider.kind], joined(collider, response))
  end
  for _, zone in ipairs(settings.kill_zones) do
    table.insert(arrays[zone.kind], joined(zone, { response = IS_ZONE }))
  end
  return arrays
end

local function define(lines, format, ...)
  table.insert(lines, "#define EMITTER_" .. format:format(...))
end

local function source_of(settings, lines, file)
  local layout = '%s\n%s\n%s\n#include "emitter/%s.glsl"'
  return layout:format(table.concat(lines, "\n"), HOOKS, settings.glsl or "", file)
end

local function looks_defines(settings)
  local lines = {}
  for row, name in ipairs(program.CURVES) do
    if settings[name] then define(lines, "ROW_%s %d", name, row - 1) end
  end
  if settings.color_over_life or settings.color_by_speed or settings.alpha_over_life then
    define(lines, "TINTS")
  end
  if flips(settings) then define(lines, "FLIPS") end
  if settings.orient then
    define(lines, "ORIENT_%s", type(settings.orient) == "string" and settings.orient or "axis")
  end
  return lines
end

-- An update always follows a sub-emitter's births, and dresses them. So most share one kernel.
local function spawn_source(settings, is_child)
  local lines = looks_defines(is_child and { color = settings.color } or settings)
  define(lines, "SHAPE_%s", settings.shape.kind)
  return source_of(settings, lines, is_child and "offspring" or "spawn")
end

local function update_source(settings, arrays)
  local lines = looks_defines(settings)
  if settings.colliders[1] or settings.kill_zones[1] then define(lines, "COLLIDES") end
  if settings.drag[1] ~= settings.drag[2] then define(lines, "DRAG_VARIES") end
  if settings.max_speed then define(lines, "LIMITS_SPEED") end
  if settings.space == "local" then define(lines, "LOCAL") end
  for _, kind in ipairs(check.sorted_keys(arrays)) do
    define(lines, "COUNT_%s %d", kind, #arrays[kind])
  end
  if settings.field then table.insert(lines, forces.define_sampler(settings.field)) end
  return source_of(settings, lines, "update")
end

-- `emit` gives a slot its defaults. A sub-emitter's kernel has to do that itself.
local function reset_source(probe, own)
  local statements, types = {}, probe:attributes()
  local room = STORAGE_BLOCKS - WRITTEN_AT_BIRTH - (types.angle and 1 or 0)
  if #own > room then
    check.fail("this sub-emitter has room for %d attributes of your own, not %d, since a kernel "
      .. "writes at most %d: pack numbers into a vec4", room, #own, STORAGE_BLOCKS)
  end
  for i, name in ipairs(own) do
    local value = probe:buffer(name):read()[1]
    local numbers = type(value) == "table" and { table.unpack(value) } or { value }
    for j = 1, #numbers do numbers[j] = ("%#.10g"):format(numbers[j]) end
    statements[i] = ("p.%s = %s(%s);"):format(name, types[name], table.concat(numbers, ", "))
  end
  return ("#define EMITTER_RESET(p) %s\n"):format(table.concat(statements, " "))
end

local function looks_uniforms(settings, curves)
  return joined(settings.uniforms, {
    emitter_curves = curves,
    emitter_top_speed = settings.color_by_speed and settings.color_by_speed.top or 1,
    emitter_spin = settings.spin or NO_RANGE,
    emitter_frame = settings.frame or NO_RANGE,
    emitter_axis = type(settings.orient) == "table" and settings.orient or NO_VECTOR,
  })
end

local function spawn_uniforms(settings, curves, is_child)
  local looks = is_child and settings.uniforms or looks_uniforms(settings, curves)
  return joined(looks, settings.shape.uniforms, {
    emitter_curves = curves,
    emitter_lifetime = settings.lifetime,
    emitter_speed = settings.speed,
    emitter_size = settings.size,
    emitter_angle = settings.angle or NO_RANGE,
    emitter_velocity = settings.velocity,
    emitter_direction = type(settings.direction) == "table" and settings.direction or NO_VECTOR,
    emitter_leaves_outward = settings.direction == "outward",
    emitter_spread = settings.spread,
    emitter_inherit_velocity = settings.inherit_velocity,
  })
end

local FOLLOWS = { attractor = true, vortex = true, field = true }
local NOT_MEMBERS = { kind = true, kill = true, vectors = true }

-- It also gives the names of the positions that follow the emitter.
local function update_uniforms(settings, curves, arrays)
  local uniforms, followers = looks_uniforms(settings, curves), {}
  for _, name in ipairs { "gravity", "wind", "drag", "max_speed" } do
    uniforms["emitter_step." .. name] = settings[name]
  end
  uniforms.emitter_vectors = settings.field and settings.field.vectors
  for kind, array in pairs(arrays) do
    for i, entry in ipairs(array) do
      local prefix = ("emitter_%s[%d]."):format(kind, i - 1)
      for key, value in pairs(entry) do
        if not NOT_MEMBERS[key] then uniforms[prefix .. key] = value end
      end
      if FOLLOWS[kind] and not entry.position then followers[prefix .. "position"] = true end
    end
  end
  return uniforms, followers
end

local function layout_of(probe)
  local types, parts = probe:attributes(), {}
  for i, name in ipairs(check.sorted_keys(types)) do
    parts[i] = ("%s %s %s"):format(name, types[name], probe:buffer(name):bytes())
  end
  return table.concat(parts, "\n")
end

-- The probe is one dead particle, on which kernels are compiled and tried before they are taken on.
local function compile(built, settings, is_child)
  built.probe = mote.particles {
    capacity = 1,
    attributes = built.attributes,
    defaults = settings.defaults,
  }
  built.layout = layout_of(built.probe)
  local reset = is_child and reset_source(built.probe, built.own_attributes) or ""
  built.spawn = mote.kernel(reset .. built.spawn_source, { include_dead = is_child })
  built.update = mote.kernel(built.update_source, { include_dead = built.attributes.events ~= nil })
end

local function has_all(attributes, others)
  for key, value in pairs(others) do
    if attributes[key] ~= value then return false end
  end
  return true
end

---All that an emitter needs to run with these settings. It changes nothing, and raises any mistake
---in the user's GLSL, uniforms or attributes.
---@param emitter table its `settings`, `curves` and `parent`
---@param earlier table? what this gave before, whose kernels are kept if they still serve
---@return table
function program.build(emitter, earlier)
  local settings, curves, is_child = emitter.settings, emitter.curves.buffer, emitter.parent ~= nil
  local arrays = arrays_of(settings)
  local built = joined(earlier or {}, {
    settings = settings,
    spawn_source = spawn_source(settings, is_child),
    update_source = update_source(settings, arrays),
    spawn_uniforms = spawn_uniforms(settings, curves, is_child),
  })
  built.update_uniforms, built.followers = update_uniforms(settings, curves, arrays)
  built.attributes, built.own_attributes = attributes_of(settings)

  local serves = earlier
    and has_all(built.attributes, earlier.attributes)
    and has_all(earlier.attributes, built.attributes)
    and built.spawn_source == earlier.spawn_source
    and built.update_source == earlier.update_source
    and settings.defaults == earlier.settings.defaults
  if not serves then compile(built, settings, is_child) end
  built.is_untried = not serves
    or settings.uniforms ~= earlier.settings.uniforms
    or settings.field ~= earlier.settings.field
  if built.is_untried then
    built.probe:apply(built.update, built.update_uniforms)
    if not is_child then built.probe:emit(0, built.spawn, built.spawn_uniforms) end
  end
  return built
end

return program
