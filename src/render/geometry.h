// A mesh that can be drawn. It never changes, and goes to the GPU when it is first drawn.
#pragma once

#include "asset/mesh.h"
#include "gpu/program.h"
#include "sim/selection.h"

enum { MAX_LEVELS = 8 };

typedef struct VertexInput {
  const char *name;
  Buffer *buffer;
} VertexInput;

typedef struct Geometry {
  Object object;
  Mesh mesh;
  bool implies_triangles; // it has no indices, and each three vertices are one
  float least[3], most[3], center[3];
  float radius; // about the centre
  float reach;  // about the origin

  // Finest first. A plain geometry is its own one level; one that has others has no mesh.
  struct Geometry *levels[MAX_LEVELS];
  float level_below[MAX_LEVELS]; // pixels across
  size_t level_count;

  Array(VertexInput) inputs;
  Buffer *indices;
} Geometry;

// Takes the mesh, which has positions, even if it fails. Indexed triangles get normals if they
// lack them.
Geometry *geometry_create(Mesh *mesh, Error *error);
// `below` has the size under which each level after the first is used.
Geometry *geometry_with_levels(Geometry *const *levels, const float *below, size_t count,
                               Error *error);

bool geometry_has_triangles(const Geometry *geometry);
Geometry *geometry_level(const Geometry *geometry, float pixels);

// The rest are for one level. `both_windings` adds a reversed copy of the indices.
bool geometry_upload(Gpu *gpu, Geometry *geometry, bool both_windings, Error *error);
IndexRange geometry_range(const Geometry *geometry, bool reversed);
// What mesh.vert must know of it. `vertex` is the user's code, or NULL.
void geometry_define(const Geometry *geometry, const Glsl *vertex, Text *defines);
void geometry_bind(const Geometry *geometry, Program *program);
