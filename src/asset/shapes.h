// The built-in shapes, centred on the origin. Each fills a zeroed Mesh with position, normal, uv
// and indices, or leaves it zeroed and names the bad argument. Seen from outside, u runs to the
// right and v runs down.
#pragma once

#include "asset/mesh.h"

enum { SHAPE_MOST_VERTICES = 1 << 25, SHAPE_MOST_GRID_POINTS = 1 << 27 };

// 24 vertices. A side may be 0.
bool shape_box(Mesh *mesh, float width, float height, float depth, Error *error);
// (segments + 1) x (rings + 1) vertices, ring by ring from the top:
// radius * (sin t sin p, cos t, sin t cos p), with t = pi ring / rings, p = 2 pi segment /
// segments.
bool shape_sphere(Mesh *mesh, float radius, uint32_t segments, uint32_t rings, Error *error);
// Positions only, x running fastest.
bool shape_grid(Mesh *mesh, uint32_t nx, uint32_t ny, uint32_t nz, float spacing, Error *error);
// In xz, facing +y.
bool shape_plane(Mesh *mesh, float width, float depth, uint32_t x_segments, uint32_t z_segments,
                 Error *error);
// Along y, with caps.
bool shape_cylinder(Mesh *mesh, float radius, float height, uint32_t segments, Error *error);
// Along y, with its tip up and a base.
bool shape_cone(Mesh *mesh, float radius, float height, uint32_t segments, Error *error);
// Around y. `segments` go round the ring, and `sides` round the tube.
bool shape_torus(Mesh *mesh, float radius, float tube_radius, uint32_t segments, uint32_t sides,
                 Error *error);
