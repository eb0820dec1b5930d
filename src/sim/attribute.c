#include "sim/attribute.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 63 };

const AttributeSpec builtin_attributes[BUILTIN_COUNT] = {
    [BUILTIN_POSITION] = {"position", ELEMENT_VEC3},
    [BUILTIN_NORMAL] = {"normal", ELEMENT_VEC3},
    [BUILTIN_VELOCITY] = {"velocity", ELEMENT_VEC3},
    [BUILTIN_COLOR] = {"color", ELEMENT_VEC4, {{{1}, {1}, {1}, {1}}}},
    [BUILTIN_UV] = {"uv", ELEMENT_VEC2},
    [BUILTIN_ROTATION] = {"rotation", ELEMENT_VEC4, {{{0}, {0}, {0}, {1}}}},
    [BUILTIN_SCALE] = {"scale", ELEMENT_VEC3, {{{1}, {1}, {1}}}},
    [BUILTIN_SIZE] = {"size", ELEMENT_FLOAT, {{{1}}}},
    [BUILTIN_LIFETIME] = {"lifetime", ELEMENT_FLOAT, {{{1}}}},
    [BUILTIN_AGE] = {"age", ELEMENT_FLOAT},
    [BUILTIN_ANGLE] = {"angle", ELEMENT_FLOAT},
    [BUILTIN_REGION] = {"region", ELEMENT_VEC4, {{{0}, {0}, {1}, {1}}}},
    [BUILTIN_DEAD] = {"dead", ELEMENT_FLOAT, {{{1}}}},
};

const AttributeSpec *attribute_builtin(const char *name) {
  for (size_t i = 0; i < BUILTIN_COUNT; i++)
    if (string_equal(builtin_attributes[i].name, name)) return &builtin_attributes[i];
  return NULL;
}

AttributeSpec attribute_spec(const char *name, ElementType type) {
  const AttributeSpec *builtin = attribute_builtin(name);
  return builtin && builtin->type == type ? *builtin : (AttributeSpec){name, type};
}

bool attribute_name_is_valid(const char *name) {
  if (!name[0] || isdigit((unsigned char)name[0]) || strlen(name) > LONGEST_NAME) return false;
  for (; *name; name++)
    if (!isalnum((unsigned char)*name) && *name != '_') return false;
  return true;
}
