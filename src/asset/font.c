#include "asset/font.h"

#include "base/embedded.h"
#include "base/file.h"

#include <freetype/freetype.h>
#include <freetype/ftmodapi.h>
#include <freetype/ftoutln.h>
#include <string.h>

enum { SUBTEXELS = 64, FARTHEST = 6 * FONT_EM * SUBTEXELS }; // FreeType's unit; a glyph's reach
enum { MOST_POINTS = 400 };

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
  if (FT_Init_FreeType(&font->library) ||
      FT_Property_Set(font->library, "sdf", "spread", &(FT_Int){FONT_SPREAD}) ||
      FT_Property_Set(font->library, "bsdf", "spread", &(FT_Int){FONT_SPREAD}))
    return error_set(error, "FreeType cannot start, or was built without distance fields");
  if (FT_New_Memory_Face(font->library, bytes, (FT_Long)size, 0, &font->face))
    return error_set(error, "%s: this font is damaged", name);

  FT_Face face = font->face;
  if (!FT_IS_SCALABLE(face) || !face->units_per_EM || FT_Set_Pixel_Sizes(face, 0, FONT_EM))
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
  text_free(&font->name);
  text_free(&font->bytes);
  *font = (Font){0};
}

static bool render_field(FT_GlyphSlot slot) {
  FT_BBox box;
  FT_Outline_Get_CBox(&slot->outline, &box);
  if (box.xMin < -FARTHEST || box.yMin < -FARTHEST || box.xMax > FARTHEST || box.yMax > FARTHEST)
    return false;
  if (box.xMin == box.xMax || box.yMin == box.yMax) return true;
  // Distances to filled pixels are rougher than those to contours. But contours that overlap would
  // be wrong inside, and thousands of them would take minutes.
  bool overlaps = slot->outline.flags & FT_OUTLINE_OVERLAP || FT_HAS_MULTIPLE_MASTERS(slot->face);
  bool from_pixels = overlaps || slot->outline.n_points > MOST_POINTS;
  if (from_pixels && FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL)) return false;
  return !FT_Render_Glyph(slot, FT_RENDER_MODE_SDF);
}

bool font_glyph(Font *font, uint32_t codepoint, Glyph *glyph, Error *error) {
  FT_GlyphSlot slot = font->face->glyph;
  if (FT_Load_Char(font->face, codepoint, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) ||
      slot->format != FT_GLYPH_FORMAT_OUTLINE || !render_field(slot))
    return error_set(error, "%s: the glyph for U+%04X is damaged", font->name.chars, codepoint);
  *glyph = (Glyph){.advance = (float)slot->linearHoriAdvance / (0x10000 * FONT_EM)};
  if (slot->format != FT_GLYPH_FORMAT_BITMAP) return true;
  glyph->left = (float)slot->bitmap_left / FONT_EM;
  glyph->top = -(float)slot->bitmap_top / FONT_EM;
  glyph->width = slot->bitmap.width; // which is the pitch of a field too
  glyph->height = slot->bitmap.rows;
  glyph->field = slot->bitmap.buffer;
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
