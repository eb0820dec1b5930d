#include "script/arguments.h"

#include "base/suggest.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char vector_keys[5]; // their addresses, by the number of components

const char *article_for(const char *noun) {
  return noun[0] && strchr("aeio", noun[0]) ? "an" : "a";
}

// In the words of lua/mote/check.lua.
static void describe(lua_State *L, int index, char *words, size_t size) {
  int type = lua_type(L, index);
  const char *kind = lua_typename(L, type);
  if (type == LUA_TNONE || type == LUA_TNIL) {
    snprintf(words, size, "nil");
  } else if (type == LUA_TBOOLEAN) {
    snprintf(words, size, "%s", lua_toboolean(L, index) ? "true" : "false");
  } else if (type == LUA_TNUMBER) {
    double number = lua_tonumber(L, index);
    snprintf(words, size, isnan(number) ? "NaN" : "%.14g", number);
  } else if (type == LUA_TSTRING) {
    snprintf(words, size, "\"%.60s\"", lua_tostring(L, index));
  } else if (luaL_getmetafield(L, index, "__name") == LUA_TSTRING) {
    snprintf(words, size, "%s %s", article_for(lua_tostring(L, -1)), lua_tostring(L, -1));
  } else if (type == LUA_TTABLE && lua_rawlen(L, index) > 0) {
    snprintf(words, size, "a list of %llu", lua_rawlen(L, index));
  } else {
    snprintf(words, size, "a %s", kind);
  }
}

void reject(lua_State *L, int index, const char *name, const char *wanted, ...) {
  char right[256], given[128];
  va_list arguments;
  va_start(arguments, wanted);
  vsnprintf(right, sizeof right, wanted, arguments);
  va_end(arguments);
  describe(L, lua_absindex(L, index), given, sizeof given);
  script_fail(L, "%s must be %s, not %s", name, right, given);
}

void require_success(lua_State *L, bool succeeded, const Error *error) {
  if (!succeeded) script_raise(L, error);
}

static bool is_finite(lua_State *L, int index) {
  return lua_type(L, index) == LUA_TNUMBER && fabs(lua_tonumber(L, index)) <= FLT_MAX;
}

float check_finite(lua_State *L, int index, const char *name) {
  if (!is_finite(L, index)) reject(L, index, name, "a finite number");
  return (float)lua_tonumber(L, index);
}

float optional_finite(lua_State *L, int index, const char *name, float otherwise) {
  return lua_isnoneornil(L, index) ? otherwise : check_finite(L, index, name);
}

lua_Integer check_whole(lua_State *L, int index, const char *name, lua_Integer least,
                        lua_Integer most) {
  int whole = 0;
  lua_Integer value = lua_type(L, index) == LUA_TNUMBER ? lua_tointegerx(L, index, &whole) : 0;
  if (!whole || value < least || value > most)
    reject(L, index, name, "a whole number from %lld to %lld", least, most);
  return value;
}

uint32_t check_count(lua_State *L, int index, const char *name) {
  return (uint32_t)check_whole(L, index, name, 0, INT32_MAX);
}

uint32_t optional_count(lua_State *L, int index, const char *name, uint32_t otherwise) {
  return lua_isnoneornil(L, index) ? otherwise : check_count(L, index, name);
}

bool check_boolean(lua_State *L, int index, const char *name) {
  if (!lua_isboolean(L, index)) reject(L, index, name, "true or false");
  return lua_toboolean(L, index);
}

const char *check_string(lua_State *L, int index, const char *name) {
  if (lua_type(L, index) != LUA_TSTRING) reject(L, index, name, "a string");
  size_t length = 0;
  const char *string = lua_tolstring(L, index, &length);
  if (strlen(string) != length) script_fail(L, "%s cannot hold a zero byte", name);
  return string;
}

int check_choice(lua_State *L, int index, const char *name, const char *const *choices) {
  Error error;
  int choice = name_index(check_string(L, index, name), choices, name, &error);
  require_success(L, choice >= 0, &error);
  return choice;
}

void check_table(lua_State *L, int index, const char *name) {
  if (!lua_istable(L, index)) reject(L, index, name, "a table");
}

void default_to_table(lua_State *L, int index, const char *name) {
  if (lua_gettop(L) < index) lua_settop(L, index);
  if (lua_isnil(L, index)) {
    lua_newtable(L);
    lua_replace(L, index);
  }
  check_table(L, index, name);
}

size_t check_list(lua_State *L, int index, const char *name) {
  if (!lua_istable(L, index)) reject(L, index, name, "a list");
  index = lua_absindex(L, index);
  lua_Unsigned length = lua_rawlen(L, index);
  if (length > INT32_MAX) reject(L, index, name, "a list without holes");
  // Walking from the last item meets the named keys, at no cost for a long list.
  if (length > 0)
    lua_pushinteger(L, (lua_Integer)length);
  else
    lua_pushnil(L);
  for (; lua_next(L, index); lua_pop(L, 1))
    if (lua_type(L, -2) == LUA_TSTRING)
      script_fail(L, "%s must be a list, but has the key '%s'", name, lua_tostring(L, -2));
  return (size_t)length;
}

static void read_components(lua_State *L, int index, const char *name, size_t count,
                            float *vector) {
  for (size_t i = 0; i < count; i++) {
    lua_rawgeti(L, index, (lua_Integer)i + 1);
    if (!is_finite(L, -1))
      reject(L, -2, lua_pushfstring(L, "component %d of %s", (int)i + 1, name), "a finite number");
    vector[i] = (float)lua_tonumber(L, -1);
    lua_pop(L, 1);
  }
}

