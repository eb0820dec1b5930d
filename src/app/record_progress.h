// How far a recording has come, and how long it has to go. A terminal gets one line that changes;
// a log gets a new one every few seconds.
#pragma once

#include "base/text.h"

#include <stdint.h>
#include <stdio.h>

typedef struct Progress {
  FILE *stream;
  bool is_terminal;
  const char *doing;
  uint64_t total; // 0 if it is not known
  uint64_t done;
  double first, shown; // when the first frame ended, and when the last line was written
} Progress;

// Counts a frame that ended at `now`.
void progress_step(Progress *progress, double now);
// Makes way for other text.
void progress_clear(const Progress *progress);
