// Stops Lua that does not return: when its time is up, the user wants out, or there is a newer
// version to run. A timer sets a hook ten times a second, so in between Lua runs at full speed.
#pragma once

#include "script/binding.h"

// Adds swap_budget, stop_reason and interrupt to `core`, and follows coroutines from now on.
void watchdog_open(lua_State *L, int core);

// Around each call into Lua.
void watchdog_start(lua_State *L);
void watchdog_stop(void);
