// Every surface is made of sheets: rows of vertices joined by quads. A flat sheet is a face, and a
// round one is an outline turned about y.
#include "asset/shapes.h"

#include <cglm/vec3.h>
#include <float.h>
#include <math.h>
#include <string.h>

typedef struct Builder {
  Mesh *mesh;
  vec3 *positions, *normals;
  vec2 *uvs;
  uint32_t vertex_count;
} Builder;

// A point of an outline, as its distance out from the y axis and its height, with its normal.
typedef struct OutlinePoint {
  double out, up, normal_out, normal_up;
} OutlinePoint;

typedef struct Turn {
  double sine, cosine;
} Turn;

static bool check_length(float length, const char *name, Error *error) {
  if (length >= 0 && isfinite(length)) return true;
  return error_set(error, "%s must be a finite number, 0 or more, not %g", name, (double)length);
}

static bool check_count(uint32_t count, uint32_t least, const char *name, Error *error) {
  return count >= least || error_set(error, "%s must be at least %u, not %u", name, least, count);
}

static bool discard(Mesh *mesh) {
  mesh_free(mesh);
  return false;
}

// The sizes are doubles, in which products of counts cannot wrap.
static bool begin(Builder *builder, Mesh *mesh, double sheets, double columns, double rows,
                  Error *error) {
  double vertex_count = sheets * (columns + 1) * (rows + 1);
  if (vertex_count > SHAPE_MOST_VERTICES) {
    error_set(error, "too many segments: they make %.0f vertices, and the most is %d", vertex_count,
              SHAPE_MOST_VERTICES);
    return false;
  }
  mesh->vertex_count = (size_t)vertex_count;
  *builder = (Builder){.mesh = mesh};
  builder->positions = (vec3 *)mesh_add_column(mesh, "position", ELEMENT_VEC3, error);
  builder->normals = (vec3 *)mesh_add_column(mesh, "normal", ELEMENT_VEC3, error);
  builder->uvs = (vec2 *)mesh_add_column(mesh, "uv", ELEMENT_VEC2, error);
  if (!builder->positions || !builder->normals || !builder->uvs ||
      !mesh_add_indices(mesh, (size_t)(6 * sheets * columns * rows), error))
    return discard(mesh);
  mesh->index_count = 0;
  return true;
}

static void add_vertex(Builder *builder, vec3 position, vec3 normal, float u, float v) {
  uint32_t at = builder->vertex_count++;
  glm_vec3_copy(position, builder->positions[at]);
  glm_vec3_copy(normal, builder->normals[at]);
  builder->uvs[at][0] = u;
  builder->uvs[at][1] = v;
}

// Where a sheet meets the axis, one half of each quad has no area, and is left out.
typedef struct Poles {
  bool top, bottom;
} Poles;

static void add_triangle(Mesh *mesh, uint32_t a, uint32_t b, uint32_t c) {
  memcpy(mesh->indices + mesh->index_count, (uint32_t[]){a, b, c}, sizeof(uint32_t[3]));
  mesh->index_count += 3;
}

// Joins the vertices last added.
static void join_sheet(Builder *builder, uint32_t columns, uint32_t rows, Poles poles) {
  uint32_t first = builder->vertex_count - (columns + 1) * (rows + 1);
  for (uint32_t row = 0; row < rows; row++) {
    for (uint32_t column = 0; column < columns; column++) {
      uint32_t above = first + row * (columns + 1) + column;
      uint32_t below = above + columns + 1;
      if (!poles.bottom || row + 1 < rows) add_triangle(builder->mesh, above, below, below + 1);
      if (!poles.top || row > 0) add_triangle(builder->mesh, above, below + 1, above + 1);
    }
  }
}

// The side of a box of `size` that has the unit axes `right` and `down`.
static void add_face(Builder *builder, const vec3 size, vec3 right, vec3 down, uint32_t columns,
                     uint32_t rows) {
  vec3 normal;
  glm_vec3_cross(down, right, normal);
  for (uint32_t row = 0; row <= rows; row++) {
    for (uint32_t column = 0; column <= columns; column++) {
      float u = (float)column / (float)columns, v = (float)row / (float)rows;
      vec3 position;
      for (int i = 0; i < 3; i++)
        position[i] = size[i] * (normal[i] / 2 + right[i] * (u - 0.5F) + down[i] * (v - 0.5F));
      add_vertex(builder, position, normal, u, v);
    }
  }
  join_sheet(builder, columns, rows, (Poles){0});
}

