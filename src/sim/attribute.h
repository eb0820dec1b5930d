// The attributes that mote itself gives a meaning to.
#pragma once

#include "base/element.h"

typedef enum Builtin {
  BUILTIN_POSITION,
  BUILTIN_NORMAL,
  BUILTIN_VELOCITY,
  BUILTIN_COLOR,
  BUILTIN_UV,
  BUILTIN_ROTATION,
  BUILTIN_SCALE,
  BUILTIN_SIZE,
  BUILTIN_LIFETIME,
  BUILTIN_AGE,
  BUILTIN_ANGLE,
  BUILTIN_REGION,
  BUILTIN_DEAD,
  BUILTIN_COUNT
} Builtin;

typedef struct AttributeSpec {
  const char *name;
  ElementType type;
  Element initial;
} AttributeSpec;

extern const AttributeSpec builtin_attributes[BUILTIN_COUNT];

// NULL if `name` is not built in.
const AttributeSpec *attribute_builtin(const char *name);
// With a built-in's default if it has that name and type, and zero otherwise.
AttributeSpec attribute_spec(const char *name, ElementType type);
// Whether GLSL could spell it.
bool attribute_name_is_valid(const char *name);
