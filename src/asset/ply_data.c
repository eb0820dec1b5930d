#include "asset/ply_data.h"

#include <errno.h>
#include <math.h>
#include <string.h>

static bool is_text(const PlyData *data) {
  return data->header->format == PLY_ASCII;
}

bool ply_data_locate(const PlyData *data, Error *error) {
  const char *file = data->header->file;
  if (is_text(data)) return error_at(error, file, data->lines.number, "%s", error->message);
  return error_prefix(error, "cannot read %s: %.*s %zu of %zu: ", file,
                      SPAN_QUOTED(data->element->name), data->record + 1, data->element->count);
}

void ply_data_rewind(PlyData *data) {
  data->lines = data->first_line;
  data->at = data->filled = 0;
  if (!is_text(data)) fseeko(data->stream, (off_t)data->first_byte, SEEK_SET);
}

static bool next_filled_line(PlyData *data) {
  while (lines_next(&data->lines, &data->line)) {
    Span start = span_trim(data->line);
    if (!span_is_empty(start) && *start.start != '#' && !span_skip(&start, "comment")) return true;
  }
  return false;
}

bool ply_data_begin_record(PlyData *data, const PlyElement *element, size_t record, Error *error) {
  data->element = element;
  data->record = record;
  if (!is_text(data) || next_filled_line(data)) return true;
  return error_set(error, "the file ends early, after %zu of %zu '%.*s' lines", record,
                   element->count, SPAN_QUOTED(element->name));
}

static bool refill(PlyData *data, size_t needed) {
  size_t kept = data->filled - data->at;
  memmove(data->window, data->window + data->at, kept);
  data->at = 0;
  data->filled = kept + fread(data->window + kept, 1, PLY_WINDOW - kept, data->stream);
  return data->filled >= needed;
}

static bool require_bytes(PlyData *data, size_t bytes, Error *error) {
  if (data->filled - data->at >= bytes || refill(data, bytes)) return true;
  return error_set(error, "%s", ferror(data->stream) ? strerror(errno) : "the file ends early");
}

// With a constant size, compilers make one load of this.
static inline uint64_t bits_at(const uint8_t *at, size_t bytes, bool big_endian) {
  uint64_t bits = 0;
  memcpy(&bits, at, bytes);
  if (big_endian != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)) bits = __builtin_bswap64(bits);
  return big_endian ? bits >> (64 - 8 * bytes) : bits;
}

static inline double value_at(const uint8_t *at, const PlyType *type, bool big_endian) {
  bool is_signed = type->kind == PLY_SIGNED;
  if (type->bytes == 1) return is_signed ? (int8_t)*at : *at;
  if (type->bytes == 2) {
    uint16_t bits = (uint16_t)bits_at(at, 2, big_endian);
    return is_signed ? (int16_t)bits : bits;
  }
  if (type->bytes == 4) {
    Word word = {.u = (uint32_t)bits_at(at, 4, big_endian)};
    return type->kind == PLY_REAL ? word.f : is_signed ? (double)word.i : (double)word.u;
  }
  union {
    uint64_t u;
    int64_t i;
    double f;
  } wide = {bits_at(at, 8, big_endian)};
  return type->kind == PLY_REAL ? wide.f : is_signed ? (double)wide.i : (double)wide.u;
}

bool ply_data_words(PlyData *data, Word *words, size_t count, Error *error) {
  if (!require_bytes(data, count * sizeof *words, error)) return false;
  for (size_t i = 0; i < count; i++, data->at += sizeof *words)
    words[i].u = (uint32_t)bits_at(data->window + data->at, sizeof *words,
                                   data->header->format == PLY_BIG_ENDIAN);
  return true;
}

bool ply_data_fixed_record(PlyData *data, double *values, Error *error) {
  const PlyElement *element = data->element;
  if (!require_bytes(data, element->fixed_bytes, error)) return false;
  const uint8_t *at = data->window + data->at;
  bool big_endian = data->header->format == PLY_BIG_ENDIAN;
  data->at += element->fixed_bytes;
  for (size_t i = 0; i < element->properties.count; i++) {
    const PlyType *type = element->properties.items[i].type;
    values[i] = value_at(at, type, big_endian);
    at += type->bytes;
  }
  return true;
}

static bool fits(const PlyType *type, double value) {
  if (type->kind == PLY_REAL) return true;
  double values = ldexp(1, 8 * (int)type->bytes),
         least = type->kind == PLY_SIGNED ? -values / 2 : 0;
  return value == floor(value) && value >= least && value < least + values;
}

static bool text_value(PlyData *data, const PlyType *type, double *value, Error *error) {
  Span word = span_take_word(&data->line);
  if (span_is_empty(word))
    return error_set(error, "%s: this %.*s has fewer values than the header declares",
                     span_is_empty(data->lines.rest) ? "the file ends early" : "a line is short",
                     SPAN_QUOTED(data->element->name));
  // Exporters that forget the locale write decimal commas, which can mean nothing else in a float.
  if (!span_number(word, '.', value) && !(type->kind == PLY_REAL && span_number(word, ',', value)))
    return error_set(error, "'%.*s' is not a number", SPAN_QUOTED(word));
  return fits(type, *value) ||
         error_set(error, "%.*s does not fit its type, %s", SPAN_QUOTED(word), type->name);
}

bool ply_data_value(PlyData *data, const PlyType *type, double *value, Error *error) {
  if (is_text(data)) return text_value(data, type, value, error);
  if (!require_bytes(data, type->bytes, error)) return false;
  *value = value_at(data->window + data->at, type, data->header->format == PLY_BIG_ENDIAN);
  data->at += type->bytes;
  return true;
}

bool ply_data_end_record(PlyData *data, Error *error) {
  if (!is_text(data)) return true;
  Span extra = span_take_word(&data->line);
  if (span_is_empty(extra) || *extra.start == '#') return true;
  return error_set(error, "this %.*s has more values than the header declares",
                   SPAN_QUOTED(data->element->name));
}

bool ply_data_end(PlyData *data, Error *error) {
  static const char cause[] = "there is more data than the header declares";
  const char *file = data->header->file;
  if (is_text(data))
    return !next_filled_line(data) || error_at(error, file, data->lines.number, "%s", cause);
  refill(data, 0);
  Span rest = {(const char *)data->window, (const char *)data->window + data->filled};
  return span_is_empty(rest) || span_is(rest, "\n") || span_is(rest, "\r\n") ||
         error_set(error, "cannot read %s: %s", file, cause);
}
