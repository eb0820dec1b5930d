// Points spread evenly over a geometry's surface. mote.mesh_uniforms gives these uniforms.

uniform usamplerBuffer mesh_shares, mesh_indices;
uniform samplerBuffer mesh_positions, mesh_normals, mesh_uvs, mesh_colors;
uniform bool mesh_has_normals, mesh_has_uvs, mesh_has_colors;

struct MeshPoint {
  vec3 position, normal;
  vec2 uv;
  vec4 color; // sRGB
};

// The vertices of the triangle that lies `share` (0 to 1) of the way through the area.
ivec3 mesh_triangle(float share) {
  uint wanted = uint(clamp(share, 0.0, 0.99999994) * 4294967296.0);
  int low = 0, high = textureSize(mesh_shares) - 1;
  while (low < high) {
    int middle = (low + high) / 2;
    if (texelFetch(mesh_shares, middle).x > wanted)
      high = middle;
    else
      low = middle + 1;
  }
  return ivec3(texelFetch(mesh_indices, 3 * low).x, texelFetch(mesh_indices, 3 * low + 1).x,
               texelFetch(mesh_indices, 3 * low + 2).x);
}

MeshPoint mesh_vertex(int index) {
  return MeshPoint(texelFetch(mesh_positions, index).xyz,
                   mesh_has_normals ? texelFetch(mesh_normals, index).xyz : vec3(0.0),
                   mesh_has_uvs ? texelFetch(mesh_uvs, index).xy : vec2(0.0),
                   mesh_has_colors ? texelFetch(mesh_colors, index) : vec4(1.0));
}

// `place` is in the unit square, whose far half is folded back onto the triangle.
MeshPoint mesh_between(MeshPoint a, MeshPoint b, MeshPoint c, vec2 place) {
  if (place.x + place.y > 1.0) place = 1.0 - place;
  vec3 parts = vec3(1.0 - place.x - place.y, place);
  vec3 normal = mat3(a.normal, b.normal, c.normal) * parts;
  if (normal == vec3(0.0)) normal = cross(b.position - a.position, c.position - a.position);
  return MeshPoint(mat3(a.position, b.position, c.position) * parts,
                   normal * inversesqrt(max(dot(normal, normal), 1e-36)),
                   mat3x2(a.uv, b.uv, c.uv) * parts, mat3x4(a.color, b.color, c.color) * parts);
}

// Three even numbers in 0..1 give an even point.
MeshPoint mesh_point(vec3 numbers) {
  ivec3 corners = mesh_triangle(numbers.x);
  return mesh_between(mesh_vertex(corners.x), mesh_vertex(corners.y), mesh_vertex(corners.z),
                      numbers.yz);
}
