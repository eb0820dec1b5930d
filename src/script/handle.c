#include "script/handle.h"

#include "base/memory.h"
#include "base/object.h"
#include "gpu/gpu.h"
#include "script/arguments.h"
#include "script/heap.h"

#include <limits.h>

static const char handles_key[] = "mote.handles", scope_key[] = "mote.scope";

// A weak table from an object's address to its handle.
static void push_handles(lua_State *L) {
  if (luaL_getsubtable(L, LUA_REGISTRYINDEX, handles_key)) return;
  lua_createtable(L, 0, 1);
  lua_pushliteral(L, "v");
  lua_setfield(L, -2, "__mode");
  lua_setmetatable(L, -2);
}

static Handle *to_handle(lua_State *L, int index, const HandleType *type) {
  if (lua_type(L, index) != LUA_TUSERDATA || lua_rawlen(L, index) != sizeof(Handle)) return NULL;
  Handle *handle = lua_touserdata(L, index);
  return handle->type == type ? handle : NULL;
}

static void let_go(lua_State *L, Handle *handle) {
  object_release(handle->object);
  heap_give_back(L, handle->cpu_bytes);
  *handle = (Handle){handle->type};
}

// A finalizer can interrupt any binding, which may be holding the very object.
static bool is_finalizing(lua_State *L) {
  return lua_gc(L, LUA_GCISRUNNING) < 0;
}

static int collect(lua_State *L) {
  Handle *handle = to_handle(L, 1, lua_touserdata(L, lua_upvalueindex(1)));
  if (handle) let_go(L, handle);
  return 0;
}

void handle_register(lua_State *L, const HandleType *type, const luaL_Reg *methods,
                     lua_CFunction length) {
  lua_newtable(L);
  luaL_setfuncs(L, methods, 0);
  lua_newtable(L);
  lua_pushlightuserdata(L, (void *)type);
  luaL_setfuncs(L, (luaL_Reg[]){{"__gc", collect}, {0}}, 1);
  lua_getfield(L, -2, "release");
  lua_setfield(L, -2, "__close");
  if (length) luaL_setfuncs(L, (luaL_Reg[]){{"__len", length}, {0}}, 0);
  lua_pushvalue(L, -2);
  lua_setfield(L, -2, "__index");
  lua_pushstring(L, type->name);
  lua_setfield(L, -2, "__name");

  // Scripts see a stand-in, so that they cannot reach the finalizer.
  lua_createtable(L, 0, 2);
  lua_pushstring(L, type->name);
  lua_setfield(L, -2, "__name");
  lua_pushvalue(L, -3);
  lua_setfield(L, -2, "__index");
  lua_setfield(L, -2, "__metatable");
  lua_rawsetp(L, LUA_REGISTRYINDEX, type);
  lua_setfield(L, -2, type->class_name);
}

void handle_extend(lua_State *L, const HandleType *type, const luaL_Reg *methods) {
  lua_getfield(L, -1, type->class_name);
  luaL_setfuncs(L, methods, 0);
  lua_pop(L, 1);
}

Handle *handle_new(lua_State *L, const HandleType *type) {
  luaL_checkstack(L, 4, type->name);
  Handle *handle = lua_newuserdatauv(L, sizeof *handle, 1);
  *handle = (Handle){type};
  lua_rawgetp(L, LUA_REGISTRYINDEX, type);
  lua_setmetatable(L, -2);
  return handle;
}

static void remember(lua_State *L, void *object) {
  ((Handle *)lua_touserdata(L, -1))->object = object;
  push_handles(L);
  lua_pushvalue(L, -2);
  lua_rawsetp(L, -2, object);
  lua_pop(L, 1);
}

void handle_adopt(lua_State *L, void *object, const Error *error) {
  if (!object) script_raise(L, error);
  remember(L, object);
  script_charge(L, 0);
}

// Pushes the object's handle, or else nothing.
static Handle *find_handle(lua_State *L, const void *object) {
  luaL_checkstack(L, 4, NULL);
  push_handles(L);
  lua_rawgetp(L, -1, object);
  lua_remove(L, -2);
  Handle *handle = lua_touserdata(L, -1);
  if (handle && handle->object == object) return handle;
  lua_pop(L, 1);
  return NULL;
}

void handle_push(lua_State *L, const HandleType *type, void *object) {
  if (!object) {
    lua_pushnil(L);
  } else if (!find_handle(L, object)) {
    handle_new(L, type);
    remember(L, object_retain(object));
  }
}

void *handle_peek(lua_State *L, int index, const HandleType *type) {
  Handle *handle = to_handle(L, index, type);
  return handle && !is_finalizing(L) ? handle->object : NULL;
}

