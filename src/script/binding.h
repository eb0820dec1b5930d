// What every binding file shares: the context behind a Lua state, errors, and paths.
#pragma once

#include "base/error.h"

#include <lauxlib.h>
#include <lua.h>
#include <stdint.h>

typedef struct ScriptContext {
  struct Gpu *gpu;
  struct Simulation *simulation;
  struct Renderer *renderer;
  struct Watch *watch; // NULL unless saves are followed
  struct Fence *fence; // round what may be read; NULL unless --safe
  struct Heap *heap;
  uint64_t charged_bytes; // GPU memory that the collector has been told about
} ScriptContext;

static inline ScriptContext *script_context(lua_State *L) {
  return *(ScriptContext **)lua_getextraspace(L);
}

// Both raise "file:line: message" at the innermost line of the user's code, not the library's.
_Noreturn void script_fail(lua_State *L, const char *format, ...) PRINTF_LIKE(2);
_Noreturn void script_raise(lua_State *L, const Error *error); // a located Error stays as it is
// Says once for that line, on stderr, that something is allowed but almost surely a mistake.
void script_warn(lua_State *L, const char *message);

// That innermost line: pushes its file's path and returns the line, or 0 if there is none.
int script_push_caller(lua_State *L);

typedef enum PathUse { PATH_READ, PATH_WRITE } PathUse;

// Every path from a script goes through here. Resolves the string at `index` from the script's
// folder, and pushes and returns the result. Raises if --safe forbids that use.
const char *script_push_path(lua_State *L, int index, PathUse use);
// Where relative paths lead from. It lasts until the binding returns.
const char *script_folder(lua_State *L);
// For a file that C finds by itself, such as an include: says whether it may be read. Never raises.
bool script_admit_file(lua_State *L, const char *path, Error *error);
// The same, for a reader that knows nothing of Lua.
static inline bool script_admit_callback(void *L, const char *path, Error *error) {
  return script_admit_file(L, path, error);
}
