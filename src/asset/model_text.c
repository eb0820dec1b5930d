// Assimp takes only clean UTF-8, and passes over lines that it does not understand, which shifts
// every index after them. So text files are decoded and checked here first, with line numbers.
#include "asset/model_import.h"
#include "asset/span.h"
#include "base/file.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { STL_HEADER = 84, STL_TRIANGLE = 50, SHORTEST_OBJ = 16 };

static bool check_numbers(Span words, size_t least, size_t most, Error *error) {
  size_t count = 0;
  for (Span word; !span_is_empty(word = span_take_word(&words)); count++) {
    double number = 0;
    if (!span_number(word, '.', &number) && !span_number(word, ',', &number))
      return error_set(error, "'%.*s' is not a number", SPAN_QUOTED(word));
    if (!(fabs(number) <= FLT_MAX))
      return error_set(error, "'%.*s' is not finite as a float", SPAN_QUOTED(word));
  }
  if (count < least) return error_set(error, "the line ends early, after %zu numbers", count);
  return count <= most || error_set(error, "%zu numbers are too many", count);
}

typedef struct Obj {
  size_t vertices, highest;
  long highest_line; // a face may come before its vertices
  size_t colored;
  bool has_faces;
} Obj;

static bool check_face(Obj *obj, Span words, long line, Error *error) {
  size_t corners = 0;
  obj->has_faces = true;
  for (Span word; !span_is_empty(word = span_take_word(&words)); corners++) {
    Span rest = word, index = span_take_until(&rest, '/');
    bool is_relative = span_skip(&index, "-");
    size_t number = 0;
    if (!span_count(index, &number) || number == 0 || (is_relative && number > obj->vertices))
      return error_set(error, "'%.*s' names no vertex", SPAN_QUOTED(word));
    if (is_relative || number <= obj->highest) continue;
    obj->highest = number;
    obj->highest_line = line;
  }
  return corners >= 3 || error_set(error, "the face ends early, after %zu corners", corners);
}

// Assimp drops a vertex of any width but 3, 4 and 6, and misplaces colours that only some have.
static bool check_vertex(Obj *obj, Span words, Error *error) {
  if (!check_numbers(words, 3, 7, error)) return false;
  size_t width = 0;
  while (!span_is_empty(span_take_word(&words))) width++;
  obj->vertices++;
  obj->colored += width == 6;
  if (width == 5 || width == 7)
    return error_set(error, "a vertex has %zu numbers, and not x y z or x y z r g b", width);
  return obj->colored == 0 || obj->colored == obj->vertices ||
         error_set(error, "some vertices have a colour and some do not");
}

static bool check_obj_line(Obj *obj, Span keyword, Span words, long line, Error *error) {
  if (span_is(keyword, "v")) return check_vertex(obj, words, error);
  if (span_is(keyword, "vn")) return check_numbers(words, 3, 3, error);
  if (span_is(keyword, "vt")) return check_numbers(words, 2, 3, error);
  return !span_is(keyword, "f") || check_face(obj, words, line, error);
}

static bool is_geometry(Span keyword) {
  return span_is(keyword, "v") || span_is(keyword, "vn") || span_is(keyword, "vt") ||
         span_is(keyword, "f");
}

// Assimp does not count ".5" as a number when it measures a vertex.
static void append_geometry(Text *clean, Span keyword, Span words) {
  for (const char *at = keyword.start; at < keyword.end; at++)
    text_append(clean, &(char){(char)(*at | 0x20)}, 1);
  for (Span word; !span_is_empty(word = span_take_word(&words));) {
    bool is_bare = *word.start == '.' || *word.start == ',';
    text_append(clean, " 0", is_bare ? 2 : 1);
    text_append(clean, word.start, span_length(word));
  }
}

// The line end after a backslash becomes \r: a blank, which still tells that a line has gone by.
static void join_continued_lines(Text *text) {
  bool in_comment = false;
  for (char *at = text->chars; at && *at; at++) {
    in_comment = *at == '#' || (in_comment && *at != '\n');
    if (at[0] != '\\' || at[1] != '\n') continue;
    at[0] = ' ';
    if (!in_comment) at[1] = '\r';
  }
}

