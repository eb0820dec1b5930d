// Finds where an image is unlike another of its size, or unlike one colour.
#pragma once

#include "asset/image.h"

// Channels count as stored, with bytes as 0..1. NaN is unlike everything.
typedef struct Likeness {
  const Image *other; // NULL for `color`
  float color[4];
  float tolerance; // of each channel
} Likeness;

// Gives the number of such pixels, and the index of the first if there is one.
size_t image_count_unlike(const Image *image, const Likeness *likeness, size_t *first);
// Makes a picture of them in red, over the image in dim grey.
bool image_mark_unlike(Image *marked, const Image *image, const Likeness *likeness, Error *error);