void check_vector(lua_State *L, int index, const char *name, size_t count, float *vector) {
  if (!lua_istable(L, index) || lua_rawlen(L, index) != count)
    reject(L, index, name, "a vector of %zu numbers", count);
  read_components(L, index, name, count, vector);
}

bool parse_color(const char *text, size_t length, float color[4]) {
  if ((length != 7 && length != 9) || text[0] != '#') return false;
  for (size_t i = 1; i < length; i++)
    if (!isxdigit((unsigned char)text[i])) return false;
  unsigned long digits = strtoul(text + 1, NULL, 16);
  if (length == 7) digits = digits << 8 | 0xff;
  for (int i = 0; i < 4; i++) color[i] = (float)(digits >> (24 - 8 * i) & 0xff) / 255;
  return true;
}

// Glow can be this bright, but is seldom written in whole numbers.
void warn_of_byte_color(lua_State *L, const float color[4]) {
  float most = fmaxf(color[0], fmaxf(color[1], color[2]));
  bool is_whole = true;
  for (int i = 0; i < 3; i++) is_whole &= color[i] == floorf(color[i]);
  if (most >= 16 && most <= 255 && is_whole) script_warn(L, "colours run from 0 to 1, not to 255");
}

void check_color(lua_State *L, int index, const char *name, float color[4]) {
  size_t length = lua_rawlen(L, index);
  if (lua_istable(L, index) && (length == 3 || length == 4)) {
    color[3] = 1;
    read_components(L, index, name, length, color);
    warn_of_byte_color(L, color);
  } else if (lua_type(L, index) != LUA_TSTRING ||
             !parse_color(lua_tostring(L, index), length, color)) {
    reject(L, index, name, "a colour: {r, g, b[, a]} or \"#rrggbb[aa]\"");
  }
}

void push_float(lua_State *L, float value) {
  char digits[32];
  snprintf(digits, sizeof digits, "%.*g", FLT_DIG, value);
  double brief = strtod(digits, NULL);
  lua_pushnumber(L, (float)brief == value ? brief : value);
}

void push_vector(lua_State *L, const float *vector, size_t count) {
  lua_createtable(L, (int)count, 0);
  for (size_t i = 0; i < count; i++) {
    lua_pushnumber(L, vector[i]);
    lua_rawseti(L, -2, (lua_Integer)i + 1);
  }
  if (count >= sizeof vector_keys) return;
  lua_rawgetp(L, LUA_REGISTRYINDEX, &vector_keys[count]);
  lua_setmetatable(L, -2);
}

int set_vector_types(lua_State *L) {
  lua_settop(L, 3);
  for (int count = 4; count >= 2; count--) {
    check_table(L, -1, "a metatable");
    lua_rawsetp(L, LUA_REGISTRYINDEX, &vector_keys[count]);
  }
  return 0;
}

int push_field(lua_State *L, int table, const char *key) {
  table = lua_absindex(L, table);
  luaL_checkstack(L, LUA_MINSTACK, key);
  lua_pushstring(L, key);
  if (lua_rawget(L, table) != LUA_TNIL) return lua_gettop(L);
  lua_pop(L, 1);
  return 0;
}

const char *key_at(lua_State *L, int keys, size_t place) {
  lua_rawgeti(L, keys, (lua_Integer)place + 1);
  const char *key = lua_tostring(L, -1);
  lua_pop(L, 1);
  return key;
}

// The key is under its value, which is on top of the stack.
static void insert_key(lua_State *L, int keys, size_t count) {
  const char *key = check_string(L, -2, "a name");
  size_t place = count;
  for (; place > 0 && strcmp(key_at(L, keys, place - 1), key) > 0; place--) {
    lua_rawgeti(L, keys, (lua_Integer)place);
    lua_rawseti(L, keys, (lua_Integer)place + 1);
  }
  lua_pushvalue(L, -2);
  lua_rawseti(L, keys, (lua_Integer)place + 1);
}

size_t push_sorted_keys(lua_State *L, int table, const char *name, size_t listed) {
  enum { MOST_KEYS = 4096 };
  table = lua_absindex(L, table);
  check_table(L, table, name);
  luaL_checkstack(L, LUA_MINSTACK, name);
  lua_newtable(L);
  int keys = lua_gettop(L);
  size_t count = 0;
  for (lua_pushnil(L); lua_next(L, table); lua_pop(L, 1)) {
    if (lua_isinteger(L, -2) && (lua_Unsigned)lua_tointeger(L, -2) - 1 < listed) continue;
    if (lua_type(L, -2) != LUA_TSTRING) reject(L, table, name, "a table of named values");
    if (count == MOST_KEYS) script_fail(L, "%s can have at most %d names", name, MOST_KEYS);
    insert_key(L, keys, count++);
  }
  return count;
}

void set_number(lua_State *L, const char *key, double value) {
  lua_pushnumber(L, value);
  lua_setfield(L, -2, key);
}

void set_integer(lua_State *L, const char *key, uint64_t value) {
  lua_pushinteger(L, (lua_Integer)value);
  lua_setfield(L, -2, key);
}

void set_string(lua_State *L, const char *key, const char *value) {
  lua_pushstring(L, value);
  lua_setfield(L, -2, key);
}

void set_vector(lua_State *L, const char *key, const float *vector, size_t count) {
  push_vector(L, vector, count);
  lua_setfield(L, -2, key);
}
