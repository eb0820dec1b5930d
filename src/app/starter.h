// mote new: a script to start from, and what an editor needs to complete and check it.
#pragma once

#include "base/embedded.h"
#include "base/error.h"

// Copies `example`, or the usual starter for NULL. Never overwrites.
bool starter_write(const char *path, const EmbeddedFile *example, Error *error);
// Puts the annotations in .mote/ beside the script, and a .luarc.json there unless it has one.
bool starter_set_up_editor(const char *script, Error *error);
