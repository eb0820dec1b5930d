// A particle set as standard binary PLY. Comments say how the properties make up attributes:
//   comment mote version 1
//   comment mote head 0
//   comment mote attribute position vec3 x 00000000 y 00000000 z 00000000
// Each component has its property's name, then the bits of its default.
#include "asset/ply_stored.h"

#include "asset/ply.h"
#include "base/save.h"

#include <string.h>

enum { VERSION = 1, WRITE_BLOCK = 1 << 16 };

static const char *property_type(ElementType type) {
  return element_is_float(type) ? "float" : element_type_names[type];
}

// The names that other programs know.
static const char *usual_name(const Column *column, size_t component) {
  static const struct {
    const char *attribute;
    ElementType type;
    const char *names[4];
  } usual[] = {{"position", ELEMENT_VEC3, {"x", "y", "z"}},
               {"normal", ELEMENT_VEC3, {"nx", "ny", "nz"}},
               {"velocity", ELEMENT_VEC3, {"vx", "vy", "vz"}},
               {"color", ELEMENT_VEC4, {"red", "green", "blue", "alpha"}},
               {"uv", ELEMENT_VEC2, {"s", "t"}}};
  for (size_t i = 0; i < COUNT_OF(usual); i++)
    if (usual[i].type == column->type && string_equal(usual[i].attribute, column->name))
      return usual[i].names[component];
  return NULL;
}

static bool is_taken(const Mesh *mesh, const Text *properties, const char *name) {
  array_each (const Column, column, &mesh->columns) {
    for (size_t i = 0; i < element_components(column->type); i++)
      if (usual_name(column, i) && string_equal(usual_name(column, i), name)) return true;
  }
  Text ending = {0};
  text_format(&ending, " %s\n", name);
  bool taken = strstr(text_string(properties), ending.chars) != NULL;
  text_free(&ending);
  return taken;
}

static void describe_component(const Mesh *mesh, const Column *column, size_t component,
                               Text *comments, Text *properties) {
  const char *usual = usual_name(column, component);
  Text name = {0};
  text_format(&name, "%s", usual ? usual : column->name);
  if (!usual && element_components(column->type) > 1) text_format(&name, "_%c", "xyzw"[component]);
  while (!usual && is_taken(mesh, properties, name.chars)) text_append(&name, "_", 1);
  text_format(comments, " %s", name.chars);
  text_format(properties, "property %s %s\n", property_type(column->type), name.chars);
  text_free(&name);
}

static void write_header(Save *save, const Cloud *cloud) {
  Text header = {0}, properties = {0};
  text_format(&header, "ply\nformat binary_little_endian 1.0\n");
  text_format(&header, "comment mote version %d\ncomment mote head %zu\n", VERSION, cloud->head);
  for (size_t i = 0; i < cloud->mesh.columns.count; i++) {
    const Column *column = &cloud->mesh.columns.items[i];
    Element initial = i < cloud->defaults.count ? cloud->defaults.items[i] : (Element){0};
    text_format(&header, "comment mote attribute %s %s", column->name,
                element_type_names[column->type]);
    for (size_t c = 0; c < element_components(column->type); c++) {
      describe_component(&cloud->mesh, column, c, &header, &properties);
      text_format(&header, " %08x", initial.words[c].u);
    }
    text_append(&header, "\n", 1);
  }
  text_format(&header, "element vertex %zu\n%send_header\n", cloud->mesh.vertex_count,
              text_string(&properties));
  save_write(save, header.chars, header.length);
  text_free(&header);
  text_free(&properties);
}

static void write_points(Save *save, const Mesh *mesh) {
  uint8_t block[WRITE_BLOCK];
  size_t used = 0;
  for (size_t row = 0; row < mesh->vertex_count; row++) {
    array_each (const Column, column, &mesh->columns) {
      size_t components = element_components(column->type);
      for (size_t i = row * components; i < (row + 1) * components; i++)
        for (int shift = 0; shift < 32; shift += 8)
          block[used++] = (uint8_t)(column->words[i].u >> shift);
      if (used + sizeof(Element) <= sizeof block) continue;
      save_write(save, block, used);
      used = 0;
    }
  }
  save_write(save, block, used);
}

bool ply_save(const Cloud *cloud, const char *path, Error *error) {
  size_t properties = 0;
  array_each (const Column, column, &cloud->mesh.columns)
    properties += element_components(column->type);
  if (properties > CLOUD_MOST_FIELDS)
    return error_set(error, "cannot write %s: a particle has %zu numbers, and the most is %d", path,
                     properties, CLOUD_MOST_FIELDS);
  Save save;
  if (!save_begin(&save, path, error)) return false;
  write_header(&save, cloud);
  write_points(&save, &cloud->mesh);
  return save_finish(&save, error);
}

