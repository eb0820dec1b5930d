// What the name after --record asks for: a kind of file and, for PNGs, where the number goes.
#pragma once

#include "base/text.h"

#include <stdint.h>

typedef enum RecordKind { RECORD_NONE, RECORD_PNG, RECORD_MP4, RECORD_WEBM, RECORD_GIF } RecordKind;

typedef struct RecordName {
  RecordKind kind;
  const char *text;
  const char *number; // the "%04d" in `text`, for PNGs
  int digits;
} RecordName;

// False for an unknown extension, or a PNG that has not exactly one number in its last part.
bool record_name_parse(RecordName *name, const char *text);
// Appends the path of the file that holds a frame.
void record_name_path(const RecordName *name, uint64_t frame, Text *path);