Handle *handle_any(lua_State *L, int index) {
  if (lua_type(L, index) != LUA_TUSERDATA || lua_rawlen(L, index) != sizeof(Handle)) return NULL;
  Handle *handle = lua_touserdata(L, index);
  bool registered = lua_rawgetp(L, LUA_REGISTRYINDEX, handle->type) == LUA_TTABLE;
  lua_pop(L, 1);
  return registered ? handle : NULL;
}

void *handle_test(lua_State *L, int index, const HandleType *type) {
  Handle *handle = to_handle(L, index, type);
  if (!handle) return NULL;
  if (!handle->object && type->gone) script_fail(L, "%s", type->gone);
  if (!handle->object) script_fail(L, "this %s has been released", type->name);
  if (is_finalizing(L)) script_fail(L, "a %s cannot be used from __gc", type->name);
  return handle->object;
}

void *handle_check(lua_State *L, int index, const HandleType *type, const char *name) {
  void *object = handle_test(L, index, type);
  if (!object) reject(L, index, name, "%s %s", article_for(type->name), type->name);
  return object;
}

static _Noreturn void reject_self(lua_State *L, const HandleType *type) {
  reject(L, 1, "self", "%s %s (call methods with ':')", article_for(type->name), type->name);
}

void *handle_self(lua_State *L, const HandleType *type) {
  void *object = handle_test(L, 1, type);
  if (!object) reject_self(L, type);
  return object;
}

int handle_release(lua_State *L, const HandleType *type) {
  Handle *handle = to_handle(L, 1, type);
  if (!handle) reject_self(L, type);
  if (!is_finalizing(L)) let_go(L, handle);
  return 0;
}

void handle_revoke(lua_State *L, const void *object) {
  Handle *handle = find_handle(L, object);
  if (!handle) return;
  let_go(L, handle);
  lua_pop(L, 1);
}

void handle_revive(lua_State *L, void *object) {
  if (!((Handle *)lua_touserdata(L, -1))->object) remember(L, object_retain(object));
}

typedef struct Listed {
  uint64_t serial;
  const void *object;
} Listed;

static int compare_listed(const void *a, const void *b) {
  uint64_t first = ((const Listed *)a)->serial, second = ((const Listed *)b)->serial;
  return (first > second) - (first < second);
}

// Gives how many there are, whatever `most` is.
static size_t gather(lua_State *L, Listed *listed, size_t most) {
  size_t count = 0;
  push_handles(L);
  for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 1)) {
    const Handle *handle = lua_touserdata(L, -1);
    if (!handle->object) continue;
    if (count < most) listed[count] = (Listed){((Object *)handle->object)->serial, handle->object};
    count++;
  }
  lua_pop(L, 1);
  return count;
}

int handle_list(lua_State *L) {
  size_t most = gather(L, NULL, 0);
  Listed *listed = lua_newuserdatauv(L, most * sizeof *listed, 0);
  size_t count = gather(L, listed, most);
  if (count > most) count = most;
  qsort(listed, count, sizeof *listed, compare_listed);
  lua_newtable(L);
  for (size_t i = 0; i < count; i++)
    if (find_handle(L, listed[i].object)) lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
  return 1;
}

void script_charge(lua_State *L, size_t cpu_bytes) {
  if (cpu_bytes > 0) {
    heap_take(L, cpu_bytes);
    handle_any(L, -1)->cpu_bytes += cpu_bytes;
  }
  ScriptContext *context = script_context(L);
  uint64_t held = gpu_counters(context->gpu)->bytes;
  uint64_t owed = cpu_bytes + (held > context->charged_bytes ? held - context->charged_bytes : 0);
  if (owed >= 1024 && lua_gc(L, LUA_GCISRUNNING) > 0)
    lua_gc(L, LUA_GCSTEP, owed / 1024 > INT_MAX ? INT_MAX : (int)(owed / 1024));
  context->charged_bytes = gpu_counters(context->gpu)->bytes;
}

typedef struct Scope {
  void (*finish)(void *storage);
  void *storage; // not in the userdata, which is too loosely aligned for matrices
} Scope;

static int end_scope(lua_State *L) {
  Scope *scope = luaL_checkudata(L, 1, scope_key);
  if (scope->storage && scope->finish) scope->finish(scope->storage);
  free(scope->storage);
  scope->storage = NULL;
  return 0;
}

void *script_scope(lua_State *L, size_t bytes, void (*finish)(void *storage)) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  Scope *scope = lua_newuserdatauv(L, sizeof *scope, 0);
  *scope = (Scope){finish};
  // A coroutine that dies closes nothing, and leaves it to the collector.
  if (luaL_newmetatable(L, scope_key))
    luaL_setfuncs(L, (luaL_Reg[]){{"__close", end_scope}, {"__gc", end_scope}, {0}}, 0);
  lua_setmetatable(L, -2);
  lua_toclose(L, -1);
  Error error;
  scope->storage = memory_try(1, bytes, &error);
  if (!scope->storage) script_raise(L, &error);
  return scope->storage;
}
