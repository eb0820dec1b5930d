// Reads other programs' PLY: a pass to check, a pass for the points, and for a mesh one for faces.
#include "asset/ply.h"

#include "asset/fields.h"
#include "asset/ply_stored.h"
#include "asset/polygon.h"
#include "base/file.h"

#include <errno.h>
#include <string.h>

enum { LONGEST_BINARY_HEADER = 1 << 20 };

typedef enum Pass { PASS_CHECK, PASS_POINTS, PASS_FACES } Pass;

typedef struct Reader {
  PlyData *data;
  Cloud *cloud;
  Pass pass;
  FileFields fields;
  double values[CLOUD_MOST_FIELDS];
  uint32_t *corners; // room for the longest face
  size_t most_corners, most_triangles;
} Reader;

static bool is_corner_list(const PlyElement *element, const PlyProperty *property) {
  return (span_is(element->name, "face") || span_is(element->name, "tristrips")) &&
         (span_is(property->name, "vertex_indices") || span_is(property->name, "vertex_index"));
}

// -1 ends a strip, and every other triangle is wound backwards.
static void add_strips(Mesh *mesh, const uint32_t *corners, size_t count) {
  for (size_t i = 0, run = 0; i < count; i++) {
    run = corners[i] == UINT32_MAX ? 0 : run + 1;
    if (run < 3) continue;
    mesh->indices[mesh->index_count++] = corners[i - 1 - run % 2];
    mesh->indices[mesh->index_count++] = corners[i - 2 + run % 2];
    mesh->indices[mesh->index_count++] = corners[i];
  }
}

static bool read_corners(Reader *reader, const PlyType *type, size_t count, Error *error) {
  bool is_strip = span_is(reader->data->element->name, "tristrips");
  bool keeps = reader->pass == PASS_FACES;
  Mesh *mesh = &reader->cloud->mesh;
  size_t triangles = count > 2 ? count - 2 : 0;
  if (keeps &&
      (count > reader->most_corners || mesh->index_count / 3 + triangles > reader->most_triangles))
    return error_set(error, "the file changed while it was read");

  size_t vertices = reader->data->header->vertex->count;
  for (size_t i = 0; i < count; i++) {
    double index = 0;
    if (!ply_data_value(reader->data, type, &index, error)) return false;
    if (index != floor(index) || index < (is_strip ? -1 : 0) || index >= (double)vertices)
      return error_set(error, "there is no vertex %.15g: the file has %zu, counted from 0", index,
                       vertices);
    if (keeps) reader->corners[i] = (uint32_t)(int64_t)index;
  }
  if (reader->pass == PASS_CHECK) {
    reader->most_triangles += triangles;
    if (count > reader->most_corners) reader->most_corners = count;
  }
  if (keeps && is_strip) add_strips(mesh, reader->corners, count);
  if (keeps && !is_strip) polygon_triangulate(mesh, reader->corners, count);
  return true;
}

static bool read_list(Reader *reader, const PlyProperty *property, Error *error) {
  double length = 0, skipped = 0;
  if (!ply_data_value(reader->data, property->length_type, &length, error)) return false;
  if (length != floor(length) || length < 0 || length > UINT32_MAX)
    return error_set(error, "a list cannot have %g items", length);
  if (is_corner_list(reader->data->element, property))
    return read_corners(reader, property->type, (size_t)length, error);
  for (size_t i = 0; i < (size_t)length; i++)
    if (!ply_data_value(reader->data, property->type, &skipped, error)) return false;
  return true;
}

static bool read_values(Reader *reader, const PlyElement *element, Error *error) {
  PlyData *data = reader->data;
  if (data->header->format != PLY_ASCII && !element->has_lists)
    return ply_data_fixed_record(data, reader->values, error);
  for (size_t i = 0; i < element->properties.count; i++) {
    const PlyProperty *property = &element->properties.items[i];
    reader->values[i] = 0;
    if (property->length_type ? !read_list(reader, property, error)
                              : !ply_data_value(data, property->type, &reader->values[i], error))
      return false;
  }
  return ply_data_end_record(data, error);
}

static bool read_record(Reader *reader, const PlyElement *element, size_t record, Error *error) {
  if (!ply_data_begin_record(reader->data, element, record, error) ||
      !read_values(reader, element, error))
    return false;
  if (element != reader->data->header->vertex || reader->pass != PASS_CHECK) return true;
  FileField *fields = reader->fields.list.items;
  for (size_t i = 0; i < reader->fields.list.count; i++)
    if (!field_see(&fields[i], reader->values[i]))
      return error_set(error, "'%.60s' is %g, which is not finite as a float", fields[i].name,
                       reader->values[i]);
  return true;
}

