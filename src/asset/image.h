// Pictures in memory: read from PNG, JPEG and Radiance HDR, and saved as PNG.
#pragma once

#include "base/error.h"

#include <stddef.h>
#include <stdint.h>

enum { IMAGE_MOST_SIDE = 32768, IMAGE_MOST_PIXELS = 16384 * 16384 };

// RGBA with straight alpha, top row first. Channels are uint8_t in sRGB, or float in linear light.
typedef struct Image {
  uint32_t width, height;
  bool is_float;
  void *pixels;
} Image;

// All three leave the image zeroed on failure.
bool image_create(Image *image, uint32_t width, uint32_t height, bool is_float, Error *error);
// Only HDR gives floats. `name` is for messages.
bool image_decode(Image *image, const char *name, const void *bytes, size_t count, Error *error);
bool image_load(Image *image, const char *path, Error *error);

// Floats are encoded to sRGB and clipped. A failure leaves a file at `path` as it was.
bool image_save_png(const Image *image, const char *path, Error *error);
void image_free(Image *image);

static inline size_t image_bytes(const Image *image) {
  return (size_t)image->width * image->height * 4 * (image->is_float ? sizeof(float) : 1);
}
