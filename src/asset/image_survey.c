#include "asset/image_survey.h"

#include <string.h>
#include <zlib.h>

// Reads past the end give zeros and set `overrun`, so a walk need only check once a step.
typedef struct Cursor {
  const uint8_t *at;
  size_t left;
  bool overrun;
} Cursor;

static Cursor take(Cursor *cursor, size_t count) {
  cursor->overrun |= count > cursor->left;
  Cursor part = {.at = cursor->at, .left = cursor->overrun ? cursor->left : count};
  cursor->at += part.left;
  cursor->left -= part.left;
  return part;
}

static uint32_t take_number(Cursor *cursor, size_t bytes) {
  Cursor digits = take(cursor, bytes);
  uint32_t number = 0;
  for (size_t i = 0; i < digits.left; i++) number = number << 8 | digits.at[i];
  return number;
}

static bool starts_with(Cursor cursor, const char *prefix) {
  return cursor.left >= strlen(prefix) && memcmp(cursor.at, prefix, strlen(prefix)) == 0;
}

static bool cut_short(Error *error) {
  return error_set(error, "it is cut short");
}

static bool damaged(const char *how, Error *error) {
  return error_set(error, "it is damaged: %s", how);
}

// PNG

enum { PNG_SIGNATURE_BYTES = 8, DEFLATE_BEST_RATIO = 1032 };

static bool survey_png(ImageSurvey *survey, Cursor file, Error *error) {
  take(&file, PNG_SIGNATURE_BYTES);
  uint64_t packed_bytes = 0;
  uint32_t bit_depth = 0;
  for (bool ended = false; !ended;) {
    size_t length = take_number(&file, 4);
    Cursor chunk = take(&file, 4 + length);
    uint32_t checksum = take_number(&file, 4);
    if (file.overrun) return cut_short(error);
    bool is_critical = !(chunk.at[0] & 0x20);
    if (is_critical && crc32_z(0, chunk.at, chunk.left) != checksum)
      return damaged("a checksum is wrong", error);

    Cursor type = take(&chunk, 4);
    if (starts_with(type, "IHDR") && !bit_depth) {
      survey->width = take_number(&chunk, 4);
      survey->height = take_number(&chunk, 4);
      bit_depth = take_number(&chunk, 1);
    }
    if (starts_with(type, "IDAT")) packed_bytes += length;
    ended = starts_with(type, "IEND");
  }
  if (!bit_depth) return damaged("it has no header", error);
  survey->most_pixels = packed_bytes * DEFLATE_BEST_RATIO * 8 / bit_depth;
  return true;
}

// JPEG

enum {
  JPEG_BASELINE = 0xC0,
  JPEG_PROGRESSIVE = 0xC2,
  JPEG_HUFFMAN_TABLES = 0xC4,
  JPEG_LAST_FRAME_KIND = 0xCF,
  JPEG_FIRST_RESTART = 0xD0,
  JPEG_START = 0xD8,
  JPEG_END = 0xD9,
  JPEG_SCAN = 0xDA,
  JPEG_BLOCK_PIXELS = 64,
};

// Steps over coded data, with its escapes and restarts, to the next segment.
static uint32_t take_marker(Cursor *file) {
  for (uint32_t last = 0; !file->overrun;) {
    uint32_t byte = take_number(file, 1);
    bool stands_alone = byte >= JPEG_FIRST_RESTART && byte <= JPEG_START;
    if (last == 0xFF && byte != 0 && byte != 0xFF && !stands_alone) return byte;
    last = byte;
  }
  return 0;
}

// Older versions of stb write past their arrays if a table has more than 256 codes.
static bool huffman_tables_fit(Cursor segment) {
  while (segment.left > 0) {
    take(&segment, 1);
    uint32_t codes = 0;
    for (int length = 1; length <= 16; length++) codes += take_number(&segment, 1);
    if (codes > 256) return false;
    take(&segment, codes);
  }
  return !segment.overrun;
}

