// The objects that scripts use. Each l_*.c file adds its functions to the table on top of the
// stack.
#pragma once

#include "script/binding.h"

// Gives a context that has its `gpu` the rest, and takes it away after the state has closed.
void api_start(ScriptContext *context);
void api_stop(ScriptContext *context);

// Fills `mote`, which scripts see, and `core`, which only lua/runtime/ sees; both are stack
// indices.
void api_open(lua_State *L, int mote, int core);
