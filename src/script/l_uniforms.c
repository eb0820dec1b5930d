// GLSL and its uniforms, as kernels and materials are given them.
#include "base/fence.h"
#include "script/arguments.h"
#include "script/objects.h"

enum { MOST_NUMBERS = 1 << 16 };

typedef struct Reading {
  Uniforms uniforms;
  Array(double) numbers;
} Reading;

static void finish_reading(void *storage) {
  Reading *reading = storage;
  uniforms_free(&reading->uniforms);
  array_free(&reading->numbers);
}

static bool add_scalar(lua_State *L, Reading *reading) {
  if (lua_type(L, -1) == LUA_TNUMBER)
    array_push(&reading->numbers, lua_tonumber(L, -1));
  else if (lua_isboolean(L, -1))
    array_push(&reading->numbers, (double)lua_toboolean(L, -1));
  else
    return false;
  return true;
}

// Takes a scalar, a colour or a list of scalars from the top of the stack.
static bool add_vector(lua_State *L, Reading *reading) {
  size_t length = lua_rawlen(L, -1);
  float color[4];
  if (lua_type(L, -1) == LUA_TSTRING && parse_color(lua_tostring(L, -1), length, color)) {
    for (size_t i = 0; i < 4; i++) array_push(&reading->numbers, (double)color[i]);
    return true;
  }
  if (!lua_istable(L, -1)) return add_scalar(L, reading);
  bool good = length > 0 && length <= MOST_NUMBERS - reading->numbers.count;
  for (size_t i = 0; good && i < length; i++, lua_pop(L, 1)) {
    lua_rawgeti(L, -1, (lua_Integer)i + 1);
    good = add_scalar(L, reading);
  }
  return good;
}

static bool add_vectors(lua_State *L, Reading *reading, Uniform *uniform) {
  size_t length = check_list(L, -1, uniform->name);
  bool good = length <= MOST_NUMBERS / 4;
  for (size_t i = 0; good && i < length; i++, lua_pop(L, 1)) {
    size_t before = reading->numbers.count;
    lua_rawgeti(L, -1, (lua_Integer)i + 1);
    good = add_vector(L, reading);
    if (i == 0) uniform->width = reading->numbers.count;
    good = good && reading->numbers.count - before == uniform->width &&
           reading->numbers.count <= MOST_NUMBERS;
  }
  return good;
}

static void read_uniform(lua_State *L, const char *name, Reading *reading) {
  Uniform uniform = {.name = (char *)name,
                     .buffer = handle_test(L, -1, &buffer_type),
                     .texture = handle_test(L, -1, &texture_type),
                     .is_color = lua_type(L, -1) == LUA_TSTRING};
  reading->numbers.count = 0;
  bool nested = false;
  if (lua_istable(L, -1)) {
    int first = lua_rawgeti(L, -1, 1);
    nested = first != LUA_TNUMBER && first != LUA_TBOOLEAN;
    uniform.is_color = first == LUA_TSTRING;
    lua_pop(L, 1);
  }
  if (!uniform.buffer && !uniform.texture &&
      !(nested ? add_vectors(L, reading, &uniform) : add_vector(L, reading)))
    reject(L, -2, lua_pushfstring(L, "the uniform '%s'", name),
           "a number, boolean, vector, colour, buffer or texture, or a list of like values");
  uniform.numbers = reading->numbers.items;
  uniform.count = reading->numbers.count;
  uniforms_put(&reading->uniforms, &uniform);
}

const Uniforms *check_uniforms(lua_State *L, int index) {
  static const Uniforms none;
  if (lua_isnoneornil(L, index)) return &none;
  size_t count = push_sorted_keys(L, index, "uniforms", 0);
  int keys = lua_gettop(L);
  Reading *reading = script_scope(L, sizeof *reading, finish_reading);
  for (size_t i = 0; i < count; i++, lua_pop(L, 1)) {
    const char *name = key_at(L, keys, i);
    push_field(L, index, name);
    read_uniform(L, name, reading);
  }
  return &reading->uniforms;
}

static void push_numbers(lua_State *L, const double *numbers, size_t count, size_t width) {
  size_t step = width ? width : 1;
  lua_createtable(L, (int)(count / step), 0);
  for (size_t i = 0; i < count / step; i++) {
    if (width)
      push_numbers(L, numbers + i * width, width, 0);
    else
      lua_pushnumber(L, numbers[i]);
    lua_rawseti(L, -2, (lua_Integer)i + 1);
  }
}

void push_uniforms(lua_State *L, const Uniforms *uniforms) {
  lua_newtable(L);
  array_each (const Uniform, uniform, uniforms) {
    if (uniform->buffer)
      handle_push(L, &buffer_type, uniform->buffer);
    else if (uniform->texture)
      handle_push(L, &texture_type, uniform->texture);
    else if (uniform->count == 1)
      lua_pushnumber(L, uniform->numbers[0]);
    else
      push_numbers(L, uniform->numbers, uniform->count, uniform->width);
    lua_setfield(L, -2, uniform->name);
  }
}

Origin script_origin(lua_State *L) {
  int line = script_push_caller(L);
  return (Origin){(char *)lua_tostring(L, -1), line};
}

Glsl *check_glsl(lua_State *L, int index, const char *name, bool is_path) {
  const char *given = check_string(L, index, name);
  Origin origin = script_origin(L);
  GlslSource source = {.script = origin.line ? origin.file : NULL,
                       .script_line = origin.line,
                       .admit = script_admit_callback,
                       .context = L};
  // A chunk from `load` can claim to be any file.
  const Fence *fence = script_context(L)->fence;
  source.script_is_readable = source.script && (!fence || fence_holds(fence, source.script));
  if (is_path) {
    source.path = script_push_path(L, index, PATH_READ);
  } else {
    source.text = given;
    source.folder = script_folder(L);
  }
  Error error;
  Glsl *glsl = glsl_create(gpu_glsl(script_context(L)->gpu), &source, &error);
  require_success(L, glsl, &error);
  return glsl;
}
