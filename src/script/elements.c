#include "script/elements.h"

#include "base/text.h"
#include "script/handle.h"

static bool may_be_color(const char *name, ElementType type) {
  return type == ELEMENT_VEC4 && !string_equal(name, "rotation") && !string_equal(name, "region");
}

// NaN and the infinities are data like any other.
static bool read_word(lua_State *L, int index, ElementType type, Word *word) {
  return lua_type(L, index) == LUA_TNUMBER && word_from_number(word, type, lua_tonumber(L, index));
}

static bool read_element(lua_State *L, int index, const char *name, ElementType type, Word *words) {
  size_t components = element_components(type);
  if (components == 1) return read_word(L, index, type, words);
  size_t length = lua_rawlen(L, index);
  if (lua_type(L, index) == LUA_TSTRING)
    return may_be_color(name, type) && parse_color(lua_tostring(L, index), length, &words->f);
  if (!lua_istable(L, index)) return false;
  if (length == 3 && may_be_color(name, type))
    words[3].f = 1;
  else if (length != components)
    return false;
  bool good = true;
  for (size_t i = 0; good && i < length; i++) {
    lua_rawgeti(L, index, (lua_Integer)i + 1);
    good = read_word(L, -1, type, &words[i]);
    lua_pop(L, 1);
  }
  return good;
}

static const char *wanted_as(ElementType type) {
  static const char *const words[] = {"a number",
                                      "a vec2 of numbers",
                                      "a vec3 of numbers",
                                      "a vec4 of numbers",
                                      "a whole number that fits an int",
                                      "a whole number that fits a uint"};
  return words[type];
}

static int first_type(lua_State *L, int list) {
  int type = lua_rawgeti(L, list, 1);
  lua_pop(L, 1);
  return type;
}

static Elements check_packed(lua_State *L, int index, const char *name, ElementType type) {
  size_t length = 0;
  const void *bytes = lua_tolstring(L, index, &length);
  if (length % element_bytes(type) != 0)
    script_fail(L, "%s has %zu bytes, which is no whole number of %s (%zu bytes each)", name,
                length, element_type_names[type], element_bytes(type));
  return (Elements){bytes, length / element_bytes(type)};
}

Elements check_elements(lua_State *L, int index, const char *name, ElementType type) {
  index = lua_absindex(L, index);
  if (lua_type(L, index) == LUA_TSTRING) return check_packed(L, index, name, type);
  if (!lua_istable(L, index)) reject(L, index, name, "a list or a packed string");
  size_t length = check_list(L, index, name);
  size_t components = element_components(type);
  bool flat = components > 1 && first_type(L, index) == LUA_TNUMBER;
  if (flat && length % components != 0)
    script_fail(L, "%s has %zu numbers, which is no whole number of %s", name, length,
                element_type_names[type]);

  ElementType item = flat ? ELEMENT_FLOAT : type;
  Word *words = script_scope(L, length * element_bytes(item), NULL);
  for (size_t i = 0; i < length; i++) {
    lua_rawgeti(L, index, (lua_Integer)i + 1);
    if (!read_element(L, lua_gettop(L), name, item, words + i * element_components(item)))
      reject(L, -2, lua_pushfstring(L, "item %d of %s", (int)i + 1, name), "%s", wanted_as(item));
    lua_pop(L, 1);
  }
  return (Elements){words, flat ? length / components : length};
}

bool is_one_element(lua_State *L, int index, const char *name, ElementType type) {
  size_t length = lua_rawlen(L, index);
  if (lua_type(L, index) == LUA_TSTRING) return length % 4 != 0 && *lua_tostring(L, index) == '#';
  if (!lua_istable(L, index)) return true;
  size_t components = element_components(type);
  return components > 1 && first_type(L, index) == LUA_TNUMBER &&
         (length == components || (length == 3 && may_be_color(name, type)));
}

Element check_element(lua_State *L, int index, const char *name, ElementType type) {
  index = lua_absindex(L, index);
  Element element = {0};
  if (string_equal(name, "scale") && read_word(L, index, type, element.words))
    element.words[1] = element.words[2] = element.words[3] = element.words[0];
  else if (!read_element(L, index, name, type, element.words))
    reject(L, index, name, "%s%s", wanted_as(type), may_be_color(name, type) ? " or a colour" : "");
  return element;
}

ElementType infer_element_type(lua_State *L, int index, const char *name, size_t count) {
  index = lua_absindex(L, index);
  size_t numbers = lua_type(L, index) == LUA_TSTRING ? lua_rawlen(L, index) / sizeof(Word)
                                                     : check_list(L, index, name);
  size_t components = count ? numbers / count : 1;
  if (lua_istable(L, index)) {
    int type = lua_rawgeti(L, index, 1);
    if (type == LUA_TSTRING) components = 4;
    if (type == LUA_TTABLE) components = lua_rawlen(L, -1);
    lua_pop(L, 1);
  }
  if (components < 1 || components > 4)
    script_fail(L, "%s must have from 1 to 4 numbers for each of %zu vertices", name, count);
  return (ElementType)(ELEMENT_FLOAT + components - 1);
}

void push_elements(lua_State *L, ElementType type, const Word *words, size_t count) {
  size_t components = element_components(type);
  lua_createtable(L, (int)count, 0);
  for (size_t i = 0; i < count; i++, words += components) {
    if (components > 1)
      push_vector(L, &words->f, components);
    else if (type == ELEMENT_FLOAT)
      lua_pushnumber(L, words->f);
    else
      lua_pushinteger(L, (lua_Integer)word_to_number(*words, type));
    lua_rawseti(L, -2, (lua_Integer)i + 1);
  }
}
