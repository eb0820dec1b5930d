// The options `attributes` and `defaults`. The script's tables keep the names alive.
#pragma once

#include "script/binding.h"
#include "sim/particles.h"

enum { MOST_ATTRIBUTES = 256 };

typedef struct Specs {
  AttributeSpec items[MOST_ATTRIBUTES];
  size_t count;
} Specs;

// The built-ins in the order listed, then the script's own by name.
void specs_read(lua_State *L, int attributes, Specs *specs);
void specs_read_defaults(lua_State *L, int defaults, Specs *specs);
// For a set that is made from points, and is not an empty ring.
void specs_start_alive(Specs *specs);
