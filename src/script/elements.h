// Reads the data of buffers, attributes and meshes from Lua, and gives it back.
#pragma once

#include "base/element.h"
#include "script/arguments.h"

typedef struct Elements {
  const Word *words; // they last until the binding returns
  size_t count;
} Elements;

// A list of elements, a flat list of numbers, or a packed string. May push storage.
Elements check_elements(lua_State *L, int index, const char *name, ElementType type);
// Whether a value is meant as one element, and not as data for many.
bool is_one_element(lua_State *L, int index, const char *name, ElementType type);
// A vec4 may be a colour, unless `name` is that of a built-in that is not one. One number serves
// all of `scale`.
Element check_element(lua_State *L, int index, const char *name, ElementType type);
// The float type that the data of `count` elements has, going by its shape.
ElementType infer_element_type(lua_State *L, int index, const char *name, size_t count);

// A list of numbers or of vectors.
void push_elements(lua_State *L, ElementType type, const Word *words, size_t count);
