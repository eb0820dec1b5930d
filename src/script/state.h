// Turns an empty Lua state into mote's: the standard libraries, the bindings, then lua/runtime/.
#pragma once

#include <lua.h>

// To be called under protection. Returns the module lua/runtime/host.lua.
int state_boot(lua_State *L);
