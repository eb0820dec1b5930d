// The files that scripts name: where relative paths lead, and how Lua source is read.
#pragma once

#include "script/binding.h"

// Adds mote.list_files, and set_folder, resolve, read_source, read_embedded and is_file to `core`.
void files_open(lua_State *L, int mote, int core);
