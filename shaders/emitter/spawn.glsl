// An emitter's own births, evenly spaced in time through a step, and along its path in that step.
#include "emitter/birth.glsl"
#include "emitter/looks.glsl"

uniform uint emitter_seed, emitter_source, emitter_serial; // of the first birth from that source
uniform float emitter_dt, emitter_first_share, emitter_share_between;
uniform vec3 emitter_from, emitter_to, emitter_motion;
uniform vec4 emitter_from_rotation, emitter_to_rotation;

void update(inout Particle p) {
  float share = clamp(emitter_first_share + float(emit_index) * emitter_share_between, 0.0, 1.0);
  vec3 position = emitter_from + (emitter_to - emitter_from) * share;
  vec4 rotation = quat_slerp(emitter_from_rotation, emitter_to_rotation, share);
  uint id = hash3(uvec3(emitter_seed, emitter_source, emitter_serial + emit_index)).x;
  emitter_give_birth(p, id, Origin(position, emitter_motion, rotation, vec4(1), 1.0));
  emitter_dress(p, 0.0); // a burst by hand may be drawn before any update
  emitter_delay(p, share * emitter_dt);
}