static bool survey_jpeg(ImageSurvey *survey, Cursor file, Error *error) {
  uint64_t coded_bytes = 0;
  for (uint32_t marker = take_marker(&file); marker != JPEG_END;) {
    uint32_t length = take_number(&file, 2);
    Cursor segment = take(&file, length < 2 ? 0 : length - 2);
    if (file.overrun) return cut_short(error);

    if (marker == JPEG_HUFFMAN_TABLES) {
      if (!huffman_tables_fit(segment)) return damaged("a Huffman table is wrong", error);
    } else if (marker > JPEG_PROGRESSIVE && marker <= JPEG_LAST_FRAME_KIND) {
      return error_set(error, "only baseline and progressive JPEG can be read");
    } else if (marker >= JPEG_BASELINE && marker <= JPEG_PROGRESSIVE) {
      if (survey->width || survey->height) return damaged("it has two headers", error);
      take(&segment, 1);
      survey->height = take_number(&segment, 2);
      survey->width = take_number(&segment, 2);
    }
    size_t left = file.left;
    bool is_scan = marker == JPEG_SCAN;
    marker = take_marker(&file);
    if (is_scan) coded_bytes += left - file.left;
  }
  survey->most_pixels = coded_bytes * 8 * JPEG_BLOCK_PIXELS; // a block takes a bit at least
  return true;
}

// Radiance HDR

enum { HDR_PIXEL_BYTES = 4, HDR_RUN = 128, HDR_PACKED_ROW = 0x0202 };

static Cursor take_line(Cursor *file) {
  const uint8_t *end = memchr(file->at, '\n', file->left);
  return take(file, end ? (size_t)(end - file->at) + 1 : SIZE_MAX);
}

static uint32_t take_side(Cursor *line, const char *label) {
  while (starts_with(*line, " ")) take(line, 1);
  if (!starts_with(take(line, strlen(label)), label)) return 0;
  while (starts_with(*line, " ")) take(line, 1);
  uint64_t side = 0;
  while (line->left && *line->at >= '0' && *line->at <= '9' && side <= UINT32_MAX)
    side = side * 10 + take_number(line, 1) - '0';
  return side > UINT32_MAX ? UINT32_MAX : (uint32_t)side;
}

static bool take_packed_row(Cursor *file, uint32_t width) {
  if (take_number(file, 4) != ((uint32_t)HDR_PACKED_ROW << 16 | width)) return false;
  for (int channel = 0; channel < HDR_PIXEL_BYTES; channel++) {
    for (uint32_t left = width; left > 0;) {
      uint32_t code = take_number(file, 1);
      uint32_t pixels = code > HDR_RUN ? code - HDR_RUN : code;
      if (pixels == 0 || pixels > left) return false;
      take(file, code > HDR_RUN ? 1 : pixels);
      left -= pixels;
    }
  }
  return true;
}

static bool survey_hdr(ImageSurvey *survey, Cursor file, Error *error) {
  while (!file.overrun && !starts_with(take_line(&file), "\n")) continue;
  Cursor sizes = take_line(&file);
  if (file.overrun) return cut_short(error);
  survey->is_float = true;
  survey->height = take_side(&sizes, "-Y ");
  survey->width = take_side(&sizes, "+X ");
  if (!survey->width || !survey->height)
    return error_set(error, "its size must be given as '-Y height +X width'");

  bool is_packed = survey->width >= 8 && survey->width < 0x8000 && file.left >= 3 &&
                   starts_with(file, "\2\2") && file.at[2] < 0x80;
  if (!is_packed) {
    survey->most_pixels = file.left / HDR_PIXEL_BYTES;
    return true;
  }
  for (uint32_t row = 0; row < survey->height; row++) {
    bool is_right = take_packed_row(&file, survey->width);
    if (file.overrun) return cut_short(error);
    if (!is_right) return damaged("a row has the wrong length", error);
    survey->most_pixels += survey->width;
  }
  return true;
}

bool image_survey(ImageSurvey *survey, const uint8_t *bytes, size_t count, Error *error) {
  *survey = (ImageSurvey){0};
  Cursor file = {.at = bytes, .left = count};
  if (count == 0) return error_set(error, "it is empty");
  if (starts_with(file, "\x89PNG\r\n\x1A\n")) return survey_png(survey, file, error);
  if (starts_with(file, "\xFF\xD8")) return survey_jpeg(survey, file, error);
  if (starts_with(file, "#?RADIANCE\n") || starts_with(file, "#?RGBE\n"))
    return survey_hdr(survey, file, error);
  return error_set(error, "it is not a PNG, JPEG or Radiance HDR image");
}
