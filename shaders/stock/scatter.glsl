// Emits over a geometry, or with SCATTER_MODEL over one part of a model as it is posed and painted.
#include "mote/color.glsl"
#include "mote/mesh.glsl"

#ifdef SCATTER_MODEL
#include "mote/pose.glsl"

uniform samplerBuffer joints, weights;
uniform sampler2D albedo_texture;
uniform vec4 albedo;

MeshPoint corner(int index) {
  MeshPoint point = mesh_vertex(index);
  pose_morph(index, point.position, point.normal);
  if (pose_joint_count > 0)
    pose_joints(texelFetch(joints, index), texelFetch(weights, index), point.position,
                point.normal);
  else
    pose_joints(vec4(0.0), vec4(0.0), point.position, point.normal);
  return point;
}

vec4 paint(MeshPoint point) {
  vec4 texel = textureLod(albedo_texture, point.uv, 0.0);
  vec3 linear = srgb_to_linear(point.color.rgb) * srgb_to_linear(albedo.rgb) * texel.rgb;
  return vec4(linear_to_srgb(linear), point.color.a * albedo.a * texel.a);
}
#else
MeshPoint corner(int index) { return mesh_vertex(index); }
vec4 paint(MeshPoint point) { return point.color; }
#endif

void update(inout Particle p) {
  // Each particle has an equal slice of the area, and the R2 sequence keeps neighbours apart
  // within a triangle, so there are fewer clumps and holes than chance would leave.
  ivec3 corners = mesh_triangle((float(emit_index) + random()) / float(emit_range.y));
  vec2 place = vec2((emit_index + 1u) * uvec2(3242174889u, 2447445414u) >> 8u) / 16777216.0;
  MeshPoint point = mesh_between(corner(corners.x), corner(corners.y), corner(corners.z), place);
  p.position = point.position;
  p.normal = point.normal;
  p.uv = point.uv;
  p.color = paint(point);
}
