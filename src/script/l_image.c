// Images: pixels in memory, from a file or a texture.
#include "asset/image_compare.h"
#include "script/arguments.h"
#include "script/objects.h"

const HandleType image_type = {"image", "Image"};

static void finish(void *self) {
  image_free(&((Picture *)self)->image);
}

Image *push_image(lua_State *L) {
  handle_new(L, &image_type);
  Picture *picture = object_new(sizeof *picture, finish);
  handle_adopt(L, picture, NULL);
  return &picture->image;
}

static const Image *self(lua_State *L) {
  return &((Picture *)handle_self(L, &image_type))->image;
}

static int load(lua_State *L) {
  const char *path = script_push_path(L, 1, PATH_READ);
  Image *image = push_image(L);
  Error error;
  require_success(L, image_load(image, path, &error), &error);
  script_charge(L, image_bytes(image));
  return 1;
}

static int get_size(lua_State *L) {
  const Image *image = self(L);
  lua_pushinteger(L, image->width);
  lua_pushinteger(L, image->height);
  return 2;
}

// A place inside a pixel means that pixel.
static size_t check_coordinate(lua_State *L, int index, const char *name, uint32_t size) {
  double place = lua_type(L, index) == LUA_TNUMBER ? lua_tonumber(L, index) : -1;
  if (!(place >= 0 && place < size)) reject(L, index, name, "from 0 to %u", size - 1);
  return (size_t)place;
}

static int get_pixel(lua_State *L) {
  const Image *image = self(L);
  size_t x = check_coordinate(L, 2, "x", image->width);
  size_t first = 4 * (check_coordinate(L, 3, "y", image->height) * image->width + x);
  for (size_t i = first; i < first + 4; i++)
    lua_pushnumber(L, image->is_float ? ((const float *)image->pixels)[i]
                                      : ((const uint8_t *)image->pixels)[i] / 255.0);
  return 4;
}

static int get_bytes(lua_State *L) {
  const Image *image = self(L);
  lua_pushlstring(L, image->pixels, image_bytes(image));
  return 1;
}

static int is_float(lua_State *L) {
  lua_pushboolean(L, self(L)->is_float);
  return 1;
}

static Likeness check_likeness(lua_State *L, const Image *image) {
  Likeness likeness = {.tolerance = optional_finite(L, 3, "tolerance", 0)};
  if (likeness.tolerance < 0) reject(L, 3, "tolerance", "a number, 0 or more");
  const Picture *picture = handle_test(L, 2, &image_type);
  if (!picture) {
    check_color(L, 2, "what is not an image", likeness.color);
    return likeness;
  }
  const Image *other = likeness.other = &picture->image;
  if (other->width != image->width || other->height != image->height)
    script_fail(L, "an image of %ux%u cannot be compared with one of %ux%u", image->width,
                image->height, other->width, other->height);
  return likeness;
}

static int compare(lua_State *L) {
  const Image *image = self(L);
  Likeness likeness = check_likeness(L, image);
  size_t first = 0;
  size_t count = image_count_unlike(image, &likeness, &first);
  lua_pushinteger(L, (lua_Integer)count);
  if (count == 0) return 1;
  lua_pushinteger(L, (lua_Integer)(first % image->width));
  lua_pushinteger(L, (lua_Integer)(first / image->width));
  return 3;
}

static int difference(lua_State *L) {
  const Image *image = self(L);
  Likeness likeness = check_likeness(L, image);
  Image *marked = push_image(L);
  Error error;
  require_success(L, image_mark_unlike(marked, image, &likeness, &error), &error);
  script_charge(L, image_bytes(marked));
  return 1;
}

static int save(lua_State *L) {
  const Image *image = self(L);
  Error error;
  require_success(L, image_save_png(image, script_push_path(L, 2, PATH_WRITE), &error), &error);
  return 0;
}

static int release(lua_State *L) {
  return handle_release(L, &image_type);
}

void image_open(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"size", get_size},     {"pixel", get_pixel}, {"bytes", get_bytes},
      {"is_float", is_float}, {"compare", compare}, {"difference", difference},
      {"save", save},         {"release", release}, {0}};
  handle_register(L, &image_type, methods, NULL);
  luaL_setfuncs(L, (luaL_Reg[]){{"load_image", load}, {0}}, 0);
}
