#include "asset/polygon.h"

#include <cglm/vec3.h>
#include <string.h>

// Clipping ears takes cubic time at worst, so a face with more corners becomes a fan.
enum { MOST_CLIPPED_CORNERS = 256 };

typedef struct Polygon {
  vec3 *positions;
  uint32_t *corners;
  size_t count;
  vec3 normal;
} Polygon;

static float *corner(const Polygon *polygon, size_t index) {
  return polygon->positions[polygon->corners[index % polygon->count]];
}

static void add_area(vec3 a, vec3 b, vec3 c, vec3 sum) {
  vec3 first, second, area;
  glm_vec3_sub(b, a, first);
  glm_vec3_sub(c, a, second);
  glm_vec3_cross(first, second, area);
  glm_vec3_add(sum, area, sum);
}

// Positive if the three go the same way round as the polygon.
static float turn(Polygon *polygon, vec3 a, vec3 b, vec3 c) {
  vec3 area = {0};
  add_area(a, b, c, area);
  return glm_vec3_dot(area, polygon->normal);
}

static bool is_ear(Polygon *polygon, size_t tip) {
  float *a = corner(polygon, tip - 1), *b = corner(polygon, tip), *c = corner(polygon, tip + 1);
  if (!(turn(polygon, a, b, c) > 0)) return false;
  for (size_t i = 2; i + 1 < polygon->count; i++) {
    float *p = corner(polygon, tip + i);
    if (turn(polygon, a, b, p) > 0 && turn(polygon, b, c, p) > 0 && turn(polygon, c, a, p) >= 0)
      return false;
  }
  return true;
}

static void add_triangle(Mesh *mesh, const Polygon *polygon, size_t first, size_t tip) {
  mesh->indices[mesh->index_count++] = polygon->corners[first];
  mesh->indices[mesh->index_count++] = polygon->corners[tip % polygon->count];
  mesh->indices[mesh->index_count++] = polygon->corners[(tip + 1) % polygon->count];
}

static bool clip_ear(Mesh *mesh, Polygon *polygon) {
  for (size_t tip = 1; tip <= polygon->count; tip++) {
    if (!is_ear(polygon, tip)) continue;
    add_triangle(mesh, polygon, tip - 1, tip);
    size_t gone = tip % polygon->count--;
    memmove(polygon->corners + gone, polygon->corners + gone + 1,
            (polygon->count - gone) * sizeof *polygon->corners);
    return true;
  }
  return false;
}

void polygon_triangulate(Mesh *mesh, uint32_t *corners, size_t count) {
  Polygon polygon = {(vec3 *)mesh_column(mesh, "position")->words, .count = count};
  polygon.corners = corners;
  if (count > 3 && count <= MOST_CLIPPED_CORNERS) {
    for (size_t i = 1; i + 1 < count; i++)
      add_area(corner(&polygon, 0), corner(&polygon, i), corner(&polygon, i + 1), polygon.normal);
    while (polygon.count > 3 && clip_ear(mesh, &polygon)) continue;
  }
  for (size_t i = 1; i + 1 < polygon.count; i++) add_triangle(mesh, &polygon, 0, i);
}
