// Frames to PNG files. Compressing one takes far longer than a GPU takes to render it, so several
// are saved at once, each by a thread, while the next is rendered.
#pragma once

#include "asset/image.h"
#include "base/text.h"

#include <pthread.h>

enum { STILLS_AT_ONCE = 8 };

typedef struct Still {
  Image image;
  Text path;
  pthread_t thread;
  bool has_thread, failed;
  Error error;
} Still;

// A zeroed one is ready.
typedef struct Stills {
  Still ring[STILLS_AT_ONCE];
  size_t next;
} Stills;

// Takes the frame's pixels. A failure is that of an earlier frame.
bool stills_add(Stills *stills, Image *frame, const char *path, Error *error);
// Waits until all are saved. Call it after a failure too.
bool stills_finish(Stills *stills, Error *error);
