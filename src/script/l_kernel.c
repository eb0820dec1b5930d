// mote.kernel
#include "script/fields.h"
#include "script/objects.h"
#include "sim/kernel.h"

const HandleType kernel_type = {"kernel", "Kernel"};

static int push_kernel(lua_State *L, bool is_path) {
  static const Field fields[] = {{"include_dead", FIELD_BOOLEAN}, {0}};
  bool include_dead = false;
  default_to_table(L, 2, "the options");
  fields_read(L, 2, fields, &include_dead);
  handle_new(L, &kernel_type);
  int handle = lua_gettop(L);
  Glsl *glsl = check_glsl(L, 1, is_path ? "the path" : "a kernel's source", is_path);
  Error error;
  Kernel *kernel = kernel_create(script_context(L)->gpu, glsl, include_dead, &error);
  object_release(glsl);
  lua_settop(L, handle);
  handle_adopt(L, kernel, &error);
  return 1;
}

static int create(lua_State *L) {
  return push_kernel(L, false);
}

static int load(lua_State *L) {
  return push_kernel(L, true);
}

static int set(lua_State *L) {
  Kernel *kernel = handle_self(L, &kernel_type);
  check_table(L, 2, "uniforms");
  Error error;
  require_success(L, kernel_set(script_context(L)->gpu, kernel, check_uniforms(L, 2), &error),
                  &error);
  lua_pushvalue(L, 1);
  return 1;
}

static int dispatch(lua_State *L) {
  const Kernel *kernel = handle_self(L, &kernel_type);
  uint32_t size[3] = {1, 1, 1};
  bool is_grid = lua_istable(L, 2);
  size_t axes = is_grid ? lua_rawlen(L, 2) : 0;
  if (is_grid && (axes < 2 || axes > 3)) reject(L, 2, "a grid", "two or three counts");
  if (!is_grid) size[0] = check_count(L, 2, "the number of invocations");
  for (size_t i = 0; i < axes; i++, lua_pop(L, 1)) {
    lua_rawgeti(L, 2, (lua_Integer)i + 1);
    size[i] = check_count(L, -1, "each side of a grid");
  }
  const Uniforms *uniforms = check_uniforms(L, 3);
  Error error;
  Simulation *simulation = script_context(L)->simulation;
  require_success(L, kernel_dispatch(simulation, kernel, size, is_grid, uniforms, &error), &error);
  return 0;
}

static int list_members(lua_State *L) {
  const Kernel *kernel = handle_self(L, &kernel_type);
  const char *owner = check_string(L, 2, "the struct");
  lua_newtable(L);
  array_each (const MemberUse, member, &kernel->glsl->members) {
    if (member->owner && !string_equal(member->owner, owner)) continue;
    lua_pushboolean(L, true);
    lua_setfield(L, -2, member->name);
  }
  return 1;
}

static int release(lua_State *L) {
  return handle_release(L, &kernel_type);
}

void kernel_open(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"set", set}, {"dispatch", dispatch}, {"members", list_members}, {"release", release}, {0}};
  handle_register(L, &kernel_type, methods, NULL);
  luaL_setfuncs(L, (luaL_Reg[]){{"kernel", create}, {"load_kernel", load}, {0}}, 0);
}
