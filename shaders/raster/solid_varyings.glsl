// What solid.vert hands to solid.frag: each pixel's ray, as a point on the near plane and a step
// for each unit of depth.
#include "render/varying.glsl"

noperspective MOTE_VARYING vec3 mote_world_origin, mote_world_step;
noperspective MOTE_VARYING vec3 mote_set_origin, mote_set_step; // in the particles' own space
flat MOTE_VARYING mat3 mote_set_normals; // from there to the world
