#include "asset/ply_header.h"

#include "asset/cloud.h"

enum { MOST_ELEMENTS = 256 };

static const char *const format_names[] = {"ascii", "binary_little_endian", "binary_big_endian"};

static const PlyType types[] = {
    {"char", "int8", 1, PLY_SIGNED},   {"uchar", "uint8", 1, PLY_UNSIGNED},
    {"short", "int16", 2, PLY_SIGNED}, {"ushort", "uint16", 2, PLY_UNSIGNED},
    {"int", "int32", 4, PLY_SIGNED},   {"uint", "uint32", 4, PLY_UNSIGNED},
    {"long", "int64", 8, PLY_SIGNED},  {"ulong", "uint64", 8, PLY_UNSIGNED},
    {"float", "float32", 4, PLY_REAL}, {"double", "float64", 8, PLY_REAL},
};

bool ply_is_binary(Span start) {
  Lines lines = {start};
  for (Span line; lines_next(&lines, &line);) {
    if (!span_is(span_take_word(&line), "format")) continue;
    Span format = span_take_word(&line);
    return span_skip(&format, "binary");
  }
  return false;
}

static bool read_format(PlyHeader *header, Span rest, Error *error) {
  Span name = span_take_word(&rest), version = span_take_word(&rest);
  if (!span_is(version, "1.0") && !span_is(version, "1"))
    return error_set(error, "the PLY version is '%.*s', not 1.0", SPAN_QUOTED(version));
  for (size_t i = 0; i < COUNT_OF(format_names); i++) {
    header->format = (PlyFormat)i;
    if (span_is(name, format_names[i])) return true;
  }
  return error_set(error, "unknown format '%.*s'", SPAN_QUOTED(name));
}

static bool read_element(PlyHeader *header, Span rest, long line, Error *error) {
  PlyElement element = {.name = span_take_word(&rest), .line = line};
  rest = span_trim(rest);
  if (!span_count(rest, &element.count))
    return error_set(error, "'%.*s' is not a count of elements", SPAN_QUOTED(rest));
  if (header->elements.count == MOST_ELEMENTS)
    return error_set(error, "there are more than %d kinds of element", MOST_ELEMENTS);
  array_push(&header->elements, element);
  return true;
}

static const PlyType *find_type(Span name, Error *error) {
  for (size_t i = 0; i < COUNT_OF(types); i++)
    if (span_is(name, types[i].name) || span_is(name, types[i].alias)) return &types[i];
  error_set(error, "unknown property type '%.*s'", SPAN_QUOTED(name));
  return NULL;
}

static bool read_property(PlyHeader *header, Span rest, Error *error) {
  if (header->elements.count == 0) return error_set(error, "a property comes before any element");
  PlyElement *element = &header->elements.items[header->elements.count - 1];
  if (element->properties.count == CLOUD_MOST_FIELDS)
    return error_set(error, "an element has more than %d properties", CLOUD_MOST_FIELDS);
  PlyProperty property = {0};
  Span type = span_take_word(&rest);
  if (span_is(type, "list")) {
    if (!(property.length_type = find_type(span_take_word(&rest), error))) return false;
    type = span_take_word(&rest);
  }
  if (!(property.type = find_type(type, error))) return false;
  property.name = span_trim(rest);
  if (span_is_empty(property.name)) return error_set(error, "a property has no name");
  array_push(&element->properties, property);
  element->has_lists |= property.length_type != NULL;
  element->fixed_bytes += property.type->bytes;
  return true;
}

static bool read_line(PlyHeader *header, Span keyword, Span rest, long line, Error *error) {
  if (span_is(keyword, "format")) return read_format(header, rest, error);
  if (span_is(keyword, "element")) return read_element(header, rest, line, error);
  if (span_is(keyword, "property")) return read_property(header, rest, error);
  if (span_is(keyword, "comment")) {
    if (span_is(span_take_word(&rest), "mote")) array_push(&header->notes, rest);
    return true;
  }
  if (span_is_empty(keyword) || span_is(keyword, "obj_info") || *keyword.start == '#') return true;
  if (header->elements.count == 0) return true; // early Blender signed its files with no keyword
  return error_set(error, "'%.*s' has no place in a PLY header; is end_header missing?",
                   SPAN_QUOTED(keyword));
}

static bool find_vertices(PlyHeader *header, long line, Error *error) {
  array_each (const PlyElement, element, &header->elements) {
    if (!span_is(element->name, "vertex")) continue;
    if (header->vertex)
      return error_at(error, header->file, element->line, "there is a second 'vertex' element");
    header->vertex = element;
  }
  return header->vertex || error_at(error, header->file, line, "there is no 'vertex' element");
}

bool ply_header_read(PlyHeader *header, const char *file, Lines *lines, Error *error) {
  *header = (PlyHeader){.file = file};
  span_skip(&lines->rest, "\xEF\xBB\xBF");
  Span line = span_of("");
  while (span_is_empty(line) && lines_next(lines, &line)) line = span_trim(line);
  if (span_is_empty(line)) return error_at(error, file, 1, "the file is empty");
  if (!span_is(line, "ply"))
    return error_at(error, file, lines->number, "this is not a PLY file: it must start with 'ply'");

  bool has_format = false;
  while (lines_next(lines, &line)) {
    Span keyword = span_take_word(&line);
    has_format |= span_is(keyword, "format");
    if (span_is(keyword, "end_header"))
      return has_format ? find_vertices(header, lines->number, error)
                        : error_at(error, file, lines->number, "the header has no 'format' line");
    if (read_line(header, keyword, line, lines->number, error)) continue;
    if (span_is_empty(lines->rest)) break;
    return error_at(error, file, lines->number, "%s", error->message);
  }
  return error_at(error, file, lines->number, "the file ends early, before end_header");
}

void ply_header_free(PlyHeader *header) {
  array_each (PlyElement, element, &header->elements) array_free(&element->properties);
  array_free(&header->elements);
  array_free(&header->notes);
}
