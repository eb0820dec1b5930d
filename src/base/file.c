#include "base/file.h"

#include "base/memory.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static bool cannot_read(const char *path, const char *cause, Error *error) {
  return error_set(error, "cannot read %s: %s", path, cause);
}

bool file_read_stream(FILE *file, const char *path, size_t size, Text *bytes, Error *error) {
  char *chars = memory_try(size + 1, 1, error);
  if (!chars) return cannot_read(path, "it does not fit in memory", error);
  size_t length = fread(chars, 1, size, file);
  *bytes = (Text){.chars = chars, .length = length, .capacity = size + 1};
  if (!ferror(file)) return true;
  cannot_read(path, strerror(errno), error);
  text_free(bytes);
  return false;
}

// Asked first, because opening a pipe would wait for a writer and a device may never end.
static bool check_regular(const char *path, size_t *size, Error *error) {
  struct stat status;
  if (stat(path, &status) != 0) return cannot_read(path, strerror(errno), error);
  if (S_ISDIR(status.st_mode)) return cannot_read(path, "it is a folder", error);
  if (!S_ISREG(status.st_mode)) return cannot_read(path, "it is not a regular file", error);
  *size = (size_t)status.st_size;
  return true;
}

FILE *file_open(const char *path, size_t *size, Error *error) {
  if (!check_regular(path, size, error)) return NULL;
  FILE *file = fopen(path, "rb");
  if (!file) cannot_read(path, strerror(errno), error);
  return file;
}

bool file_read(const char *path, Text *bytes, Error *error) {
  size_t size = 0;
  FILE *file = file_open(path, &size, error);
  if (!file) return false;
  bool read = file_read_stream(file, path, size, bytes, error);
  fclose(file);
  return read;
}

typedef struct Encoding {
  size_t unit_bytes;
  bool big_endian;
  size_t mark_bytes;
} Encoding;

static Encoding detect_encoding(const Text *text) {
  static const struct {
    const char *mark;
    Encoding encoding;
  } marks[] = {{"\xEF\xBB\xBF", {1, false, 3}},
               {"\xFF\xFE\0\0", {4, false, 4}},
               {"\0\0\xFE\xFF", {4, true, 4}},
               {"\xFF\xFE", {2, false, 2}},
               {"\xFE\xFF", {2, true, 2}}};
  for (size_t i = 0; i < COUNT_OF(marks); i++) {
    size_t length = marks[i].encoding.mark_bytes;
    if (text->length >= length && memcmp(text->chars, marks[i].mark, length) == 0)
      return marks[i].encoding;
  }
  // Text holds no NUL, so one in the first character means UTF-16 without a mark.
  if (text->length >= 2 && (text->chars[0] == 0) != (text->chars[1] == 0))
    return (Encoding){.unit_bytes = 2, .big_endian = text->chars[0] == 0};
  return (Encoding){.unit_bytes = 1};
}

static uint32_t read_unit(const char *at, Encoding encoding) {
  uint32_t unit = 0;
  for (size_t i = 0; i < encoding.unit_bytes; i++)
    unit = unit << 8 | (unsigned char)at[encoding.big_endian ? i : encoding.unit_bytes - 1 - i];
  return unit;
}

static void append_utf8(Text *text, uint32_t code) {
  static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
  size_t tail = (size_t)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  char bytes[4] = {(char)(leads[tail] | code >> (6 * tail))};
  for (size_t i = 1; i <= tail; i++) bytes[i] = (char)(0x80 | (code >> (6 * (tail - i)) & 0x3F));
  text_append(text, bytes, tail + 1);
}

static bool widen_to_utf8(const char *path, Text *text, Encoding encoding, Error *error) {
  Text utf8 = {0};
  size_t step = encoding.unit_bytes;
  size_t at = encoding.mark_bytes;
  long line = 1;
  for (; at + step <= text->length; at += step) {
    uint32_t code = read_unit(text->chars + at, encoding);
    if (step == 2 && code >> 10 == 0x36 && at + 2 * step <= text->length) {
      uint32_t low = read_unit(text->chars + at + step, encoding);
      if (low >> 10 != 0x37) break;
      code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
      at += step;
    }
    if (code > 0x10FFFF || code >> 11 == 0x1B) break;
    line += code == '\n';
    append_utf8(&utf8, code);
  }
  bool whole = at == text->length;
  text_free(text);
  *text = utf8;
  return whole || error_at(error, path, line, "the UTF-%zu text is damaged or cut short", step * 8);
}

static void unify_line_ends(Text *text, size_t skipped) {
  if (!text->chars || (!skipped && !memchr(text->chars, '\r', text->length))) return;
  size_t kept = 0;
  for (size_t i = skipped; i < text->length; i++) {
    char c = text->chars[i];
    if (c != '\r') text->chars[kept++] = c;
    if (c == '\r' && text->chars[i + 1] != '\n') text->chars[kept++] = '\n';
  }
  text->chars[kept] = '\0';
  text->length = kept;
}

bool file_decode_text(const char *path, Text *text, Error *error) {
  Encoding encoding = detect_encoding(text);
  bool wide = encoding.unit_bytes > 1;
  if (wide && !widen_to_utf8(path, text, encoding, error)) {
    text_free(text);
    return false;
  }
  unify_line_ends(text, wide ? 0 : encoding.mark_bytes);
  return true;
}

bool file_read_text(const char *path, Text *text, Error *error) {
  return file_read(path, text, error) && file_decode_text(path, text, error);
}

void path_join(Text *path, const char *folder, const char *relative) {
  size_t length = strlen(folder);
  if (relative[0] != '/' && length > 0)
    text_format(path, "%s%s", folder, folder[length - 1] == '/' ? "" : "/");
  text_format(path, "%s", relative);
}

void path_folder(Text *folder, const char *file) {
  const char *slash = strrchr(file, '/');
  size_t length = slash ? (size_t)(slash - file) : 0;
  text_append(folder, file, slash == file ? 1 : length);
}

bool path_has_extension(const char *path, const char *extension) {
  const char *dot = strrchr(path, '.');
  return dot && strcasecmp(dot + 1, extension) == 0;
}
