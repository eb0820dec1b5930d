#include "asset/image_compare.h"

#include <math.h>
#include <string.h>

// So that a tolerance of 1/255 admits one step, however the division rounds.
static const float rounding = 1e-6f;

static float channel(const Image *image, size_t index) {
  return image->is_float ? ((const float *)image->pixels)[index]
                         : (float)((const uint8_t *)image->pixels)[index] / 255;
}

static bool is_like(const Image *image, const Likeness *likeness, size_t pixel) {
  for (size_t i = 0; i < 4; i++) {
    float wanted = likeness->other ? channel(likeness->other, 4 * pixel + i) : likeness->color[i];
    if (!(fabsf(channel(image, 4 * pixel + i) - wanted) <= likeness->tolerance + rounding))
      return false;
  }
  return true;
}

size_t image_count_unlike(const Image *image, const Likeness *likeness, size_t *first) {
  size_t count = 0;
  for (size_t pixel = 0; pixel < (size_t)image->width * image->height; pixel++)
    if (!is_like(image, likeness, pixel) && count++ == 0) *first = pixel;
  return count;
}

static uint8_t dim_grey(const Image *image, size_t pixel) {
  float sum = 0;
  for (size_t i = 0; i < 3; i++) sum += fminf(fmaxf(channel(image, 4 * pixel + i), 0), 1);
  return (uint8_t)(32 * sum);
}

bool image_mark_unlike(Image *marked, const Image *image, const Likeness *likeness, Error *error) {
  if (!image_create(marked, image->width, image->height, false, error)) return false;
  static const uint8_t red[4] = {255, 0, 0, 255};
  for (size_t pixel = 0; pixel < (size_t)image->width * image->height; pixel++) {
    uint8_t level = dim_grey(image, pixel);
    const uint8_t grey[4] = {level, level, level, 255};
    memcpy((uint8_t *)marked->pixels + 4 * pixel, is_like(image, likeness, pixel) ? grey : red, 4);
  }
  return true;
}
