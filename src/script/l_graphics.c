// The methods of `g`.
#include "base/color.h"
#include "script/arguments.h"
#include "script/objects.h"

#include <cglm/cglm.h>

const HandleType graphics_type = {"g", "Graphics",
                                  "this g belongs to a draw that has ended: use the one that each "
                                  "call of mote.draw is given"};

static Target *target_of(lua_State *L) {
  return handle_self(L, &graphics_type);
}

CommandList *graphics_self(lua_State *L) {
  return &target_of(L)->commands;
}

// A colour, or its channels as separate numbers.
static void check_color_arguments(lua_State *L, const char *name, float color[4]) {
  if (lua_type(L, 2) != LUA_TNUMBER || lua_gettop(L) < 4) {
    check_color(L, 2, name, color);
    return;
  }
  for (int i = 0; i < 3; i++) color[i] = check_finite(L, 2 + i, name);
  color[3] = optional_finite(L, 5, name, 1);
  warn_of_byte_color(L, color);
}

// A vector, or its components as separate numbers. z may be left out.
static void check_xyz(lua_State *L, int index, const char *name, float usual_z, vec3 vector) {
  vector[2] = usual_z;
  if (lua_istable(L, index)) {
    check_vector(L, index, name, lua_rawlen(L, index) == 2 ? 2 : 3, vector);
    return;
  }
  vector[0] = check_finite(L, index, "x");
  vector[1] = check_finite(L, index + 1, "y");
  vector[2] = optional_finite(L, index + 2, "z", usual_z);
}

static int background(lua_State *L) {
  CommandList *list = graphics_self(L);
  vec4 color;
  check_color_arguments(L, "the background", color);
  glm_vec4_ucopy(color, list->background);
  return 0;
}

static int ambient(lua_State *L) {
  CommandList *list = graphics_self(L);
  vec4 color;
  check_color_arguments(L, "the ambient light", color);
  glm_vec4_ucopy(color, list->ambient);
  return 0;
}

static int character_ambient(lua_State *L) {
  Environment *environment = &graphics_self(L)->environment;
  vec4 color;
  check_color_arguments(L, "the ambient light", color);
  color_to_linear(color, color);
  glm_vec3_copy(color, environment->character_ambient);
  environment->has_character_ambient = 1;
  return 0;
}

static int camera(lua_State *L) {
  CommandList *list = graphics_self(L);
  list->camera = check_camera(L, 2);
  return 0;
}

static int get_camera(lua_State *L) {
  const CommandList *list = graphics_self(L);
  lua_settop(L, 2);
  if (lua_isnil(L, 2)) lua_newtable(L);
  check_table(L, -1, "into");
  fill_camera(L, &list->camera);
  return 1;
}

static int screen(lua_State *L) {
  CommandList *list = graphics_self(L);
  bool wanted = lua_isnoneornil(L, 2) || check_boolean(L, 2, "what g:screen is given");
  list->layer = wanted ? LAYER_SCREEN : LAYER_WORLD;
  glm_mat4_identity(list->pen.transform);
  return 0;
}

static int push(lua_State *L) {
  Error error;
  require_success(L, commands_push(graphics_self(L), &error), &error);
  return 0;
}

static int pop(lua_State *L) {
  Error error;
  require_success(L, commands_pop(graphics_self(L), &error), &error);
  return 0;
}

static int translate(lua_State *L) {
  Pen *pen = &graphics_self(L)->pen;
  vec3 offset;
  check_xyz(L, 2, "the offset", 0, offset);
  glm_translate(pen->transform, offset);
  return 0;
}

static int rotate(lua_State *L) {
  Pen *pen = &graphics_self(L)->pen;
  if (lua_istable(L, 2)) {
    versor turn;
    check_vector(L, 2, "a quaternion", 4, turn);
    glm_quat_normalize(turn);
    glm_quat_rotate(pen->transform, turn, pen->transform);
    return 0;
  }
  float angle = check_finite(L, 2, "the angle");
  vec3 axis = {0, 0, 1};
  if (!lua_isnoneornil(L, 3)) check_xyz(L, 3, "the axis", 0, axis);
  float length = glm_vec3_norm(axis);
  if (!isnormal(length)) script_fail(L, "the axis of a rotation must have a length");
  glm_vec3_divs(axis, length, axis);
  glm_rotate(pen->transform, angle, axis);
  return 0;
}

