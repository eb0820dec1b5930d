// One corner of a sprite, as a strip of four.
#include "render/sprite.glsl"
#include "render/sprite_varyings.glsl"

#ifdef MOTE_LISTED
in uint mote_instance_slot;
#endif
uniform vec4 mote_fill;

void main() {
#ifdef MOTE_LISTED
  mote_slot = mote_instance_slot;
#else
  mote_slot = uint(gl_InstanceID);
#endif
  MoteSprite sprite = mote_sprite(mote_slot);
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  mote_offset = vec2(2.0, -2.0) * (corner - 0.5);
  mote_uv = mote_sprite_uv(mote_slot, corner);
  mote_color = mote_fill * mote_particle_color(mote_slot);
  mote_texels_and_share = vec2(sprite.texels, sprite.share);
#ifndef MOTE_UNLIT
  mote_axes = mat3(normalize(sprite.right), normalize(sprite.up), mote_towards_eye(sprite.center));
#endif

  mote_world_position = sprite.center + mat2x3(sprite.right, sprite.up) * mote_offset / 2.0;
  bool shown = mote_is_alive(mote_slot) && mote_is_finite(sprite.center + sprite.right + sprite.up);
  gl_Position = shown ? mote_camera.view_projection * vec4(mote_world_position, 1.0)
                      : vec4(2.0, 2.0, 2.0, 1.0);
}