// The number in "comment mote KEY NUMBER", or 0.
static size_t noted_number(const PlyHeader *header, const char *key) {
  array_each (const Span, note, &header->notes) {
    Span rest = *note;
    size_t number = 0;
    if (span_is(span_take_word(&rest), key) && span_count(span_trim(rest), &number)) return number;
  }
  return 0;
}

bool ply_check_version(const PlyHeader *header, Error *error) {
  size_t version = noted_number(header, "version");
  if (version <= VERSION) return true;
  return error_set(error,
                   "cannot read %s: a newer mote saved it in version %zu of the format, and "
                   "this one reads up to version %d",
                   header->file, version, VERSION);
}

typedef struct Stored {
  Span name;
  ElementType type;
  Element initial;
} Stored;

static bool read_bits(Span word, Word *bits) {
  char digits[9] = {0}, *end = NULL;
  if (span_length(word) != 8) return false;
  bits->u = (uint32_t)strtoul(memcpy(digits, word.start, 8), &end, 16);
  return *end == '\0';
}

// Reads what follows "attribute", and checks it against the properties from `*next` on.
static bool read_attribute(Span note, const PlyElement *vertex, size_t *next, Stored *stored) {
  *stored = (Stored){.name = span_take_word(&note)};
  Span type = span_take_word(&note);
  while (element_type_names[stored->type] && !span_is(type, element_type_names[stored->type]))
    stored->type++;
  if (!element_type_names[stored->type]) return false;
  for (size_t i = 0; i < element_components(stored->type); i++) {
    if (*next == vertex->properties.count) return false;
    const PlyProperty *property = &vertex->properties.items[(*next)++];
    Span name = span_take_word(&note);
    bool same = span_length(name) == span_length(property->name) &&
                memcmp(name.start, property->name.start, span_length(name)) == 0 &&
                !property->length_type &&
                string_equal(property->type->name, property_type(stored->type));
    if (!same || !read_bits(span_take_word(&note), &stored->initial.words[i])) return false;
  }
  return true;
}

bool ply_is_stored(const PlyHeader *header) {
  if (noted_number(header, "version") == 0 || header->format == PLY_ASCII ||
      header->elements.count != 1)
    return false;
  size_t next = 0;
  array_each (const Span, note, &header->notes) {
    Span rest = *note;
    Stored stored;
    if (span_is(span_take_word(&rest), "attribute") &&
        !read_attribute(rest, header->vertex, &next, &stored))
      return false;
  }
  return next > 0 && next == header->vertex->properties.count;
}

static bool add_columns(Cloud *cloud, const PlyHeader *header, Error *error) {
  size_t next = 0;
  array_each (const Span, note, &header->notes) {
    Span rest = *note;
    Stored stored;
    if (!span_is(span_take_word(&rest), "attribute") ||
        !read_attribute(rest, header->vertex, &next, &stored))
      continue;
    char *name = span_copy(stored.name);
    bool added = mesh_add_column(&cloud->mesh, name, stored.type, error) != NULL;
    free(name);
    if (!added) return false;
    array_push(&cloud->defaults, stored.initial);
  }
  return true;
}

static bool read_point(PlyData *data, const Mesh *mesh, size_t row, Error *error) {
  array_each (const Column, column, &mesh->columns) {
    size_t components = element_components(column->type);
    if (!ply_data_words(data, column->words + row * components, components, error))
      return ply_data_locate(data, error);
  }
  return true;
}

bool ply_read_stored(Cloud *cloud, PlyData *data, const CloudOptions *options, Error *error) {
  const PlyElement *vertex = data->element = data->header->vertex;
  data->record = (data->size - data->first_byte) / (vertex->properties.count * sizeof(Word));
  if (data->record < vertex->count) {
    error_set(error, "the file ends early");
    return ply_data_locate(data, error);
  }
  CloudWriter writer = cloud_begin(cloud, vertex->count, options);
  size_t head = noted_number(data->header, "head");
  cloud->head = head < vertex->count ? head : 0;
  if (!add_columns(cloud, data->header, error)) return false;
  ply_data_rewind(data);
  for (data->record = 0; data->record < vertex->count; data->record++)
    if (!read_point(data, &cloud->mesh, writer.row, error) || !cloud_next(&writer, error))
      return false;
  return ply_data_end(data, error) && cloud_end(&writer, error);
}
