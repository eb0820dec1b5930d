// The memory that a script holds on the CPU: Lua's own, and the images and meshes behind handles.
#pragma once

#include "script/binding.h"

typedef struct Heap {
  size_t used, limit;
  size_t refused;    // the size of the request that was last turned down, if none was met since
  bool reserve_open; // reporting that memory has run out takes a little more
} Heap;

// Has the state allocate from `heap`, which must outlast it.
void heap_attach(Heap *heap, lua_State *L, size_t limit);
// Adds core.memory_advice.
void heap_open(lua_State *L, int core);
// For memory that is not Lua's. Raises if there is no room for it, even after a collection.
void heap_take(lua_State *L, size_t bytes);
void heap_give_back(lua_State *L, size_t bytes);
