// What mesh.vert hands to mesh.frag.
#include "render/varying.glsl"

MOTE_VARYING vec3 mote_world_position;
MOTE_VARYING vec3 mote_world_normal;
MOTE_VARYING vec2 mote_uv;
#ifdef MOTE_LIGHTMAP
MOTE_VARYING vec2 mote_uv2;
#define MOTE_HAS_UV2
#endif
// With multisampling, the centre of an edge pixel can lie outside the triangle and its colours.
centroid MOTE_VARYING vec4 mote_color;
flat MOTE_VARYING vec4 mote_data;
flat MOTE_VARYING uint mote_slot;
#ifdef MOTE_MIXED_WINDING
flat MOTE_VARYING int mote_mirrored;
#endif
