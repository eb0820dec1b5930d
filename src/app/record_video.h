// Frames to an MP4, a WebM or a GIF, through ffmpeg. It writes the named file itself and completes
// it when its input ends, so the film plays however mote stops.
#pragma once

#include "app/record_name.h"
#include "asset/image.h"
#include "platform/process.h"

// Browsers play a faster GIF at 10 frames a second.
enum { GIF_FASTEST_RATE = 50 };

// Give it a name and a rate, and leave the rest zero. No file is touched before the first frame.
typedef struct Video {
  RecordName name;
  double rate;
  uint32_t width, height;
  Process encoder;
} Video;

// Encodes a tiny frame to nowhere, to learn whether ffmpeg is there and has the encoder.
bool video_rehearse(const Video *video, Error *error);
bool video_add(Video *video, const Image *frame, Error *error);
// Call it after a failure too.
bool video_finish(Video *video, Error *error);
