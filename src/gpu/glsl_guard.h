// Keeps the indices of shared arrays in range. A robust context does that only for buffers and
// textures, and on a software driver a stray index into shared memory is one into this process.
#pragma once

#include "base/text.h"

// Appends `source` with each `tile[i]` as `tile[mote_within((i), tile.length())]`, line for line.
void glsl_guard_shared(Text *text, const char *source);
