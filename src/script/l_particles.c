// mote.particles
#include "script/elements.h"
#include "script/fields.h"
#include "script/objects.h"
#include "script/specs.h"
#include "sim/kernel.h"

const HandleType particles_type = {"particle set", "Particles"};

// With no list: a position, and whatever else a mesh has.
static void choose_specs(const Mesh *mesh, Specs *specs) {
  if (!mesh) specs->items[specs->count++] = builtin_attributes[BUILTIN_POSITION];
  for (size_t i = 0; mesh && i < mesh->columns.count && i < MOST_ATTRIBUTES; i++)
    specs->items[specs->count++] =
        attribute_spec(mesh->columns.items[i].name, mesh->columns.items[i].type);
}

static int create(lua_State *L) {
  static const Field fields[] = {{"capacity"}, {"geometry"}, {"attributes"}, {"defaults"}, {0}};
  fields_read(L, 1, fields, NULL);
  int capacity = push_field(L, 1, "capacity");
  int geometry = push_field(L, 1, "geometry");
  if (!capacity == !geometry)
    script_fail(L, "a particle set needs either a capacity or a geometry");
  const Geometry *source = geometry ? handle_check(L, geometry, &geometry_type, "geometry") : NULL;
  const Mesh *mesh = source ? &source->levels[0]->mesh : NULL;
  size_t count = mesh ? mesh->vertex_count : check_count(L, capacity, "capacity");

  Specs specs = {0};
  int attributes = push_field(L, 1, "attributes");
  if (attributes)
    specs_read(L, attributes, &specs);
  else
    choose_specs(mesh, &specs);
  if (mesh) specs_start_alive(&specs);
  int defaults = push_field(L, 1, "defaults");
  if (defaults) specs_read_defaults(L, defaults, &specs);

  Error error;
  Gpu *gpu = script_context(L)->gpu;
  handle_new(L, &particles_type);
  handle_adopt(L, particles_create(gpu, count, specs.items, specs.count, mesh, &error), &error);
  return 1;
}

static const Attribute *require_attribute(lua_State *L, const Particles *particles,
                                          const char *name) {
  Error error;
  const Attribute *attribute = particles_require(particles, name, &error);
  require_success(L, attribute, &error);
  return attribute;
}

static int get_buffer(lua_State *L) {
  const Particles *particles = handle_self(L, &particles_type);
  const char *name = check_string(L, 2, "the attribute");
  handle_push(L, &buffer_type, require_attribute(L, particles, name)->buffer);
  return 1;
}

static int get_attributes(lua_State *L) {
  const Particles *particles = handle_self(L, &particles_type);
  lua_newtable(L);
  array_each (const Attribute, attribute, &particles->attributes)
    set_string(L, attribute->name, element_type_names[attribute->buffer->type]);
  return 1;
}

static int count_alive(lua_State *L) {
  const Particles *particles = handle_self(L, &particles_type);
  size_t alive = 0;
  Error error;
  require_success(
      L, particles_count_alive(script_context(L)->simulation, particles, &alive, &error), &error);
  lua_pushinteger(L, (lua_Integer)alive);
  return 1;
}

// A kernel made in Lua is a table with this method.
static bool push_apply_to(lua_State *L, int kernel) {
  if (!lua_istable(L, kernel)) return false;
  if (lua_getfield(L, kernel, "apply_to") == LUA_TFUNCTION) return true;
  lua_pop(L, 1);
  return false;
}

static int apply(lua_State *L) {
  Particles *particles = handle_self(L, &particles_type);
  int given = lua_gettop(L);
  if (push_apply_to(L, 2)) {
    if (given > 2 && !lua_isnil(L, 3)) check_table(L, 3, "uniforms");
    lua_pushvalue(L, 2);
    lua_pushvalue(L, 1);
    if (given > 2) lua_pushvalue(L, 3);
    lua_call(L, given > 2 ? 3 : 2, 0);
    return 0;
  }
  const Kernel *kernel = handle_check(L, 2, &kernel_type, "what is applied");
  const Uniforms *uniforms = check_uniforms(L, 3);
  Error error;
  require_success(
      L, kernel_apply(script_context(L)->simulation, kernel, particles, uniforms, &error), &error);
  return 0;
}

static Birth check_birth(lua_State *L, int value, const Attribute *attribute, size_t count,
                         Element *shared) {
  ElementType type = attribute->buffer->type;
  if (is_one_element(L, value, attribute->name, type)) {
    *shared = check_element(L, value, attribute->name, type);
    return (Birth){shared->words, true};
  }
  Elements given = check_elements(L, value, attribute->name, type);
  if (given.count != count && given.count != 1)
    script_fail(L, "%s has %zu elements, but must have one, or one for each of %zu particles",
                attribute->name, given.count, count);
  return (Birth){given.words, given.count == 1};
}

static void emit_values(lua_State *L, Particles *particles, size_t count) {
  if (!lua_istable(L, 3)) reject(L, 3, "what is emitted", "a table of values or a kernel");
  if (push_apply_to(L, 3))
    script_fail(L, "a kernel of several passes can be applied, but cannot emit");
  size_t names = push_sorted_keys(L, 3, "the values", 0);
  int keys = lua_gettop(L);
  Birth *births = script_scope(L, particles->attributes.count * sizeof *births, NULL);
  Element *shared = script_scope(L, particles->attributes.count * sizeof *shared, NULL);
  for (size_t i = 0; i < names; i++) {
    const Attribute *attribute = require_attribute(L, particles, key_at(L, keys, i));
    size_t at = (size_t)(attribute - particles->attributes.items);
    births[at] = check_birth(L, push_field(L, 3, attribute->name), attribute, count, &shared[at]);
  }
  particles_emit(particles, count, births);
}

static int emit(lua_State *L) {
  Particles *particles = handle_self(L, &particles_type);
  size_t count = check_count(L, 2, "the number to emit");
  Error error;
  require_success(L, particles_check_emission(particles, count, &error), &error);
  const Kernel *kernel = handle_test(L, 3, &kernel_type);
  if (kernel) {
    Simulation *simulation = script_context(L)->simulation;
    const Uniforms *uniforms = check_uniforms(L, 4);
    require_success(L, kernel_emit(simulation, kernel, particles, count, uniforms, &error), &error);
  } else if (lua_isnoneornil(L, 3)) {
    particles_emit(particles, count, NULL);
  } else {
    emit_values(L, particles, count);
  }
  return 0;
}

static int resize(lua_State *L) {
  Particles *particles = handle_self(L, &particles_type);
  Error error;
  require_success(L, particles_resize(particles, check_count(L, 2, "capacity"), &error), &error);
  script_charge(L, 0);
  return 0;
}

static int length(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)((Particles *)handle_self(L, &particles_type))->capacity);
  return 1;
}

// Its buffers go with it, or the memory would wait for the collector to find their handles.
static int release(lua_State *L) {
  const Particles *particles = handle_peek(L, 1, &particles_type);
  for (size_t i = 0; particles && i < particles->attributes.count; i++)
    handle_revoke(L, particles->attributes.items[i].buffer);
  return handle_release(L, &particles_type);
}

void particles_open(lua_State *L) {
  static const luaL_Reg methods[] = {{"buffer", get_buffer}, {"attributes", get_attributes},
                                     {"alive", count_alive}, {"apply", apply},
                                     {"emit", emit},         {"resize", resize},
                                     {"release", release},   {0}};
  handle_register(L, &particles_type, methods, length);
  luaL_setfuncs(L, (luaL_Reg[]){{"particles", create}, {0}}, 0);
}
