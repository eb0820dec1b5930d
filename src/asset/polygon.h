// Cuts a face into triangles, concave or not.
#pragma once

#include "asset/mesh.h"

// Appends `count` - 2 triangles to the indices of a mesh that has positions and room for them.
// Overwrites `corners`.
void polygon_triangulate(Mesh *mesh, uint32_t *corners, size_t count);
