#include "render/mesh_varyings.glsl"
#include "render/surface.glsl"

void main() {
#ifdef MOTE_MIXED_WINDING
  bool front = gl_FrontFacing != (mote_mirrored != 0);
#else
  bool front = gl_FrontFacing;
#endif
  vec3 normal = normalize(front ? mote_world_normal : -mote_world_normal);
  mote_shade(mote_world_position, normal, mote_uv, mote_color, mote_data, mote_slot);
#if defined(MOTE_CULLS_BACK)
  if (!front) discard;
#elif defined(MOTE_CULLS_FRONT)
  if (front) discard;
#endif
}
