#include "asset/fields.h"

#include "asset/field_names.h"

#include <string.h>

// The fields of one attribute, by component; NULL where the file has none.
typedef struct Parts {
  FileField *fields[4];
} Parts;

static bool find_spelled(FileFields *fields, Span spelling, FileField **found, Error *error) {
  array_each (FileField, field, &fields->list) {
    if (field->kind == FIELD_SKIPPED || !field_name_is(span_of(field->name), spelling)) continue;
    if (*found)
      return error_at(error, fields->file, fields->line,
                      "the columns '%s' and '%s' mean the same: rename one", (*found)->name,
                      field->name);
    *found = field;
  }
  return true;
}

static bool find_field(FileFields *fields, const char *spellings, FileField **found, Error *error) {
  for (Span rest = span_of(spellings ? spellings : ""); !*found && !span_is_empty(rest);)
    if (!find_spelled(fields, span_take_word(&rest), found, error)) return false;
  return true;
}

// Leaves `parts` empty unless the file has enough of the group.
static bool find_parts(FileFields *fields, const FieldGroup *group, Parts *parts, Error *error) {
  FileField *veto = NULL;
  if (!find_field(fields, group->unless, &veto, error)) return false;
  Parts found = {0};
  for (size_t i = 0; i < element_components(group->type); i++) {
    if (!find_field(fields, group->spellings[i], &found.fields[i], error)) return false;
    if (veto || (!found.fields[i] && i < group->required)) return true;
  }
  *parts = found;
  return true;
}

// Survey coordinates are far from zero, where floats are half a metre apart.
static void choose_origin(Parts parts, double origin[3]) {
  double extent = 0, loss = 0, centre[3] = {0};
  bool helps = false;
  for (size_t i = 0; i < 3 && parts.fields[i]; i++) {
    const FileField *field = parts.fields[i];
    centre[i] = round((field->least + field->most) / 2);
    extent = fmax(extent, field->most - field->least);
    if (fabs(centre[i]) <= field->most - field->least) continue;
    helps = true;
    loss = fmax(loss, field->loss);
  }
  bool matters = loss > 5e-4 || (extent > 0 && loss > extent * 1e-4);
  if (helps && matters) memcpy(origin, centre, sizeof centre);
}

// The value of full intensity in `count` channels, or 0 if that cannot be told.
static double guess_color_range(FileField *const *channels, size_t count, double *least,
                                double *most) {
  bool fractional = false, bytes = true;
  *least = *most = channels[0]->least;
  for (size_t i = 0; i < count; i++) {
    *least = fmin(*least, channels[i]->least);
    *most = fmax(*most, channels[i]->most);
    fractional |= channels[i]->fractional;
    bytes &= channels[i]->kind == FIELD_BYTE;
  }
  if (*least < -0.001) return 0;
  if (*most <= 1.001) return bytes ? 255 : 1;
  // A little over either range may be a glow or a slip of the hand, and is not the next range.
  if (*most <= 255) return fractional && *most < 16 ? 0 : 255;
  return !fractional && *most >= 4096 && *most <= 65535 ? 65535 : 0;
}

static bool color_range(const FileFields *fields, FileField *const *channels, size_t count,
                        double *range, Error *error) {
  double least = 0, most = 0, given = fields->writer.options->color_range;
  *range = given > 0 ? given : guess_color_range(channels, count, &least, &most);
  if (*range > 0) return true;
  return error_at(error, fields->file, fields->line,
                  "the %s values run from %g to %g, which is neither 0..1 nor 0..255: give the "
                  "value of full intensity as the option color_range",
                  count == 1 ? "alpha" : "colour", least, most);
}

static bool choose_divisors(const FileFields *fields, Parts parts, double divisors[4],
                            Error *error) {
  if (!color_range(fields, parts.fields, 3, &divisors[0], error)) return false;
  divisors[1] = divisors[2] = divisors[0];
  return !parts.fields[3] || color_range(fields, &parts.fields[3], 1, &divisors[3], error);
}

