// mote.texture
#include "script/elements.h"
#include "script/fields.h"
#include "script/objects.h"

const HandleType texture_type = {"texture", "Texture"};

#define SAMPLING_FIELDS                                                                            \
  {"filter", FIELD_CHOICE, offsetof(TextureSpec, filter), filter_names}, {                         \
    "wrap", FIELD_CHOICE, offsetof(TextureSpec, wrap), wrap_names                                  \
  }

size_t check_size_option(lua_State *L, int options, size_t most_axes, uint32_t size[3]) {
  int given = push_field(L, options, "size");
  if (!given) script_fail(L, "the options need a size: {width, height}");
  size_t axes = lua_istable(L, given) ? lua_rawlen(L, given) : 0;
  if (axes < 2 || axes > most_axes)
    reject(L, given, "size", most_axes > 2 ? "{width, height[, depth]}" : "{width, height}");
  for (size_t i = 0; i < axes; i++, lua_pop(L, 1)) {
    lua_rawgeti(L, given, (lua_Integer)i + 1);
    size[i] = (uint32_t)check_whole(L, -1, "each side of size", 1, INT32_MAX);
  }
  lua_pop(L, 1);
  return axes;
}

static size_t layer_texels(const Texture *texture) {
  return (size_t)texture->spec.width * texture->spec.height;
}

static void write_image(lua_State *L, Texture *texture, uint32_t layer, const Image *image) {
  const TextureSpec *spec = &texture->spec;
  if (image->width != spec->width || image->height != spec->height)
    script_fail(L, "the image is %ux%u, but the texture is %ux%u", image->width, image->height,
                spec->width, spec->height);
  if (spec->format == FORMAT_R32UI)
    script_fail(L, "an image cannot be written to an r32ui texture");
  texture_write(texture, layer, image->is_float ? TEXEL_FLOAT : TEXEL_BYTE, image->pixels);
}

// Texels with only the format's own channels, each `channel_bytes` wide.
typedef struct Texels {
  const uint8_t *bytes;
  size_t count, channel_bytes;
  TexelType type;
} Texels;

static Texels check_texels(lua_State *L, int index, Format format) {
  size_t channels = format_channels(format);
  if (lua_type(L, index) == LUA_TSTRING && format_texel_type(format) == TEXEL_BYTE) {
    size_t length = lua_rawlen(L, index);
    if (length % channels != 0)
      script_fail(L, "pixels has %zu bytes, which is no whole number of RGBA pixels", length);
    return (Texels){(const uint8_t *)lua_tostring(L, index), length / channels, 1, TEXEL_BYTE};
  }
  bool whole = format == FORMAT_R32UI;
  ElementType type = whole ? ELEMENT_UINT : (ElementType)(ELEMENT_FLOAT + channels - 1);
  Elements given = check_elements(L, index, "pixels", type);
  return (Texels){(const uint8_t *)given.words, given.count, sizeof(Word),
                  whole ? TEXEL_UINT : TEXEL_FLOAT};
}

static const uint8_t *spread_to_rgba(lua_State *L, Texels texels, size_t channels) {
  if (channels == 4) return texels.bytes;
  size_t given = channels * texels.channel_bytes;
  size_t spread = 4 * texels.channel_bytes;
  uint8_t *rgba = script_scope(L, texels.count * spread, NULL);
  for (size_t i = 0; i < texels.count * given; i++)
    rgba[i / given * spread + i % given] = texels.bytes[i];
  return rgba;
}

// The data is for `layer`; without one, it may run on through all the others.
static void write_pixels(lua_State *L, int index, Texture *texture, uint32_t layer,
                         bool may_run_on) {
  if (texture->spec.format == FORMAT_DEPTH) script_fail(L, "depth is written only by drawing");
  const Picture *picture = handle_test(L, index, &image_type);
  if (picture) {
    write_image(L, texture, layer, &picture->image);
    return;
  }
  Texels texels = check_texels(L, index, texture->spec.format);
  size_t each = layer_texels(texture);
  if (texels.count != each && !(may_run_on && texels.count == each * texture->spec.depth))
    script_fail(L, "there are %zu pixels, but %ux%u needs %zu", texels.count, texture->spec.width,
                texture->spec.height, each);
  const uint8_t *rgba = spread_to_rgba(L, texels, format_channels(texture->spec.format));
  for (uint32_t i = 0; i < texels.count / each; i++)
    texture_write(texture, layer + i, texels.type, rgba + i * each * 4 * texels.channel_bytes);
}

