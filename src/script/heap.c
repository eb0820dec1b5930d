#include "script/heap.h"

#include <stdlib.h>

enum { RESERVE_BYTES = 4 << 20 };

static bool has_room(Heap *heap, size_t more, size_t request) {
  if (heap->used + RESERVE_BYTES / 2 < heap->limit) heap->reserve_open = false;
  size_t most = heap->limit + (heap->reserve_open ? RESERVE_BYTES : 0);
  bool fits = heap->used <= most && more <= most - heap->used;
  // Lua collects and asks once more before it raises.
  if (!fits && request == heap->refused) heap->reserve_open = true;
  heap->refused = fits ? 0 : request;
  return fits;
}

static void *allocate(void *context, void *block, size_t old_size, size_t size) {
  Heap *heap = context;
  if (!block) old_size = 0; // it tells the type of the new object
  if (size > old_size && !has_room(heap, size - old_size, size)) return NULL;
  void *moved = NULL;
  if (size > 0)
    moved = realloc(block, size);
  else
    free(block);
  if (moved || size == 0) heap->used += size - old_size;
  return moved;
}

void heap_attach(Heap *heap, lua_State *L, size_t limit) {
  size_t held = (size_t)lua_gc(L, LUA_GCCOUNT) * 1024 + (size_t)lua_gc(L, LUA_GCCOUNTB);
  *heap = (Heap){.used = held, .limit = limit};
  lua_setallocf(L, allocate, heap);
}

static const char *push_advice(lua_State *L) {
  lua_Integer mebibytes = (lua_Integer)(script_context(L)->heap->limit >> 20);
  return lua_pushfstring(L, "a script may hold %I MiB, unless --memory says more", mebibytes);
}

void heap_open(lua_State *L, int core) {
  push_advice(L);
  lua_setfield(L, core, "memory_advice");
}

void heap_take(lua_State *L, size_t bytes) {
  Heap *heap = script_context(L)->heap;
  if (heap->used + bytes > heap->limit) lua_gc(L, LUA_GCCOLLECT);
  if (heap->used + bytes > heap->limit) script_fail(L, "not enough memory: %s", push_advice(L));
  heap->used += bytes;
}

void heap_give_back(lua_State *L, size_t bytes) {
  script_context(L)->heap->used -= bytes;
}
