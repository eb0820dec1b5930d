// Where a particle is and what colour, from whichever attributes its set has.
#include "mote/color.glsl"
#include "mote/quat.glsl"

uniform samplerBuffer mote_position, mote_rotation, mote_scale, mote_size, mote_dead, mote_colors;
uniform mat4 mote_model;

// Reads the exponents, because a driver may assume that comparisons never meet a NaN.
bool mote_is_finite(vec3 v) {
  return all(notEqual(floatBitsToUint(v) & 0x7f800000u, uvec3(0x7f800000u)));
}

bool mote_is_alive(uint slot) {
#ifdef MOTE_HAS_DEAD
  return texelFetch(mote_dead, int(slot)).x == 0.0;
#else
  return true;
#endif
}

vec3 mote_particle_position(uint slot) {
  return texelFetch(mote_position, int(slot)).xyz;
}

// `scale` times `size`.
vec3 mote_particle_scale(uint slot) {
  vec3 scale = vec3(1.0);
#ifdef MOTE_HAS_SCALE
  scale = texelFetch(mote_scale, int(slot)).xyz;
#endif
#ifdef MOTE_HAS_SIZE
  scale *= texelFetch(mote_size, int(slot)).x;
#endif
  return scale;
}

// A quaternion that has drifted from unit length still only turns; a zero one does nothing.
mat3 mote_particle_rotation(uint slot) {
#ifdef MOTE_HAS_ROTATION
  vec4 q = texelFetch(mote_rotation, int(slot));
  float square = dot(q, q);
  return quat_to_mat3(square > 0.0 ? q * inversesqrt(square) : vec4(0.0, 0.0, 0.0, 1.0));
#else
  return mat3(1.0);
#endif
}

// From the mesh to the world.
mat4 mote_particle_transform(uint slot) {
  mat3 turn = mote_particle_rotation(slot);
  vec3 scale = mote_particle_scale(slot);
  return mote_model * mat4(vec4(turn[0] * scale.x, 0.0), vec4(turn[1] * scale.y, 0.0),
                           vec4(turn[2] * scale.z, 0.0), vec4(mote_particle_position(slot), 1.0));
}

// Linear.
vec4 mote_particle_color(uint slot) {
#ifdef MOTE_HAS_COLORS
  vec4 color = texelFetch(mote_colors, int(slot));
  return vec4(srgb_to_linear(color.rgb), color.a);
#else
  return vec4(1.0);
#endif
}