static void read_shape(lua_State *L, const Picture *picture, TextureSpec *spec) {
  uint32_t size[3] = {picture ? picture->image.width : 0, picture ? picture->image.height : 0};
  bool solid = (!picture || push_field(L, 1, "size")) && check_size_option(L, 1, 3, size) == 3;
  if (solid && spec->depth) script_fail(L, "a texture has layers or a depth, but not both");
  spec->kind = spec->depth ? TEXTURE_ARRAY : TEXTURE_2D;
  if (solid) spec->kind = TEXTURE_3D;
  if (solid) spec->depth = size[2];
  spec->width = size[0];
  spec->height = size[1];
}

static int create(lua_State *L) {
  static const Field fields[] = {
      {"size"},
      {"pixels"},
      {"layers", FIELD_COUNT, offsetof(TextureSpec, depth)},
      {"format", FIELD_CHOICE, offsetof(TextureSpec, format), format_names},
      {"mipmaps", FIELD_BOOLEAN, offsetof(TextureSpec, mipmaps)},
      SAMPLING_FIELDS,
      {0}};
  check_table(L, 1, "the options");
  int pixels = push_field(L, 1, "pixels");
  const Picture *picture = pixels ? handle_test(L, pixels, &image_type) : NULL;
  TextureSpec spec = {.format = picture && picture->image.is_float ? FORMAT_RGBA32F : FORMAT_SRGB8};
  fields_read(L, 1, fields, &spec);
  if (spec.format == FORMAT_DEPTH) script_fail(L, "a texture of depth comes from target:depth()");
  read_shape(L, picture, &spec);

  Error error;
  handle_new(L, &texture_type);
  int handle = lua_gettop(L);
  Texture *texture = texture_create(script_context(L)->gpu, spec, &error);
  handle_adopt(L, texture, &error);
  if (pixels) write_pixels(L, pixels, texture, 0, true);
  lua_pushvalue(L, handle);
  return 1;
}

static uint32_t check_layer(lua_State *L, int index, const Texture *texture) {
  if (lua_isnoneornil(L, index)) return 0;
  return (uint32_t)check_whole(L, index, "the layer", 1, texture->spec.depth) - 1;
}

static int write_layer(lua_State *L) {
  Texture *texture = handle_self(L, &texture_type);
  write_pixels(L, 2, texture, check_layer(L, 3, texture), lua_isnoneornil(L, 3));
  return 0;
}

static int read_layer(lua_State *L) {
  Texture *texture = handle_self(L, &texture_type);
  uint32_t layer = check_layer(L, 2, texture);
  const TextureSpec *spec = &texture->spec;
  TexelType type = format_texel_type(spec->format);
  Image *image = push_image(L);
  Error error;
  require_success(L, image_create(image, spec->width, spec->height, type != TEXEL_BYTE, &error),
                  &error);
  texture_read(texture, layer, image->pixels);
  Word *words = image->pixels;
  for (size_t i = 0; type == TEXEL_UINT && i < 4 * layer_texels(texture); i++)
    words[i].f = (float)words[i].u;
  script_charge(L, image_bytes(image));
  return 1;
}

static int clear(lua_State *L) {
  Texture *texture = handle_self(L, &texture_type);
  bool whole = texture->spec.format == FORMAT_R32UI;
  size_t channels = format_channels(texture->spec.format);
  ElementType type = whole ? ELEMENT_UINT : (ElementType)(ELEMENT_FLOAT + channels - 1);
  Element value = lua_isnoneornil(L, 2) ? (Element){0} : check_element(L, 2, "the value", type);
  texture_clear(texture, whole ? TEXEL_UINT : TEXEL_FLOAT, &value);
  return 0;
}

static int set_sampling(lua_State *L) {
  static const Field fields[] = {SAMPLING_FIELDS, {0}};
  Texture *texture = handle_self(L, &texture_type);
  TextureSpec spec = texture->spec;
  fields_read(L, 2, fields, &spec);
  texture_set_sampling(texture, spec.filter, spec.wrap);
  lua_pushvalue(L, 1);
  return 1;
}

static int get_size(lua_State *L) {
  const TextureSpec *spec = &((Texture *)handle_self(L, &texture_type))->spec;
  lua_pushinteger(L, spec->width);
  lua_pushinteger(L, spec->height);
  if (spec->kind == TEXTURE_2D) return 2;
  lua_pushinteger(L, spec->depth);
  return 3;
}

static int get_format(lua_State *L) {
  lua_pushstring(L, format_names[((Texture *)handle_self(L, &texture_type))->spec.format]);
  return 1;
}

static int release(lua_State *L) {
  return handle_release(L, &texture_type);
}

void texture_open(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"write", write_layer}, {"read", read_layer},   {"clear", clear},     {"set", set_sampling},
      {"size", get_size},     {"format", get_format}, {"release", release}, {0}};
  handle_register(L, &texture_type, methods, NULL);
  luaL_setfuncs(L, (luaL_Reg[]){{"texture", create}, {0}}, 0);
}