static bool add_attribute(FileFields *fields, const char *name, ElementType type, Parts parts,
                          Error *error) {
  Cloud *cloud = fields->writer.cloud;
  bool is_position = type == ELEMENT_VEC3 && string_equal(name, "position");
  bool is_color = type == ELEMENT_VEC4 && string_equal(name, "color");
  double divisors[4] = {1, 1, 1, 1};
  if (is_position) choose_origin(parts, cloud->origin);
  if (is_color && !choose_divisors(fields, parts, divisors, error)) return false;

  Word *words = mesh_add_column(&cloud->mesh, name, type, error);
  if (!words) return false;
  size_t stride = element_components(type);
  for (size_t i = 0; i < stride; i++) {
    FileField *field = parts.fields[i];
    if (!field) continue;
    field->placed = true;
    array_push(&fields->routes, (Route){(size_t)(field - fields->list.items), words + i, stride,
                                        is_position && i < 3 ? cloud->origin[i] : 0, divisors[i],
                                        element_is_float(type)});
  }
  if (is_color && !parts.fields[3])
    for (size_t i = 0; i < cloud->mesh.vertex_count; i++) words[4 * i + 3].f = 1;
  return true;
}

static ElementType own_type(const FileField *field) {
  if (field->kind == FIELD_INT) return ELEMENT_INT;
  if (field->kind == FIELD_UINT) return ELEMENT_UINT;
  // Identifiers and times in whole numbers stay exact.
  if (field->fractional || field->loss == 0) return ELEMENT_FLOAT;
  if (field->least >= INT32_MIN && field->most <= INT32_MAX) return ELEMENT_INT;
  return field->least >= 0 && field->most <= UINT32_MAX ? ELEMENT_UINT : ELEMENT_FLOAT;
}

static bool add_own_attribute(FileFields *fields, FileField *field, Error *error) {
  size_t number = (size_t)(field - fields->list.items) + 1;
  for (const FileField *other = fields->list.items; other < field; other++)
    if (field->name[0] && other->kind != FIELD_SKIPPED && string_equal(other->name, field->name))
      return error_at(error, fields->file, fields->line, "two columns are named '%s': rename one",
                      field->name);
  Text name = {0};
  field_name_to_identifier(field->name, &name);
  if (name.length == 0) text_format(&name, "column%zu", number);
  while (mesh_column(&fields->writer.cloud->mesh, name.chars)) text_format(&name, "_%zu", number);
  bool added = add_attribute(fields, name.chars, own_type(field), (Parts){{field}}, error);
  text_free(&name);
  return added;
}

static bool fail_without_position(const FileFields *fields, Error *error) {
  Text names = {0};
  array_each (const FileField, field, &fields->list)
    if (field->kind != FIELD_SKIPPED)
      text_format(&names, "%s'%s'", names.length ? ", " : "", field->name);
  error_at(error, fields->file, fields->line,
           "no columns are named x and y; those of numbers are: %s (for a table, the option "
           "`columns` renames them)",
           names.length ? names.chars : "none");
  text_free(&names);
  return false;
}

bool fields_plan(FileFields *fields, Cloud *cloud, size_t count, const CloudOptions *options,
                 Error *error) {
  fields->writer = cloud_begin(cloud, count, options);
  for (const FieldGroup *group = field_groups; group->attribute; group++) {
    if (mesh_column(&cloud->mesh, group->attribute)) continue;
    Parts parts = {0};
    if (!find_parts(fields, group, &parts, error)) return false;
    if (!parts.fields[0] && group == field_groups) return fail_without_position(fields, error);
    if (parts.fields[0] && !add_attribute(fields, group->attribute, group->type, parts, error))
      return false;
  }
  array_each (FileField, field, &fields->list)
    if (!field->placed && field->kind != FIELD_SKIPPED && !add_own_attribute(fields, field, error))
      return false;
  return true;
}

bool fields_store(FileFields *fields, const double *values, Error *error) {
  array_each (const Route, route, &fields->routes) {
    Word *word = route->words + fields->writer.row * route->stride;
    double value = values[route->field];
    if (route->is_float)
      word->f = (float)((value - route->offset) / route->divisor);
    else
      word->u = (uint32_t)(int64_t)value;
  }
  return cloud_next(&fields->writer, error);
}

void fields_free(FileFields *fields) {
  array_each (FileField, field, &fields->list) free(field->name);
  array_free(&fields->list);
  array_free(&fields->routes);
}
