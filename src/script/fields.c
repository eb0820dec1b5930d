#include "script/fields.h"

#include "base/suggest.h"
#include "base/text.h"

#include <string.h>

static const Field *find(const Field *fields, const char *name) {
  for (; fields->name; fields++)
    if (string_equal(fields->name, name)) return fields;
  return NULL;
}

const Field *field_named(lua_State *L, const Field *fields, const char *name) {
  const Field *field = find(fields, name);
  if (field) return field;
  Suggestion suggestion = {.wrong = name};
  for (; fields->name; fields++) suggestion_offer(&suggestion, fields->name);
  Error error;
  suggestion_fail(&suggestion, "option", &error);
  script_raise(L, &error);
}

// Of several wrong keys it names the first in order, so that the message is the same each run.
static void check_keys(lua_State *L, int table, const Field *fields) {
  const char *unknown = NULL;
  for (lua_pushnil(L); lua_next(L, table); lua_pop(L, 1)) {
    if (lua_type(L, -2) != LUA_TSTRING) reject(L, table, "the options", "a table of named values");
    const char *key = check_string(L, -2, "an option's name");
    if (!find(fields, key) && (!unknown || strcmp(key, unknown) < 0)) unknown = key;
  }
  if (unknown) field_named(L, fields, unknown);
}

static float check_size(lua_State *L, int index, const Field *field) {
  bool may_be_zero = field->kind == FIELD_NOT_NEGATIVE;
  if (may_be_zero && !lua_toboolean(L, index)) return 0;
  float value = check_finite(L, index, field->name);
  if (value < 0 || (value == 0 && !may_be_zero))
    reject(L, index, field->name, may_be_zero ? "a number, 0 or more" : "a number above 0");
  return value;
}

static void read_field(lua_State *L, int index, const Field *field, void *member) {
  const char *name = field->name;
  switch (field->kind) {
  case FIELD_OTHER: break;
  case FIELD_FINITE: *(float *)member = check_finite(L, index, name); break;
  case FIELD_POSITIVE:
  case FIELD_NOT_NEGATIVE: *(float *)member = check_size(L, index, field); break;
  case FIELD_COUNT:
    *(uint32_t *)member = (uint32_t)check_whole(L, index, name, 1, INT32_MAX);
    break;
  case FIELD_BOOLEAN: *(bool *)member = check_boolean(L, index, name); break;
  case FIELD_VEC2: check_vector(L, index, name, 2, member); break;
  case FIELD_VEC3: check_vector(L, index, name, 3, member); break;
  case FIELD_COLOR: check_color(L, index, name, member); break;
  case FIELD_CHOICE: *(int *)member = check_choice(L, index, name, field->choices); break;
  }
}

void fields_read(lua_State *L, int table, const Field *fields, void *into) {
  table = lua_absindex(L, table);
  check_table(L, table, "the options");
  check_keys(L, table, fields);
  for (const Field *field = fields; field->name; field++) {
    int value = field->kind == FIELD_OTHER ? 0 : push_field(L, table, field->name);
    if (!value) continue;
    read_field(L, value, field, (char *)into + field->offset);
    lua_pop(L, 1);
  }
}

void field_push(lua_State *L, const Field *field, const void *from) {
  const void *member = (const char *)from + field->offset;
  switch (field->kind) {
  case FIELD_COUNT: lua_pushinteger(L, *(const uint32_t *)member); break;
  case FIELD_BOOLEAN: lua_pushboolean(L, *(const bool *)member); break;
  case FIELD_VEC2: push_vector(L, member, 2); break;
  case FIELD_VEC3: push_vector(L, member, 3); break;
  case FIELD_COLOR: push_vector(L, member, 4); break;
  case FIELD_CHOICE: lua_pushstring(L, field->choices[*(const int *)member]); break;
  default: push_float(L, *(const float *)member); break;
  }
}
