#include "render/geometry.h"

#include <cglm/vec3.h>
#include <stdio.h>
#include <string.h>

static void drop_inputs(Geometry *geometry) {
  array_each (VertexInput, input, &geometry->inputs) object_release(input->buffer);
  array_free(&geometry->inputs);
}

static void finish(void *self) {
  Geometry *geometry = self;
  for (size_t i = 0; i < geometry->level_count; i++)
    if (geometry->levels[i] != geometry) object_release(geometry->levels[i]);
  drop_inputs(geometry);
  object_release(geometry->indices);
  mesh_free(&geometry->mesh);
}

static void measure(Geometry *geometry) {
  mesh_bounds(&geometry->mesh, geometry->least, geometry->most);
  glm_vec3_center(geometry->least, geometry->most, geometry->center);
  vec3 *positions = (vec3 *)mesh_column(&geometry->mesh, "position")->words;
  for (size_t i = 0; i < geometry->mesh.vertex_count; i++) {
    if (!glm_vec3_isvalid(positions[i])) continue;
    geometry->radius = glm_max(geometry->radius, glm_vec3_distance(positions[i], geometry->center));
    geometry->reach = glm_max(geometry->reach, glm_vec3_norm(positions[i]));
  }
}

Geometry *geometry_create(Mesh *mesh, Error *error) {
  if (mesh->index_count > 0 && !mesh_column(mesh, "normal") && !mesh_add_normals(mesh, error)) {
    mesh_free(mesh);
    return NULL;
  }
  Geometry *geometry = object_new(sizeof *geometry, finish);
  geometry->mesh = *mesh;
  *mesh = (Mesh){0};
  geometry->levels[geometry->level_count++] = geometry;
  measure(geometry);
  return geometry;
}

static bool check_levels(Geometry *const *levels, const float *below, size_t count, Error *error) {
  for (size_t i = 0; i < count; i++) {
    if (levels[i]->levels[0] != levels[i])
      return error_set(error, "level %zu has levels of its own", i + 1);
    if (!geometry_has_triangles(levels[i]))
      return error_set(error, "level %zu has no triangles", i + 1);
    if (i >= 2 && below[i - 1] >= below[i - 2])
      return error_set(error, "the sizes in `below` must fall, from the finest level down");
  }
  return true;
}

Geometry *geometry_with_levels(Geometry *const *levels, const float *below, size_t count,
                               Error *error) {
  if (!check_levels(levels, below, count, error)) return NULL;
  Geometry *geometry = object_new(sizeof *geometry, finish);
  glm_vec3_copy(levels[0]->center, geometry->center);
  geometry->level_count = count;
  for (size_t i = 0; i < count; i++) {
    float offset = glm_vec3_distance(levels[i]->center, geometry->center);
    geometry->levels[i] = object_retain(levels[i]);
    geometry->level_below[i] = i ? below[i - 1] : 0;
    geometry->radius = glm_max(geometry->radius, levels[i]->radius + offset);
    geometry->reach = glm_max(geometry->reach, levels[i]->reach);
  }
  return geometry;
}

bool geometry_has_triangles(const Geometry *geometry) {
  return geometry_range(geometry->levels[0], false).count > 0;
}

Geometry *geometry_level(const Geometry *geometry, float pixels) {
  size_t level = geometry->level_count - 1;
  while (level > 0 && !(pixels < geometry->level_below[level])) level--;
  return geometry->levels[level];
}

IndexRange geometry_range(const Geometry *geometry, bool reversed) {
  const Mesh *mesh = &geometry->mesh;
  uint32_t count = (uint32_t)(geometry->implies_triangles ? mesh->vertex_count : mesh->index_count);
  return (IndexRange){reversed ? count : 0, count};
}

static bool add_input(Gpu *gpu, Geometry *geometry, const char *name, const Column *column,
                      Error *error) {
  size_t count = geometry->mesh.vertex_count;
  Buffer *buffer = buffer_create(gpu, column->type, count, column->words, error);
  if (buffer) array_push(&geometry->inputs, (VertexInput){name, buffer});
  return buffer != NULL;
}

