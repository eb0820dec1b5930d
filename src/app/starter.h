// `mote new FILE`.
#pragma once

#include "base/error.h"

// Writes a first script, unless something of that name is there already.
bool starter_write(const char *path, Error *error);
