#include "asset/font.h"

#include "asset/distance_field.h"
#include "base/embedded.h"
#include "base/file.h"
#include "base/memory.h"

#include <freetype/freetype.h>
#include <freetype/ftoutln.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  PICTURE_EM = FONT_EM * FIELD_FINENESS, // in pixels
  TEXEL = 64 * FIELD_FINENESS,           // in the units of an outline
  FARTHEST = 6 * FONT_EM * TEXEL,        // that a glyph may reach from the pen
};

static uint64_t big_endian(const uint8_t *bytes, size_t count) {
  uint64_t value = 0;
  for (size_t i = 0; i < count; i++) value = value << 8 | bytes[i];
  return value;
}

static bool has_tag(const void *bytes, size_t size, const char *tag) {
  return size >= 4 && memcmp(bytes, tag, 4) == 0;
}

// FreeType reads a dozen other formats, whose parsers a stranger's file has no need to reach.
static bool is_true_or_open_type(const void *bytes, size_t size) {
  return has_tag(bytes, size, "\0\1\0\0") || has_tag(bytes, size, "true") ||
         has_tag(bytes, size, "OTTO") || has_tag(bytes, size, "ttcf");
}

// FreeType passes over tables that run off the end, and would draw such a font wrongly or not at
// all.
static bool is_cut_off(const uint8_t *bytes, size_t size) {
  enum { HEADER = 12, ENTRY = 16 };
  if (size < HEADER) return true;
  if (has_tag(bytes, size, "ttcf")) return false;
  size_t tables = big_endian(bytes + 4, 2);
  if (size < HEADER + tables * ENTRY) return true;
  for (size_t i = 0; i < tables; i++) {
    const uint8_t *entry = bytes + HEADER + i * ENTRY;
    if (big_endian(entry + 8, 4) + big_endian(entry + 12, 4) > size) return true;
  }
  return false;
}

static bool open_face(Font *font, const void *bytes, size_t size, Error *error) {
  const char *name = text_string(&font->name);
  if (has_tag(bytes, size, "wOFF") || has_tag(bytes, size, "wOF2"))
    return error_set(error, "%s: this is a web font; use its TTF or OTF", name);
  if (!is_true_or_open_type(bytes, size))
    return error_set(error, "%s: this is not a TrueType or OpenType font", name);
  if (is_cut_off(bytes, size)) return error_set(error, "%s: this font is cut off", name);
  if (FT_Init_FreeType(&font->library)) return error_set(error, "FreeType cannot start");
  if (FT_New_Memory_Face(font->library, bytes, (FT_Long)size, 0, &font->face))
    return error_set(error, "%s: this font is damaged", name);

  FT_Face face = font->face;
  if (!FT_IS_SCALABLE(face) || !face->units_per_EM || FT_Set_Pixel_Sizes(face, 0, PICTURE_EM))
    return error_set(error, "%s: this font has no outlines", name);
  if (!face->charmap) return error_set(error, "%s: this font has no Unicode characters", name);
  font->ascent = (float)face->ascender / (float)face->units_per_EM;
  font->descent = -(float)face->descender / (float)face->units_per_EM;
  return true;
}

bool font_load(Font *font, const char *path, Error *error) {
  text_format(&font->name, "%s", path);
  return file_read(path, &font->bytes, error) &&
         open_face(font, text_string(&font->bytes), font->bytes.length, error);
}

bool font_load_embedded(Font *font, const char *name, Error *error) {
  text_format(&font->name, "fonts/%s.ttf", name);
  const EmbeddedFile *file = embedded_find(font->name.chars);
  if (!file) return error_set(error, "mote was built without %s", font->name.chars);
  return open_face(font, file->start, (size_t)(file->end - file->start), error);
}

void font_free(Font *font) {
  FT_Done_FreeType(font->library); // and its face
  free(font->field);
  text_free(&font->name);
  text_free(&font->bytes);
  *font = (Font){0};
}

// In whole texels, rounded down.
static int to_texels(FT_Pos length) {
  return (int)floor((double)length / TEXEL);
}

// The field comes from filled pixels: distances to the contours themselves would be wrong where
// they overlap, as the cedilla does its letter.
static bool render_field(Font *font, FT_Outline *outline, Glyph *glyph) {
  FT_BBox box;
  FT_Outline_Get_CBox(outline, &box);
  if (box.xMin < -FARTHEST || box.yMin < -FARTHEST || box.xMax > FARTHEST || box.yMax > FARTHEST)
    return false;
  if (box.xMin == box.xMax || box.yMin == box.yMax) return true;
  int left = to_texels(box.xMin) - FONT_SPREAD, bottom = to_texels(box.yMin) - FONT_SPREAD;
  int right = FONT_SPREAD - to_texels(-box.xMax), top = FONT_SPREAD - to_texels(-box.yMax);
  int width = right - left, height = top - bottom;

  FT_Bitmap picture = {.rows = (unsigned)height * FIELD_FINENESS,
                       .width = (unsigned)width * FIELD_FINENESS,
                       .pitch = width * FIELD_FINENESS,
                       .num_grays = 256,
                       .pixel_mode = FT_PIXEL_MODE_GRAY};
  picture.buffer = memory_new((size_t)picture.rows * picture.width);
  free(font->field);
  font->field = memory_new((size_t)width * (size_t)height);
  FT_Outline_Translate(outline, (FT_Pos)-left * TEXEL, (FT_Pos)-bottom * TEXEL);
  bool good = !FT_Outline_Get_Bitmap(font->library, outline, &picture) &&
              distance_field_make(font->field, width, height, FONT_SPREAD, picture.buffer);
  free(picture.buffer);
  glyph->left = (float)left / FONT_EM;
  glyph->top = (float)-top / FONT_EM;
  glyph->width = (uint32_t)width;
  glyph->height = (uint32_t)height;
  glyph->field = font->field;
  return good;
}

bool font_glyph(Font *font, uint32_t codepoint, Glyph *glyph, Error *error) {
  FT_GlyphSlot slot = font->face->glyph;
  *glyph = (Glyph){0};
  if (FT_Load_Char(font->face, codepoint, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) ||
      slot->format != FT_GLYPH_FORMAT_OUTLINE || !render_field(font, &slot->outline, glyph))
    return error_set(error, "%s: the glyph for U+%04X is damaged, or too large", font->name.chars,
                     codepoint);
  glyph->advance = (float)slot->linearHoriAdvance / (0x10000 * PICTURE_EM);
  return true;
}

float font_kerning(const Font *font, uint32_t left, uint32_t right) {
  FT_Face face = font->face;
  FT_Vector shift;
  if (FT_Get_Kerning(face, FT_Get_Char_Index(face, left), FT_Get_Char_Index(face, right),
                     FT_KERNING_UNSCALED, &shift))
    return 0;
  return (float)shift.x / (float)face->units_per_EM;
}