// Implied triangles may be meant as points, so their normals are made for drawing alone.
static bool add_implied_normals(Gpu *gpu, Geometry *geometry, const uint32_t *indices,
                                Error *error) {
  size_t count = geometry->mesh.vertex_count;
  Mesh borrowed = {.vertex_count = count, .indices = (uint32_t *)indices, .index_count = count};
  array_push(&borrowed.columns, *mesh_column(&geometry->mesh, "position"));
  bool added = mesh_add_normals(&borrowed, error) &&
               add_input(gpu, geometry, "normal", mesh_column(&borrowed, "normal"), error);
  borrowed.columns.items[0] = (Column){0};
  borrowed.indices = NULL;
  mesh_free(&borrowed);
  return added;
}

static bool upload_vertices(Gpu *gpu, Geometry *geometry, const uint32_t *indices, Error *error) {
  bool done = true;
  array_each (const Column, column, &geometry->mesh.columns)
    done = done && add_input(gpu, geometry, column->name, column, error);
  if (done && !mesh_column(&geometry->mesh, "normal"))
    done = add_implied_normals(gpu, geometry, indices, error);
  if (!done) drop_inputs(geometry);
  return done;
}

bool geometry_upload(Gpu *gpu, Geometry *geometry, bool both_windings, Error *error) {
  size_t count = geometry_range(geometry, false).count;
  size_t total = both_windings ? 2 * count : count;
  if (geometry->indices && geometry->indices->count >= total) return true;

  uint32_t *indices = memory_try(total, sizeof *indices, error);
  if (!indices) return false;
  for (size_t i = 0; i < count; i++)
    indices[i] = geometry->implies_triangles ? (uint32_t)i : geometry->mesh.indices[i];
  for (size_t i = 0; count + i < total; i++) indices[count + i] = indices[i - i % 3 + 2 - i % 3];
  Buffer *buffer = NULL;
  if (geometry->inputs.count > 0 || upload_vertices(gpu, geometry, indices, error))
    buffer = buffer_create(gpu, ELEMENT_UINT, total, indices, error);
  free(indices);
  if (!buffer) return false;
  object_release(geometry->indices);
  geometry->indices = buffer;
  return true;
}

static bool is_standard(const char *name) {
  return string_equal(name, "position") || string_equal(name, "normal") ||
         string_equal(name, "uv") || string_equal(name, "color");
}

void geometry_define(const Geometry *geometry, const Glsl *vertex, Text *defines) {
  const Mesh *mesh = &geometry->mesh;
  define_if(defines, "MOTE_VERTEX_UV", mesh_column(mesh, "uv"));
  define_if(defines, "MOTE_VERTEX_COLOR", mesh_column(mesh, "color"));
  const Column *uv2 = mesh_column(mesh, "uv2");
  if (uv2) text_format(defines, "#define MOTE_UV2_TYPE %s\n", element_type_names[uv2->type]);
  Text list = {0};
  array_each (const Column, column, &mesh->columns) {
    if (is_standard(column->name) || !glsl_member_access(vertex, "Vertex", column->name)) continue;
    text_format(&list, " MOTE_X(%s, %s)", element_type_names[column->type], column->name);
    text_format(defines, "#define MOTE_OWN_%s\n#define HAS_%s\n", column->name, column->name);
  }
  text_format(defines, "#define MOTE_VERTEX_ATTRIBUTES(MOTE_X)%s\n", text_string(&list));
  text_free(&list);
}

void geometry_bind(const Geometry *geometry, Program *program) {
  array_each (const VertexInput, input, &geometry->inputs) {
    char name[128];
    snprintf(name, sizeof name, "mote_vertex_%s", input->name);
    program_bind_vertices(program, name, (VertexSource){input->buffer});
  }
}
