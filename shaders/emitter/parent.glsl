// A sub-emitter's view of its parent's particles.
#include "emitter/events.glsl"
#include "emitter/traits.glsl"

const int ON_DEATH = 0, ON_COLLISION = 1, WHILE_ALIVE = 2;

uniform int emitter_trigger;
uniform uint emitter_seed;
uniform float emitter_rate; // for WHILE_ALIVE
uniform usamplerBuffer emitter_parent_id;
uniform samplerBuffer emitter_parent_events, emitter_parent_age;

struct Parent {
  Events events;
  float age;
  uint key; // different for each particle, sub-emitter and collision
};

Parent emitter_parent(int slot) {
  float age = texelFetch(emitter_parent_age, slot).x;
  uint occasion = emitter_trigger == ON_COLLISION ? floatBitsToUint(age) : 0u;
  uint key = hash3(uvec3(texelFetch(emitter_parent_id, slot).x, emitter_seed, occasion)).x;
  return Parent(unpack_events(texelFetch(emitter_parent_events, slot)), age, key);
}

// How many it has shed by an age. Each parent has its own phase, or they would all shed at once.
float emitter_shed_by(Parent parent, float age) {
  return floor(emitter_rate * age + hash_float(parent.key));
}
