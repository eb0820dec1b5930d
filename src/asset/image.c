#include "asset/image.h"

#include "asset/image_survey.h"
#include "base/color.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/save.h"

#include <limits.h>
#include <stb_image.h>
#include <stb_image_write.h>

enum { CHANNELS = 4 };

static bool check_size(uint32_t width, uint32_t height, Error *error) {
  if (width == 0 || height == 0)
    return error_set(error, "an image of %ux%u has no pixels", width, height);
  if (width > IMAGE_MOST_SIDE || height > IMAGE_MOST_SIDE || width * height > IMAGE_MOST_PIXELS)
    return error_set(error, "an image of %ux%u is too large: the most is %d a side and %d pixels",
                     width, height, IMAGE_MOST_SIDE, IMAGE_MOST_PIXELS);
  return true;
}

bool image_create(Image *image, uint32_t width, uint32_t height, bool is_float, Error *error) {
  *image = (Image){0};
  if (!check_size(width, height, error)) return false;
  size_t pixel_bytes = CHANNELS * (is_float ? sizeof(float) : 1);
  void *pixels = memory_try((size_t)width * height, pixel_bytes, error);
  if (pixels) *image = (Image){width, height, is_float, pixels};
  return pixels != NULL;
}

static bool decode(Image *image, const uint8_t *bytes, size_t count, Error *error) {
  if (count > INT_MAX) return error_set(error, "it is larger than 2 GB");
  ImageSurvey survey;
  if (!image_survey(&survey, bytes, count, error)) return false;
  if (!check_size(survey.width, survey.height, error)) return false;
  if ((uint64_t)survey.width * survey.height > survey.most_pixels)
    return error_set(error, "it is cut short: there is too little data for %ux%u pixels",
                     survey.width, survey.height);

  int width = 0, height = 0;
  void *pixels =
      survey.is_float
          ? (void *)stbi_loadf_from_memory(bytes, (int)count, &width, &height, NULL, CHANNELS)
          : (void *)stbi_load_from_memory(bytes, (int)count, &width, &height, NULL, CHANNELS);
  if (!pixels) {
    const char *reason = stbi_failure_reason();
    return error_set(error, "it cannot be decoded (%s)", reason ? reason : "damaged");
  }
  *image = (Image){(uint32_t)width, (uint32_t)height, survey.is_float, pixels};
  return true;
}

bool image_decode(Image *image, const char *name, const void *bytes, size_t count, Error *error) {
  *image = (Image){0};
  return decode(image, bytes, count, error) || error_prefix(error, "cannot read %s: ", name);
}

bool image_load(Image *image, const char *path, Error *error) {
  *image = (Image){0};
  Text bytes = {0};
  bool loaded =
      file_read(path, &bytes, error) && image_decode(image, path, bytes.chars, bytes.length, error);
  text_free(&bytes);
  return loaded;
}

static void write_to_save(void *save, void *bytes, int count) {
  save_write(save, bytes, (size_t)count);
}

static bool save_bytes(const Image *image, const char *path, Error *error) {
  Save save;
  if (!save_begin(&save, path, error)) return false;
  if (stbi_write_png_to_func(write_to_save, &save, (int)image->width, (int)image->height, CHANNELS,
                             image->pixels, 0))
    return save_finish(&save, error);
  save_abandon(&save);
  return error_set(error, "cannot write %s: out of memory", path);
}

static bool encode_to_bytes(const Image *linear, Image *encoded, Error *error) {
  if (!image_create(encoded, linear->width, linear->height, false, error)) return false;
  const float *from = linear->pixels;
  uint8_t *to = encoded->pixels;
  for (size_t i = 0; i < (size_t)linear->width * linear->height * CHANNELS; i++) {
    float value = fminf(fmaxf(from[i], 0), 1); // NaN becomes 0
    bool is_alpha = i % CHANNELS == CHANNELS - 1;
    to[i] = (uint8_t)lroundf(255 * (is_alpha ? value : linear_to_srgb(value)));
  }
  return true;
}

bool image_save_png(const Image *image, const char *path, Error *error) {
  if (!image->is_float) return save_bytes(image, path, error);
  Image encoded;
  if (!encode_to_bytes(image, &encoded, error))
    return error_prefix(error, "cannot write %s: ", path);
  bool saved = save_bytes(&encoded, path, error);
  image_free(&encoded);
  return saved;
}

void image_free(Image *image) {
  free(image->pixels); // stb allocates with malloc too
  *image = (Image){0};
}
