// Writes a file whole or not at all. The bytes go to a temporary file beside it, which takes its
// name only once they are all on the disk, so a failure leaves the old file as it was.
#pragma once

#include "base/text.h"

#include <stdio.h>

typedef struct Save {
  FILE *stream;
  int failure;      // the errno of the first write that failed
  char *path;       // as the caller gave it
  Text destination; // where `path` leads, if it is a link
  Text temporary;   // empty for a pipe or a device, which is written directly
} Save;

// After a true result, call save_finish or save_abandon.
bool save_begin(Save *save, const char *path, Error *error);
// A failure is reported by save_finish.
void save_write(Save *save, const void *bytes, size_t count);
bool save_finish(Save *save, Error *error);
void save_abandon(Save *save);

// All three steps at once.
bool save_file(const char *path, const void *bytes, size_t count, Error *error);