static int scale(lua_State *L) {
  Pen *pen = &graphics_self(L)->pen;
  vec3 factors;
  if (lua_istable(L, 2) || !lua_isnoneornil(L, 3))
    check_xyz(L, 2, "the scale", 1, factors);
  else
    glm_vec3_fill(factors, check_finite(L, 2, "the scale"));
  glm_scale(pen->transform, factors);
  return 0;
}

static int transform(lua_State *L) {
  Pen *pen = &graphics_self(L)->pen;
  mat4 matrix;
  check_vector(L, 2, "a matrix", 16, (float *)matrix);
  if (matrix[0][3] != 0 || matrix[1][3] != 0 || matrix[2][3] != 0 ||
      fabsf(matrix[3][3] - 1) > 1e-4F)
    script_fail(L, "a matrix goes by columns, and its last row must be 0, 0, 0, 1");
  glm_mat4_mul(pen->transform, matrix, pen->transform);
  return 0;
}

static int get_transform(lua_State *L) {
  push_vector(L, (float *)graphics_self(L)->pen.transform, 16);
  return 1;
}

static int fill(lua_State *L) {
  CommandList *list = graphics_self(L);
  Buffer *colors = handle_test(L, 2, &buffer_type);
  if (colors) {
    Error error;
    require_success(L, commands_fill_buffer(list, colors, &error), &error);
    return 0;
  }
  float color[4];
  check_color_arguments(L, "the fill", color);
  commands_fill(list, color);
  return 0;
}

static int material(lua_State *L) {
  CommandList *list = graphics_self(L);
  bool given = !lua_isnoneornil(L, 2);
  commands_use_material(list, given ? handle_check(L, 2, &material_type, "the material") : NULL);
  return 0;
}

static int draw(lua_State *L) {
  CommandList *list = graphics_self(L);
  Geometry *geometry = handle_check(L, 2, &geometry_type, "what is drawn");
  float data[4] = {0};
  if (lua_istable(L, 3))
    check_vector(L, 3, "the data", 4, data);
  else
    for (int i = 0; i < 4 && 3 + i <= lua_gettop(L); i++)
      data[i] = optional_finite(L, 3 + i, "the data", 0);
  Error error;
  require_success(L, commands_mesh(list, geometry, data, &error), &error);
  return 0;
}

static int particles(lua_State *L) {
  CommandList *list = graphics_self(L);
  SetDraw set = {handle_check(L, 2, &particles_type, "the particles")};
  Geometry *geometry = handle_check(L, 3, &geometry_type, "the geometry at each particle");
  set.origin = script_origin(L);
  Error error;
  require_success(L, commands_set(list, geometry, commands_look(list), set, &error), &error);
  return 0;
}

// The functions wait in a list that hangs from `g`, where target:draw finds them.
static int post(lua_State *L) {
  graphics_self(L);
  if (!lua_isfunction(L, 2)) reject(L, 2, "a post effect", "a function");
  if (lua_getiuservalue(L, 1, 1) != LUA_TTABLE) {
    lua_newtable(L);
    lua_pushvalue(L, -1);
    lua_setiuservalue(L, 1, 1);
  }
  lua_pushvalue(L, 2);
  lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
  return 0;
}

static int get_size(lua_State *L) {
  const Target *target = target_of(L);
  lua_pushnumber(L, (float)target->width / target->pixel_scale);
  lua_pushnumber(L, (float)target->height / target->pixel_scale);
  return 2;
}

static int is_screen(lua_State *L) {
  lua_pushboolean(L, graphics_self(L)->layer == LAYER_SCREEN);
  return 1;
}

void graphics_open(lua_State *L) {
  static const luaL_Reg methods[] = {{"background", background},
                                     {"ambient", ambient},
                                     {"camera", camera},
                                     {"get_camera", get_camera},
                                     {"light", graphics_light},
                                     {"character_ambient", character_ambient},
                                     {"fog", graphics_fog},
                                     {"height_fog", graphics_height_fog},
                                     {"screen", screen},
                                     {"is_screen", is_screen},
                                     {"size", get_size},
                                     {"push", push},
                                     {"pop", pop},
                                     {"translate", translate},
                                     {"rotate", rotate},
                                     {"scale", scale},
                                     {"transform", transform},
                                     {"get_transform", get_transform},
                                     {"fill", fill},
                                     {"material", material},
                                     {"draw", draw},
                                     {"particles", particles},
                                     {"sprites", graphics_sprites},
                                     {"post", post},
                                     {"commands", graphics_commands},
                                     {0}};
  handle_register(L, &graphics_type, methods, NULL);
}
