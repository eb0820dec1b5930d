// Tells whether a path stays within one folder, wherever its links lead.
#pragma once

#include "base/error.h"

typedef struct Fence {
  char *named; // the folder as paths begin with it: empty, or ending in '/'
  char *real;  // absolute and with no links; NULL if there is no such folder
} Fence;

// Puts a zeroed Fence, which holds nothing, round the folder of `file`.
void fence_surround(Fence *fence, const char *file);
void fence_free(Fence *fence);

// True too for a file that is missing from the folder. The answer tells nothing of what is outside.
bool fence_holds(const Fence *fence, const char *path);
