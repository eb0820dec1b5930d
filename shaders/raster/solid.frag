// Shades each pixel once, for the particle that claimed it, and gives it that particle's depth.
#include "raster/footprint.glsl"
#include "raster/solid_varyings.glsl"
#include "render/placement.glsl"
#include "render/surface.glsl"

uniform usamplerBuffer mote_depths, mote_claims;
uniform vec3 mote_half_size;
uniform vec4 mote_fill;

// All three are along the particle's own axes, and `point` is from its centre.
vec3 mote_solid_normal(vec3 point, vec3 direction, vec3 half_size) {
#ifdef MOTE_SPHERE
  // On the unit sphere each vertex's normal is its position, and so is any blend of them.
  return point / half_size / half_size;
#else
  // Of the three faces that the ray could enter by, the nearest.
  vec3 facing = -sign(direction);
  vec3 gaps = mix(abs(point - facing * half_size), vec3(1e30), equal(facing, vec3(0.0)));
  bool is_x = gaps.x <= min(gaps.y, gaps.z), is_y = !is_x && gaps.y <= gaps.z;
  return facing * vec3(is_x, is_y, !is_x && !is_y);
#endif
}

void main() {
  int at = mote_pixel_index(ivec2(gl_FragCoord.xy));
  uint slot = texelFetch(mote_claims, at).x;
  if (slot == ~0u) discard;

  float depth = uintBitsToFloat(texelFetch(mote_depths, at).x);
  mat3 turn = mote_particle_rotation(slot);
  vec3 point = mote_set_origin + depth * mote_set_step - mote_particle_position(slot);
  vec3 normal = mote_solid_normal(point * turn, mote_set_step * turn,
                                  abs(mote_particle_scale(slot)) * mote_half_size);
  gl_FragDepth = mote_stored_depth(depth);
  mote_shade(mote_world_origin + depth * mote_world_step, normalize(mote_set_normals * (turn * normal)),
             vec2(0.0), mote_fill * mote_particle_color(slot), vec4(0.0), slot);
}
