// One step of an emitter's particles: forces, motion, collisions, age and looks, in one pass.
#include "emitter/events.glsl"
#include "emitter/looks.glsl"
#include "mote/forces.glsl"
#ifdef EMITTER_COLLIDES
#include "emitter/collide.glsl"
#endif

struct Step {
  float dt, time; // `time` is the emitter's own, in the middle of the step
  vec3 gravity, wind;
  vec2 drag;
  float max_speed;
  vec3 carry_from, carry_to; // how the emitter moved, for particles in its local space
  vec4 carry_turn;
};

// Mesa's software driver reads a uniform lane by lane inside a branch, but a copy only once.
uniform Step emitter_step;
Step emitter_now = emitter_step;

#if EMITTER_COUNT_attractor > 0
uniform Attractor emitter_attractor[EMITTER_COUNT_attractor];
#endif
#if EMITTER_COUNT_vortex > 0
uniform Vortex emitter_vortex[EMITTER_COUNT_vortex];
#endif
#if EMITTER_COUNT_turbulence > 0
uniform Turbulence emitter_turbulence[EMITTER_COUNT_turbulence];
#endif
#ifdef FIELD_SAMPLER
uniform Field emitter_field[1];
uniform FIELD_SAMPLER emitter_vectors;
#endif

vec3 emitter_forces(Particle p) {
  vec3 sum = emitter_now.gravity + EMITTER_FORCE(p);
#if EMITTER_COUNT_attractor > 0
  for (int i = 0; i < EMITTER_COUNT_attractor; i++)
    sum += acceleration(emitter_attractor[i], p.position);
#endif
#if EMITTER_COUNT_vortex > 0
  for (int i = 0; i < EMITTER_COUNT_vortex; i++) sum += acceleration(emitter_vortex[i], p.position);
#endif
#if EMITTER_COUNT_turbulence > 0
  for (int i = 0; i < EMITTER_COUNT_turbulence; i++)
    sum += acceleration(emitter_turbulence[i], p.position, emitter_now.time);
#endif
#ifdef FIELD_SAMPLER
  sum += acceleration(emitter_field[0], emitter_vectors, p.position);
#endif
  return sum;
}

vec3 emitter_limit(vec3 v, float most) {
  return v * min(most / max(length(v), 1e-20), 1.0);
}

// Forces are taken half-way along the move and held for all of it. That is exact for gravity and
// drag, and of the second order for the others, so orbits neither swell nor decay.
float emitter_move(inout Particle p, inout Events events, float seconds) {
  Particle midway = p;
  midway.position += 0.5 * seconds * p.velocity;
#ifdef EMITTER_DRAG_VARIES
  float drag = emitter_trait(p.id, TRAIT_DRAG, emitter_now.drag);
#else
  float drag = emitter_now.drag.x;
#endif
  vec3 steady = emitter_forces(midway) + drag * emitter_now.wind;

#ifdef EMITTER_LIMITS_SPEED
  p.velocity = emitter_limit(p.velocity, emitter_now.max_speed);
  vec3 unlimited = p.velocity + (steady - drag * p.velocity) * seconds;
  steady += (emitter_limit(unlimited, emitter_now.max_speed) - unlimited) / max(seconds, 1e-20);
#endif
#ifdef EMITTER_COLLIDES
  return emitter_collide(p, events, steady, drag, seconds);
#else
  coast(p.position, p.velocity, steady, drag, seconds);
  return seconds;
#endif
}

Events emitter_live(inout Particle p) {
  Events events = NO_EVENTS;
  if (p.age <= 0.0) events.born = min(-p.age, emitter_now.dt);
  emitter_dice = uvec3(p.id, floatBitsToUint(p.age), 1u << 31);
  p.age = events.age = max(p.age, 0.0);
  float began = max(events.born, 0.0), to_live = max(p.lifetime - p.age, 0.0);
  float seconds = min(emitter_now.dt - began, to_live);

#ifdef EMITTER_LOCAL
  p.position = emitter_now.carry_to +
               quat_rotate(emitter_now.carry_turn, p.position - emitter_now.carry_from);
  p.velocity = quat_rotate(emitter_now.carry_turn, p.velocity);
#endif
  float lived = emitter_move(p, events, seconds);
  p.age += lived;
  if (seconds == to_live) p.dead = 1.0;
  emitter_dress(p, lived);
  EMITTER_ON_UPDATE(p, lived);
  if (p.dead != 0.0) events.died = began + lived;
  return events;
}

void update(inout Particle p) {
#if defined(HAS_events) && defined(HAS_last_position)
  // This kernel visits the dead too. One that another kernel has killed since dies now.
  Events last = unpack_events(p.events), events = NO_EVENTS;
  if (p.dead == 0.0) {
    p.last_position = p.position;
    events = emitter_live(p);
  } else if (last.age >= 0.0 && last.died < 0.0) {
    events.died = 0.0;
  }
  p.events = pack_events(events);
#else
  emitter_live(p);
#endif
}
