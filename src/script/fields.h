// Reads a table of options into a struct, from a list that describes its members.
#pragma once

#include "script/arguments.h"

typedef enum FieldKind {
  FIELD_OTHER, // a known key that the caller reads itself
  FIELD_FINITE,
  FIELD_POSITIVE,
  FIELD_NOT_NEGATIVE, // false stands for 0
  FIELD_COUNT,        // a uint32_t, from 1
  FIELD_BOOLEAN,
  FIELD_VEC2,
  FIELD_VEC3,
  FIELD_COLOR,
  FIELD_CHOICE, // an enum
} FieldKind;

// A list of these ends with a NULL name.
typedef struct Field {
  const char *name;
  FieldKind kind;
  size_t offset;
  const char *const *choices;
} Field;

// Sets the members that the table names. A key that no field has is an error.
void fields_read(lua_State *L, int table, const Field *fields, void *into);

// Raises if there is none.
const Field *field_named(lua_State *L, const Field *fields, const char *name);
// Not for FIELD_OTHER.
void field_push(lua_State *L, const Field *field, const void *from);
