// What sprite.vert hands to sprite.frag.
#include "render/varying.glsl"

MOTE_VARYING vec3 mote_world_position;
MOTE_VARYING vec2 mote_uv;
MOTE_VARYING vec2 mote_offset; // from the centre; 1 is an edge
flat MOTE_VARYING vec4 mote_color;
flat MOTE_VARYING vec2 mote_texels_and_share;
flat MOTE_VARYING uint mote_slot;
#ifndef MOTE_UNLIT
flat MOTE_VARYING mat3 mote_axes;
#endif