// Exact at half and whole turns, so that seams and poles close.
static Turn turn(uint32_t step, uint32_t steps) {
  step %= steps;
  double angle = 2 * M_PI * step / steps;
  return 2 * step == steps ? (Turn){0, -1} : (Turn){sin(angle), cos(angle)};
}

static void add_ring(Builder *builder, OutlinePoint point, uint32_t segments, float v) {
  for (uint32_t segment = 0; segment <= segments; segment++) {
    Turn around = turn(segment, segments);
    vec3 position = {(float)(point.out * around.sine), (float)point.up,
                     (float)(point.out * around.cosine)};
    vec3 normal = {(float)(point.normal_out * around.sine), (float)point.normal_up,
                   (float)(point.normal_out * around.cosine)};
    add_vertex(builder, position, normal, (float)segment / (float)segments, v);
  }
}

static void add_band(Builder *builder, OutlinePoint top, OutlinePoint bottom, uint32_t segments) {
  add_ring(builder, top, segments, 0);
  add_ring(builder, bottom, segments, 1);
  join_sheet(builder, segments, 1, (Poles){top.out == 0, bottom.out == 0 && top.out != 0});
}

// A disc that faces up or down, with the texture laid flat on it.
static void add_cap(Builder *builder, float radius, float up, float facing, uint32_t segments) {
  OutlinePoint centre = {0, up, 0, facing}, rim = {1, up, 0, facing};
  uint32_t first = builder->vertex_count;
  add_band(builder, facing > 0 ? centre : rim, facing > 0 ? rim : centre, segments);
  for (uint32_t i = first; i < builder->vertex_count; i++) {
    float *position = builder->positions[i];
    builder->uvs[i][0] = (1 + position[0]) / 2;
    builder->uvs[i][1] = (1 + facing * position[2]) / 2;
    glm_vec3_mul(position, (vec3){radius, 1, radius}, position);
  }
}

bool shape_box(Mesh *mesh, float width, float height, float depth, Error *error) {
  vec3 faces[][2] = {{{0, 0, -1}, {0, -1, 0}}, {{0, 0, 1}, {0, -1, 0}}, {{1, 0, 0}, {0, 0, 1}},
                     {{1, 0, 0}, {0, 0, -1}},  {{1, 0, 0}, {0, -1, 0}}, {{-1, 0, 0}, {0, -1, 0}}};
  Builder builder;
  if (!check_length(width, "width", error) || !check_length(height, "height", error) ||
      !check_length(depth, "depth", error) || !begin(&builder, mesh, 6, 1, 1, error))
    return false;
  for (size_t i = 0; i < COUNT_OF(faces); i++)
    add_face(&builder, (vec3){width, height, depth}, faces[i][0], faces[i][1], 1, 1);
  mesh->solid = (Solid){.kind = SOLID_BOX, .half_size = {width / 2, height / 2, depth / 2}};
  return true;
}

bool shape_plane(Mesh *mesh, float width, float depth, uint32_t x_segments, uint32_t z_segments,
                 Error *error) {
  Builder builder;
  if (!check_length(width, "width", error) || !check_length(depth, "depth", error) ||
      !check_count(x_segments, 1, "x_segments", error) ||
      !check_count(z_segments, 1, "z_segments", error) ||
      !begin(&builder, mesh, 1, x_segments, z_segments, error))
    return false;
  add_face(&builder, (vec3){width, 0, depth}, (vec3){1, 0, 0}, (vec3){0, 0, 1}, x_segments,
           z_segments);
  return true;
}

