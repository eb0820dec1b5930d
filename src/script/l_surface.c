// geometry:buffer and geometry:area, which let a kernel read a mesh.
#include "script/arguments.h"
#include "script/objects.h"

#include <cglm/cglm.h>

static const Geometry *self(lua_State *L) {
  return ((Geometry *)handle_self(L, &geometry_type))->levels[0];
}

static void push_buffer(lua_State *L, ElementType type, size_t count, const void *data) {
  Error error;
  handle_new(L, &buffer_type);
  handle_adopt(L, buffer_create(script_context(L)->gpu, type, count, data, &error), &error);
}

static uint32_t corner(const Geometry *geometry, size_t index) {
  return geometry->implies_triangles ? (uint32_t)index : geometry->mesh.indices[index];
}

static int copy_to_buffer(lua_State *L) {
  const Geometry *geometry = self(L);
  const char *name = check_string(L, 2, "the attribute");
  if (!string_equal(name, "indices")) {
    const Column *column = require_column(L, &geometry->mesh, name);
    push_buffer(L, column->type, geometry->mesh.vertex_count, column->words);
    return 1;
  }
  size_t count = geometry_range(geometry, false).count;
  uint32_t *corners = script_scope(L, count * sizeof *corners, NULL);
  for (size_t i = 0; i < count; i++) corners[i] = corner(geometry, i);
  push_buffer(L, ELEMENT_UINT, count, corners);
  return 1;
}

static double triangle_area(const Geometry *geometry, vec3 *positions, size_t triangle,
                            mat4 matrix) {
  vec3 edges[2], cross;
  for (size_t i = 0; i < 2; i++) {
    glm_vec3_sub(positions[corner(geometry, 3 * triangle + i + 1)],
                 positions[corner(geometry, 3 * triangle)], edges[i]);
    glm_mat4_mulv3(matrix, edges[i], 0, edges[i]);
  }
  glm_vec3_cross(edges[0], edges[1], cross);
  double area = hypot(hypot((double)cross[0], (double)cross[1]), (double)cross[2]) / 2;
  return isfinite(area) ? area : 0;
}

// Floats would run out of digits among a million triangles, so the shares are whole numbers.
static int measure_areas(lua_State *L) {
  const Geometry *geometry = self(L);
  mat4 matrix = GLM_MAT4_IDENTITY_INIT;
  if (!lua_isnoneornil(L, 2)) check_vector(L, 2, "a matrix", 16, (float *)matrix);
  vec3 *positions = (vec3 *)mesh_column(&geometry->mesh, "position")->words;
  size_t count = geometry_range(geometry, false).count / 3;
  uint32_t *shares = script_scope(L, count * sizeof *shares, NULL);
  double total = 0, running = 0;
  for (size_t i = 0; i < count; i++) total += triangle_area(geometry, positions, i, matrix);
  for (size_t i = 0; total > 0 && i < count; i++) {
    running += triangle_area(geometry, positions, i, matrix);
    shares[i] = (uint32_t)(fmin(running / total, 1) * UINT32_MAX);
  }
  lua_pushnumber(L, total);
  push_buffer(L, ELEMENT_UINT, count, shares);
  return 2;
}

void surface_open(lua_State *L) {
  handle_extend(L, &geometry_type,
                (luaL_Reg[]){{"buffer", copy_to_buffer}, {"area", measure_areas}, {0}});
}
