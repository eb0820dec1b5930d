#include "render/mesh_varyings.glsl"
#include "render/surface.glsl"

void main() {
  vec3 normal = normalize(gl_FrontFacing ? mote_world_normal : -mote_world_normal);
  mote_shade(mote_world_position, normal, mote_uv, mote_color, mote_data, mote_slot);
}