bool shape_sphere(Mesh *mesh, float radius, uint32_t segments, uint32_t rings, Error *error) {
  Builder builder;
  if (!check_length(radius, "radius", error) || !check_count(segments, 3, "segments", error) ||
      !check_count(rings, 2, "rings", error) || !begin(&builder, mesh, 1, segments, rings, error))
    return false;
  for (uint32_t ring = 0; ring <= rings; ring++) {
    Turn down = turn(ring, 2 * rings);
    OutlinePoint point = {radius * down.sine, radius * down.cosine, down.sine, down.cosine};
    add_ring(&builder, point, segments, (float)ring / (float)rings);
  }
  join_sheet(&builder, segments, rings, (Poles){true, true});
  mesh->solid = (Solid){SOLID_SPHERE, {radius, radius, radius}, segments, rings};
  return true;
}

static bool shape_tapered(Mesh *mesh, float radius, float height, uint32_t segments, bool has_tip,
                          Error *error) {
  Builder builder;
  if (!check_length(radius, "radius", error) || !check_length(height, "height", error) ||
      !check_count(segments, 3, "segments", error) ||
      !begin(&builder, mesh, has_tip ? 2 : 3, segments, 1, error))
    return false;
  double lean = has_tip ? atan2((double)radius, (double)height) : 0;
  add_band(&builder, (OutlinePoint){has_tip ? 0 : radius, height / 2, cos(lean), sin(lean)},
           (OutlinePoint){radius, -height / 2, cos(lean), sin(lean)}, segments);
  if (!has_tip) add_cap(&builder, radius, height / 2, 1, segments);
  add_cap(&builder, radius, -height / 2, -1, segments);
  return true;
}

bool shape_cylinder(Mesh *mesh, float radius, float height, uint32_t segments, Error *error) {
  return shape_tapered(mesh, radius, height, segments, false, error);
}

bool shape_cone(Mesh *mesh, float radius, float height, uint32_t segments, Error *error) {
  return shape_tapered(mesh, radius, height, segments, true, error);
}

bool shape_torus(Mesh *mesh, float radius, float tube_radius, uint32_t segments, uint32_t sides,
                 Error *error) {
  Builder builder;
  if (!check_length(radius, "radius", error) || !check_length(tube_radius, "tube_radius", error) ||
      !check_length(radius + tube_radius, "radius plus tube_radius", error) ||
      !check_count(segments, 3, "segments", error) || !check_count(sides, 3, "sides", error) ||
      !begin(&builder, mesh, 1, segments, sides, error))
    return false;
  for (uint32_t side = 0; side <= sides; side++) {
    Turn tube = turn(side, sides); // from the inside over the top, which hides the seam
    OutlinePoint point = {radius - tube_radius * tube.cosine, tube_radius * tube.sine, -tube.cosine,
                          tube.sine};
    add_ring(&builder, point, segments, (float)side / (float)sides);
  }
  join_sheet(&builder, segments, sides, (Poles){0});
  return true;
}

static float grid_place(uint32_t index, uint32_t count, float spacing) {
  return (float)((index - (count - 1) / 2.0) * spacing);
}

bool shape_grid(Mesh *mesh, uint32_t nx, uint32_t ny, uint32_t nz, float spacing, Error *error) {
  if (!check_count(nx, 1, "nx", error) || !check_count(ny, 1, "ny", error) ||
      !check_count(nz, 1, "nz", error) || !check_length(spacing, "spacing", error))
    return false;
  if ((double)nx * ny * nz > SHAPE_MOST_GRID_POINTS)
    return error_set(error, "a grid of %u x %u x %u has too many points: the most is %d", nx, ny,
                     nz, SHAPE_MOST_GRID_POINTS);
  if (fmax(nx, fmax(ny, nz)) * spacing > FLT_MAX)
    return error_set(error, "spacing %g makes the grid too wide for floats", (double)spacing);

  mesh->vertex_count = (size_t)nx * ny * nz;
  vec3 *position = (vec3 *)mesh_add_column(mesh, "position", ELEMENT_VEC3, error);
  if (!position) return discard(mesh);
  for (uint32_t z = 0; z < nz; z++) {
    for (uint32_t y = 0; y < ny; y++) {
      for (uint32_t x = 0; x < nx; x++) {
        vec3 place = {grid_place(x, nx, spacing), grid_place(y, ny, spacing),
                      grid_place(z, nz, spacing)};
        glm_vec3_copy(place, *position++);
      }
    }
  }
  return true;
}
