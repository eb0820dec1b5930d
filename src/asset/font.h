// Fonts, read by FreeType, and their glyphs as signed distance fields. Lengths are in ems, y down.
#pragma once

#include "base/text.h"

#include <stdint.h>

enum {
  FONT_EM = 64,    // texels of a field to an em
  FONT_SPREAD = 8, // texels from the outline, at 128, to 0 outside and 255 inside
};

typedef struct Font {
  struct FT_LibraryRec_ *library;
  struct FT_FaceRec_ *face;
  Text name, bytes;
  uint8_t *field;        // of the last glyph
  float ascent, descent; // both positive
} Font;

typedef struct Glyph {
  float advance, left, top; // from the pen, on the baseline
  uint32_t width, height;   // in texels; 0 for a blank
  const uint8_t *field;     // top row first; it lasts until the font's next glyph
} Glyph;

// Both fill a zeroed Font, which needs font_free whether or not they succeed.
bool font_load(Font *font, const char *path, Error *error);
bool font_load_embedded(Font *font, const char *name, Error *error);
void font_free(Font *font);

// A character that the font lacks gets the font's own mark for that.
bool font_glyph(Font *font, uint32_t codepoint, Glyph *glyph, Error *error);
float font_kerning(const Font *font, uint32_t left, uint32_t right);
