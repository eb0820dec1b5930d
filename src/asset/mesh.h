// Vertices as named columns, with optional triangles: what every shape and reader produces.
#pragma once

#include "base/array.h"
#include "base/element.h"

typedef struct Column {
  char *name;
  ElementType type;
  Word *words; // vertex_count elements, tightly packed
} Column;

// What the triangles approximate, centred on the origin. Small ones can be drawn without them.
typedef struct Solid {
  enum { SOLID_NONE, SOLID_BOX, SOLID_SPHERE } kind;
  float half_size[3];
  uint32_t segments, rings; // of a sphere
} Solid;

// Usual columns: position and normal (vec3), uv (vec2, v = 0 at the top), color (vec4, sRGB).
typedef struct Mesh {
  size_t vertex_count;
  Array(Column) columns;
  uint32_t *indices; // from 0, counter-clockwise; none for points
  size_t index_count;
  Solid solid;
} Mesh;

// Both give zeroed storage that the mesh owns, or NULL.
Word *mesh_add_column(Mesh *mesh, const char *name, ElementType type, Error *error);
uint32_t *mesh_add_indices(Mesh *mesh, size_t count, Error *error);

const Column *mesh_column(const Mesh *mesh, const char *name);
// Gives a mesh that has positions and triangles smooth normals, weighted by area.
bool mesh_add_normals(Mesh *mesh, Error *error);
// Of the finite positions; zero if there are none.
void mesh_bounds(const Mesh *mesh, float least[3], float most[3]);
void mesh_free(Mesh *mesh);
