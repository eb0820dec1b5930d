// All that the bindings add to a Lua state. objects.h has the parts.
#pragma once

#include "script/binding.h"

// Gives a context that has its `gpu` the rest, and takes it away after the state has closed.
void api_start(ScriptContext *context);
void api_stop(ScriptContext *context);

// Both are stack indices: `mote`, which scripts see, and `core`, which only lua/runtime/ sees.
void api_open(lua_State *L, int mote, int core);
