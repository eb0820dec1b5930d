#include "script/binding.h"

#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>

// Library code is never this deep, and each level costs more to reach than the last.
enum { DEEPEST_LEVEL = 200 };

int script_push_caller(lua_State *L) {
  lua_Debug frame;
  for (int level = 0; level < DEEPEST_LEVEL && lua_getstack(L, level, &frame); level++) {
    lua_getinfo(L, "Sl", &frame);
    if (frame.currentline <= 0 || string_starts_with(frame.source, "@mote:")) continue;
    lua_pushstring(L, frame.source[0] == '@' ? frame.source + 1 : frame.short_src);
    return frame.currentline;
  }
  lua_pushliteral(L, "mote");
  return 0;
}

void script_raise(lua_State *L, const Error *error) {
  luaL_checkstack(L, 2, error->message);
  int line = error->located ? 0 : script_push_caller(L);
  if (line > 0)
    lua_pushfstring(L, "%s:%d: %s", lua_tostring(L, -1), line, error->message);
  else
    lua_pushstring(L, error->message);
  lua_error(L);
  __builtin_unreachable();
}

void script_warn(lua_State *L, const char *message) {
  int top = lua_gettop(L);
  luaL_checkstack(L, LUA_MINSTACK, message);
  int line = script_push_caller(L);
  const char *file = line > 0 ? lua_tostring(L, -1) : "mote";
  const char *warning = lua_pushfstring(L, "%s:%d: warning: %s\n", file, line, message);
  luaL_getsubtable(L, LUA_REGISTRYINDEX, "mote.warned");
  if (lua_getfield(L, -1, warning) == LUA_TNIL) fputs(warning, stderr);
  lua_pushboolean(L, true);
  lua_setfield(L, -3, warning);
  lua_settop(L, top);
}

void script_fail(lua_State *L, const char *format, ...) {
  Error error = {0};
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(error.message, sizeof error.message, format, arguments);
  va_end(arguments);
  script_raise(L, &error);
}
