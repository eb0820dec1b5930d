// Walks an image file from end to end before stb sees it. stb takes a header at its word, makes up
// the pixels of a file that stops early, and on some such files never returns.
#pragma once

#include "base/error.h"

#include <stddef.h>
#include <stdint.h>

typedef struct ImageSurvey {
  uint32_t width, height; // as the header claims
  uint64_t most_pixels;   // that the data present could hold, at the format's best compression
  bool is_float;
} ImageSurvey;

// Fails unless the bytes are a whole PNG, JPEG or Radiance HDR file. Allocates nothing.
bool image_survey(ImageSurvey *survey, const uint8_t *bytes, size_t count, Error *error);
