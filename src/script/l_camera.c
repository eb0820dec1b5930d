// A camera as a table, and the way between the world and its picture.
#include "script/fields.h"
#include "script/objects.h"

#define MEMBER(member, kind)                                                                       \
  { #member, FIELD_##kind, offsetof(Camera, member) }

static const Field fields[] = {
    MEMBER(position, VEC3), MEMBER(target, VEC3),        MEMBER(up, VEC3),
    MEMBER(fov, POSITIVE),  MEMBER(near, FINITE),        MEMBER(far, POSITIVE),
    MEMBER(orbit, BOOLEAN), MEMBER(ortho, NOT_NEGATIVE), {0}};

Camera check_camera(lua_State *L, int index) {
  Camera camera = default_camera;
  fields_read(L, index, fields, &camera);
  Error error;
  require_success(L, camera_check(&camera, &error), &error);
  return camera;
}

// Writes into the vector that is there, so that a camera can be read each frame without garbage.
static void fill_vector(lua_State *L, const char *key, const float vector[3]) {
  if (lua_getfield(L, -1, key) != LUA_TTABLE) {
    lua_pop(L, 1);
    set_vector(L, key, vector, 3);
    return;
  }
  for (int i = 0; i < 3; i++) {
    lua_pushnumber(L, vector[i]);
    lua_rawseti(L, -2, i + 1);
  }
  lua_pop(L, 1);
}

void fill_camera(lua_State *L, const Camera *camera) {
  Camera whole = *camera; // the table's metamethods could change the original
  whole.far = camera_far(camera);
  for (const Field *field = fields; field->name; field++) {
    if (field->kind == FIELD_VEC3) {
      fill_vector(L, field->name, (const float *)(const void *)((char *)&whole + field->offset));
      continue;
    }
    if (field->offset == offsetof(Camera, ortho) && whole.ortho == 0)
      lua_pushnil(L);
    else
      field_push(L, field, &whole);
    lua_setfield(L, -2, field->name);
  }
}

static void check_picture_size(lua_State *L, int index, vec2 size) {
  for (int axis = 0; axis < 2; axis++) {
    const char *name = axis ? "height" : "width";
    size[axis] = check_finite(L, index + axis, name);
    if (size[axis] <= 0) reject(L, index + axis, name, "a number above 0");
  }
}

static int ray(lua_State *L) {
  Camera camera = check_camera(L, 1);
  vec2 place = {check_finite(L, 2, "x"), check_finite(L, 3, "y")}, size;
  check_picture_size(L, 4, size);
  vec3 origin, direction;
  camera_ray(&camera, place, size, origin, direction);
  push_vector(L, origin, 3);
  push_vector(L, direction, 3);
  return 2;
}

static int project(lua_State *L) {
  Camera camera = check_camera(L, 1);
  vec3 point, place;
  vec2 size;
  check_vector(L, 2, "the point", 3, point);
  check_picture_size(L, 3, size);
  camera_project(&camera, point, size, place);
  for (int axis = 0; axis < 3; axis++) lua_pushnumber(L, place[axis]);
  return 3;
}

void camera_open(lua_State *L) {
  luaL_setfuncs(L, (luaL_Reg[]){{"camera_ray", ray}, {"camera_project", project}, {0}}, 0);
}