static bool read_pass(Reader *reader, Pass pass, Error *error) {
  const PlyHeader *header = reader->data->header;
  reader->pass = pass;
  ply_data_rewind(reader->data);
  array_each (const PlyElement, element, &header->elements) {
    bool stores = pass == PASS_POINTS && element == header->vertex;
    for (size_t i = 0; element->properties.count > 0 && i < element->count; i++) {
      if (!read_record(reader, element, i, error)) return ply_data_locate(reader->data, error);
      if (stores && !fields_store(&reader->fields, reader->values, error)) return false;
    }
    if (stores) return cloud_end(&reader->fields.writer, error);
  }
  return ply_data_end(reader->data, error);
}

static FileFieldKind field_kind(const PlyProperty *property) {
  const PlyType *type = property->type;
  if (property->length_type) return FIELD_SKIPPED;
  if (type->kind == PLY_REAL) return FIELD_NUMBER;
  if (type->bytes == 4) return type->kind == PLY_SIGNED ? FIELD_INT : FIELD_UINT;
  return type->bytes == 1 ? FIELD_BYTE : FIELD_NUMBER;
}

static bool read_faces(Reader *reader, Error *error) {
  Mesh *mesh = &reader->cloud->mesh;
  reader->corners = memory_try(reader->most_corners, sizeof *reader->corners, error);
  if (!reader->corners || !mesh_add_indices(mesh, 3 * reader->most_triangles, error)) return false;
  mesh->index_count = 0;
  return read_pass(reader, PASS_FACES, error);
}

static bool read_foreign(Cloud *cloud, PlyData *data, const CloudOptions *options, Error *error) {
  const PlyElement *vertex = data->header->vertex;
  Reader reader = {data, cloud, .fields = {data->header->file, vertex->line}};
  array_each (const PlyProperty, property, &vertex->properties)
    array_push(&reader.fields.list, (FileField){span_copy(property->name), field_kind(property)});
  bool read = read_pass(&reader, PASS_CHECK, error) &&
              fields_plan(&reader.fields, cloud, vertex->count, options, error) &&
              read_pass(&reader, PASS_POINTS, error) &&
              (options->sink || reader.most_triangles == 0 || read_faces(&reader, error));
  free(reader.corners);
  fields_free(&reader.fields);
  return read;
}

static Span whole(const Text *text) {
  return (Span){text_string(text), text_string(text) + text->length};
}

// All of a text file, decoded, or enough of a binary one to hold its header.
static bool read_start(FILE *stream, const char *name, size_t size, Text *text, Error *error) {
  size_t start = size < LONGEST_BINARY_HEADER ? size : LONGEST_BINARY_HEADER;
  if (!file_read_stream(stream, name, start, text, error)) return false;
  if (ply_is_binary(whole(text))) return true;
  text_free(text);
  rewind(stream);
  if (!file_read_stream(stream, name, size, text, error) || !file_decode_text(name, text, error))
    return false;
  return !ply_is_binary(whole(text)) ||
         error_at(error, name, 1, "this binary PLY was saved again as text, which damages it");
}

// Closes the stream.
static bool read_stream(Cloud *cloud, FILE *stream, const char *name, size_t size,
                        const CloudOptions *options, Error *error) {
  Text text = {0};
  PlyHeader header = {0};
  PlyData *data = memory_new(sizeof *data);
  bool read = read_start(stream, name, size, &text, error);
  data->first_line = (Lines){whole(&text)};
  read = read && ply_header_read(&header, name, &data->first_line, error);
  if (read) {
    data->header = &header;
    data->stream = stream;
    data->first_byte = (size_t)(data->first_line.rest.start - text.chars);
    data->size = size;
    read = ply_check_version(&header, error) &&
           (ply_is_stored(&header) ? ply_read_stored : read_foreign)(cloud, data, options, error);
  }
  if (!read) cloud_free(cloud);
  free(data);
  ply_header_free(&header);
  text_free(&text);
  fclose(stream);
  return read;
}

bool ply_load(Cloud *cloud, const char *path, const CloudOptions *options, Error *error) {
  size_t size = 0;
  FILE *stream = file_open(path, &size, error);
  return stream && read_stream(cloud, stream, path, size, options, error);
}

bool ply_decode(Cloud *cloud, const char *name, const void *bytes, size_t count,
                const CloudOptions *options, Error *error) {
  if (count == 0) return error_at(error, name, 1, "the file is empty");
  FILE *stream = fmemopen((void *)bytes, count, "rb");
  if (!stream) return error_set(error, "cannot read %s: %s", name, strerror(errno));
  return read_stream(cloud, stream, name, count, options, error);
}
