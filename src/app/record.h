// --record: takes the picture of each frame in the range, and keeps the user told.
#pragma once

#include "app/record_name.h"
#include "asset/image.h"

typedef struct FrameRange {
  uint64_t first, last; // both included, and counted from 1; `last` is 0 where there is no end
} FrameRange;

typedef struct Recorder Recorder;

// Makes the folder of numbered PNGs, if the one above it is there, and appends the path of the
// first file that will be written.
void recorder_prepare_path(const RecordName *name, uint64_t first_frame, Text *path);

// Finds what it can of what would go wrong later: no room on the disk, no ffmpeg, no encoder.
Recorder *recorder_open(const RecordName *name, FrameRange range, double rate, Error *error);
// For a frame before the range.
void recorder_skip(Recorder *recorder);
// For each frame of the range, in order. It may take the pixels.
bool recorder_add(Recorder *recorder, Image *frame, Error *error);
// Completes what has been recorded, however the run has ended. Accepts NULL. `all_well` is false
// if the run has failed: then `error` stays as it is.
bool recorder_close(Recorder *recorder, bool all_well, Error *error);
