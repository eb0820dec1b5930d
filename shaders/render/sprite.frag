#include "render/sprite.glsl"
#include "render/sprite_varyings.glsl"
#include "render/surface.glsl"

void main() {
  float shape = mote_sprite_coverage(mote_offset, mote_texels_and_share.x);
  mote_coverage = shape * mote_texels_and_share.y;
#ifdef MOTE_UNLIT
  vec3 normal = -mote_camera.forward;
#else
  // Lit as the ball that it is the outline of.
  vec3 normal = mote_axes * vec3(mote_offset, sqrt(max(1.0 - dot(mote_offset, mote_offset), 0.0)));
#endif
  mote_shade(mote_world_position, normal, mote_uv, mote_color, vec4(0.0), mote_slot);
  // Last, so that the texture's derivatives had their neighbours.
#if defined(MOTE_SHAPE_square)
#elif defined(MOTE_OPAQUE)
  if (shape < 0.5) discard;
#else
  if (shape == 0.0) discard;
#endif
}
