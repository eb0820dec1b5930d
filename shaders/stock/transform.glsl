// mote.kernels.transform(): scales, then rotates, then moves positions, about the origin.
// Normals, velocities and each particle's own rotation stay as they are.
#include "mote/quat.glsl"

uniform vec3 scale = vec3(1);
uniform vec3 rotation_axis = vec3(0, 1, 0);
uniform float rotation_angle = 0.0;
uniform vec3 translate = vec3(0);

void update(inout Particle p) {
  vec4 turn = quat_axis_angle(rotation_axis, rotation_angle);
  p.position = quat_rotate(turn, p.position * scale) + translate;
}
