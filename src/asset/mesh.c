#include "asset/mesh.h"

#include "base/text.h"

#include <cglm/vec3.h>

Word *mesh_add_column(Mesh *mesh, const char *name, ElementType type, Error *error) {
  Word *words = memory_try(mesh->vertex_count, element_bytes(type), error);
  if (words) array_push(&mesh->columns, (Column){string_copy(name), type, words});
  return words;
}

uint32_t *mesh_add_indices(Mesh *mesh, size_t count, Error *error) {
  mesh->indices = memory_try(count, sizeof *mesh->indices, error);
  mesh->index_count = mesh->indices ? count : 0;
  return mesh->indices;
}

const Column *mesh_column(const Mesh *mesh, const char *name) {
  array_each (const Column, column, &mesh->columns)
    if (string_equal(column->name, name)) return column;
  return NULL;
}

bool mesh_add_normals(Mesh *mesh, Error *error) {
  vec3 *normals = (vec3 *)mesh_add_column(mesh, "normal", ELEMENT_VEC3, error);
  if (!normals) return false;
  vec3 *positions = (vec3 *)mesh_column(mesh, "position")->words;
  for (size_t i = 0; i + 2 < mesh->index_count; i += 3) {
    const uint32_t *corners = mesh->indices + i;
    vec3 first_edge, second_edge, face;
    glm_vec3_sub(positions[corners[1]], positions[corners[0]], first_edge);
    glm_vec3_sub(positions[corners[2]], positions[corners[0]], second_edge);
    glm_vec3_cross(first_edge, second_edge, face);
    for (int c = 0; c < 3; c++) glm_vec3_add(normals[corners[c]], face, normals[corners[c]]);
  }
  for (size_t i = 0; i < mesh->vertex_count; i++) {
    // Not glm_vec3_normalize, whose later versions zero the short vectors of a fine mesh.
    float length = glm_vec3_norm(normals[i]);
    if (length > 0) glm_vec3_divs(normals[i], length, normals[i]);
  }
  return true;
}

void mesh_bounds(const Mesh *mesh, float least[3], float most[3]) {
  vec3 *positions = (vec3 *)mesh_column(mesh, "position")->words;
  glm_vec3_fill(least, INFINITY);
  glm_vec3_fill(most, -INFINITY);
  for (size_t i = 0; i < mesh->vertex_count; i++) {
    if (!glm_vec3_isvalid(positions[i])) continue;
    glm_vec3_minv(least, positions[i], least);
    glm_vec3_maxv(most, positions[i], most);
  }
  if (least[0] <= most[0]) return;
  glm_vec3_zero(least);
  glm_vec3_zero(most);
}

void mesh_free(Mesh *mesh) {
  array_each (Column, column, &mesh->columns) {
    free(column->name);
    free(column->words);
  }
  array_free(&mesh->columns);
  free(mesh->indices);
  *mesh = (Mesh){0};
}
