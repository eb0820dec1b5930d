// Fonts, a glyph at a time. lua/mote/text/ lays them out and keeps their atlases.
#include "asset/font.h"
#include "script/arguments.h"
#include "script/objects.h"

static const HandleType font_type = {"font", "Font"};

typedef struct HeldFont {
  Object object;
  Font font;
} HeldFont;

static void finish(void *self) {
  font_free(&((HeldFont *)self)->font);
}

static Font *push_font(lua_State *L) {
  handle_new(L, &font_type);
  HeldFont *held = object_new(sizeof *held, finish);
  handle_adopt(L, held, NULL);
  return &held->font;
}

static Font *self(lua_State *L) {
  return &((HeldFont *)handle_self(L, &font_type))->font;
}

static int load(lua_State *L) {
  const char *path = script_push_path(L, 1, PATH_READ);
  Font *font = push_font(L);
  Error error;
  require_success(L, font_load(font, path, &error), &error);
  script_charge(L, font->bytes.length);
  return 1;
}

// Each is made once, so that all scripts share its glyphs.
static int get_built_in(lua_State *L) {
  static const char *const names[] = {"sans", "mono", NULL};
  const char *const *name = &names[lua_isnoneornil(L, 1) ? 0 : check_choice(L, 1, "font", names)];
  lua_rawgetp(L, LUA_REGISTRYINDEX, name);
  if (handle_peek(L, -1, &font_type)) return 1;
  Error error;
  require_success(L, font_load_embedded(push_font(L), *name, &error), &error);
  lua_pushvalue(L, -1);
  lua_rawsetp(L, LUA_REGISTRYINDEX, name);
  return 1;
}

static uint32_t check_codepoint(lua_State *L, int index) {
  return (uint32_t)check_whole(L, index, "a code point", 0, 0x10ffff);
}

static int get_metrics(lua_State *L) {
  const Font *font = self(L);
  lua_pushnumber(L, font->ascent);
  lua_pushnumber(L, font->descent);
  return 2;
}

static int get_glyph(lua_State *L) {
  Font *font = self(L);
  Glyph glyph;
  Error error;
  require_success(L, font_glyph(font, check_codepoint(L, 2), &glyph, &error), &error);
  lua_newtable(L);
  set_number(L, "advance", glyph.advance);
  set_number(L, "left", glyph.left);
  set_number(L, "top", glyph.top);
  set_integer(L, "width", glyph.width);
  set_integer(L, "height", glyph.height);
  lua_pushlstring(L, (const char *)glyph.field, (size_t)glyph.width * glyph.height);
  lua_setfield(L, -2, "field");
  return 1;
}

static int get_kerning(lua_State *L) {
  const Font *font = self(L);
  uint32_t left = check_codepoint(L, 2);
  lua_pushnumber(L, font_kerning(font, left, check_codepoint(L, 3)));
  return 1;
}

static int release(lua_State *L) {
  return handle_release(L, &font_type);
}

void font_open(lua_State *L) {
  static const luaL_Reg methods[] = {{"metrics", get_metrics},
                                     {"glyph", get_glyph},
                                     {"kerning", get_kerning},
                                     {"release", release},
                                     {0}};
  handle_register(L, &font_type, methods, NULL);
  luaL_setfuncs(L, (luaL_Reg[]){{"load_font", load}, {"font", get_built_in}, {0}}, 0);
}
