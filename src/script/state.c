#include "script/state.h"

#include "base/embedded.h"
#include "base/timer.h"
#include "gpu/program.h"
#include "platform/input.h"
#include "platform/watch.h"
#include "script/api.h"
#include "script/files.h"
#include "script/heap.h"
#include "script/watchdog.h"

#include <lualib.h>

// core.now() -> seconds on the wall clock
static int now(lua_State *L) {
  lua_pushnumber(L, timer_now());
  return 1;
}

// core.check_gpu() raises what the driver has objected to since it was last asked.
static int check_gpu(lua_State *L) {
  Error error;
  if (!gpu_check(script_context(L)->gpu, &error)) script_raise(L, &error);
  return 0;
}

// core.begin_load() and core.end_load(good) go round a script's top level and first frame. The
// files that a good one read are watched, and the programs that it used stay compiled.
static int begin_load(lua_State *L) {
  watch_begin_load(script_context(L)->watch);
  program_cache_begin_load(script_context(L)->gpu);
  return 0;
}

static int end_load(lua_State *L) {
  bool good = lua_toboolean(L, 1);
  if (good) watch_forget_unused(script_context(L)->watch);
  program_cache_end_load(script_context(L)->gpu, good);
  return 0;
}

// core.key_names() -> a set
static int key_names(lua_State *L) {
  lua_newtable(L);
  InputName name;
  for (int cursor = 0; input_next_key_name(&cursor, &name);) {
    lua_pushboolean(L, true);
    lua_setfield(L, -2, name.chars);
  }
  return 1;
}

int state_boot(lua_State *L) {
  // core.new_math() gives a math library with a random generator of its own.
  static const luaL_Reg functions[] = {{"now", now},
                                       {"check_gpu", check_gpu},
                                       {"begin_load", begin_load},
                                       {"end_load", end_load},
                                       {"key_names", key_names},
                                       {"new_math", luaopen_math},
                                       {0}};
  enum { MOTE = 1, CORE };
  luaL_openlibs(L);
  lua_newtable(L);
  luaL_newlib(L, functions);
  api_open(L, MOTE, CORE);
  files_open(L, MOTE, CORE);
  watchdog_open(L, CORE);
  heap_open(L, CORE);
  lua_pushboolean(L, script_context(L)->fence != NULL);
  lua_setfield(L, CORE, "is_safe");
  lua_pushliteral(L, MOTE_VERSION);
  lua_setfield(L, MOTE, "version");
  lua_pushvalue(L, MOTE);
  lua_setglobal(L, "mote");

  const EmbeddedFile *boot = embedded_find("lua/runtime/boot.lua");
  size_t length = (size_t)(boot->end - boot->start);
  if (luaL_loadbufferx(L, boot->start, length, "@mote:lua/runtime/boot.lua", "t") != LUA_OK)
    return lua_error(L);
  lua_pushvalue(L, CORE);
  lua_call(L, 1, 1);
  return 1;
}