static bool clean_obj(const char *path, Text *text, Text *clean, Error *error) {
  Obj obj = {0};
  join_continued_lines(text);
  Lines lines = {span_of(text_string(text))};
  for (Span line; lines_next(&lines, &line);) {
    Span uncommented = line, words = span_take_until(&uncommented, '#');
    Span keyword = span_take_word(&words), trimmed = span_trim(line);
    if (!check_obj_line(&obj, keyword, words, lines.number, error))
      return error_at(error, path, lines.number, "%s", error->message);
    if (is_geometry(keyword))
      append_geometry(clean, keyword, words);
    else
      text_append(clean, trimmed.start, span_length(trimmed));
    text_append(clean, "\n", 1);
    for (; line.start < line.end; line.start++) lines.number += *line.start == '\r';
  }
  // Assimp keeps only the vertices that something uses.
  for (size_t i = 1; !obj.has_faces && i <= obj.vertices; i++) text_format(clean, "p %zu\n", i);
  while (clean->length < SHORTEST_OBJ) text_append(clean, "\n", 1);
  if (obj.vertices == 0) return error_at(error, path, 1, "there are no vertices");
  return obj.highest <= obj.vertices ||
         error_at(error, path, obj.highest_line, "there is no vertex %zu: the file has %zu",
                  obj.highest, obj.vertices);
}

static bool clean_stl(const char *path, Text *text, Text *clean, Error *error) {
  Lines lines = {span_of(text_string(text))};
  size_t corners = 0;
  bool is_open = false;
  for (Span line; lines_next(&lines, &line);) {
    Span words = line, keyword = span_take_word(&words);
    is_open |= span_is(keyword, "solid");
    if (span_is(keyword, "vertex") && !check_numbers(words, 3, 3, error))
      return error_at(error, path, lines.number, "%s", error->message);
    corners += span_is(keyword, "vertex");
    if (span_is(keyword, "endfacet") && corners != 3)
      return error_at(error, path, lines.number, "a facet has %zu vertices, and not 3", corners);
    if (span_is(keyword, "endfacet")) corners = 0;
    if (is_open) text_format(clean, "%.*s\n", (int)span_length(line), line.start);
    is_open &= !span_is(keyword, "endsolid");
  }
  // Some programs write STL in capitals, which Assimp does not read.
  for (size_t i = 0; i < clean->length; i++)
    if (clean->chars[i] >= 'A' && clean->chars[i] <= 'Z') clean->chars[i] |= 0x20;
  if (clean->length == 0) return error_at(error, path, 1, "no line starts with 'solid'");
  return !is_open || error_at(error, path, lines.number, "the file ends early, before endsolid");
}

static bool has_wide_mark(const Text *bytes) {
  return string_starts_with(text_string(bytes), "\xFF\xFE") ||
         string_starts_with(text_string(bytes), "\xFE\xFF");
}

static bool is_text(const Text *bytes) {
  bool is_wide = bytes->length > 4 && !bytes->chars[1] && bytes->chars[2] && !bytes->chars[3];
  return strlen(text_string(bytes)) == bytes->length || has_wide_mark(bytes) || is_wide;
}

// A binary STL's header can hold anything, even "solid", so it is known by its length.
static size_t declared_stl_bytes(const Text *bytes) {
  size_t triangles = 0;
  for (size_t i = 1; bytes->length >= STL_HEADER && i <= 4; i++)
    triangles = triangles << 8 | (unsigned char)bytes->chars[STL_HEADER - i];
  return STL_HEADER + triangles * STL_TRIANGLE;
}

static bool check_binary_stl(const char *path, const Text *bytes, Error *error) {
  size_t declared = declared_stl_bytes(bytes);
  if (bytes->length == declared) return true;
  return error_set(error, "cannot read %s: %s: it has %zu bytes, and its header declares %zu", path,
                   bytes->length < declared ? "the file ends early" : "it is too long",
                   bytes->length, declared);
}

bool import_prepare_text(const char *path, Text *bytes, Error *error) {
  bool is_obj = path_has_extension(path, "obj"), is_stl = path_has_extension(path, "stl");
  if (is_stl && (!is_text(bytes) || bytes->length == declared_stl_bytes(bytes)))
    return check_binary_stl(path, bytes, error);
  bool decodes = is_obj || is_stl || path_has_extension(path, "mtl") ||
                 path_has_extension(path, "gltf") ||
                 (path_has_extension(path, "fbx") && is_text(bytes));
  if (!decodes) return true;
  if (!file_decode_text(path, bytes, error)) return false;
  if (strlen(text_string(bytes)) < bytes->length)
    return error_set(error, "cannot read %s: it should be text, but holds a zero byte", path);
  if (!is_obj && !is_stl) return true;

  Text clean = {0};
  bool cleaned = (is_obj ? clean_obj : clean_stl)(path, bytes, &clean, error);
  text_free(bytes);
  *bytes = clean;
  return cleaned;
}
