// How a particle looks at its age and speed.
#include "emitter/curves.glsl"
#include "emitter/traits.glsl"
#include "mote/quat.glsl"

uniform float emitter_top_speed; // where color_by_speed ends
uniform vec2 emitter_spin, emitter_frame;
uniform vec3 emitter_axis;

// Turns it through the `seconds` that have just passed.
void emitter_turn(inout Particle p, float seconds) {
#ifdef HAS_angle
  float spin = emitter_trait(p.id, TRAIT_SPIN, emitter_spin);
#ifdef EMITTER_ROW_spin_over_life
  spin *= emitter_curve(EMITTER_ROW_spin_over_life, (p.age - 0.5 * seconds) / p.lifetime).x;
#endif
  p.angle += spin * seconds;
#endif

#ifdef HAS_rotation
#if defined(EMITTER_ORIENT_velocity)
  vec4 roll = quat_axis_angle(vec3(0, 0, 1), p.angle);
  if (p.velocity != vec3(0)) p.rotation = quat_multiply(quat_look(p.velocity, vec3(0, 1, 0)), roll);
#elif defined(EMITTER_ORIENT_tumble)
  p.rotation = quat_axis_angle(hash_vec3(p.id + TRAIT_AXIS) - 0.5, p.angle);
#elif defined(EMITTER_ORIENT_axis)
  p.rotation = quat_axis_angle(emitter_axis, p.angle);
#endif
#endif
}

void emitter_dress(inout Particle p, float seconds) {
  float life = p.age / p.lifetime;
  emitter_turn(p, seconds);

#ifdef EMITTER_TINTS
  p.color = p.start_color;
#endif
#ifdef EMITTER_ROW_color_over_life
  p.color *= emitter_curve(EMITTER_ROW_color_over_life, life);
#endif
#ifdef EMITTER_ROW_color_by_speed
  p.color *= emitter_curve(EMITTER_ROW_color_by_speed, length(p.velocity) / emitter_top_speed);
#endif
#ifdef EMITTER_ROW_alpha_over_life
  p.color.a *= emitter_curve(EMITTER_ROW_alpha_over_life, life).x;
#endif
#ifdef EMITTER_ROW_size_over_life
  p.size = p.start_size * emitter_curve(EMITTER_ROW_size_over_life, life).x;
#endif
#if defined(HAS_frame) && defined(EMITTER_FLIPS)
  p.frame = emitter_trait(p.id, TRAIT_FRAME, emitter_frame);
#endif
#ifdef EMITTER_ROW_frame_over_life
  p.frame += emitter_curve(EMITTER_ROW_frame_over_life, life).x;
#endif
}
