// Comes before a user's GLSL, whose functions of these names take the place of the empty ones.
#include "mote/hash.glsl"

// A particle's random numbers follow from its `id` alone, so they are the same at any frame rate.
uvec3 emitter_dice;

float emitter_random() {
  emitter_dice.z++;
  return unit_float(hash3(emitter_dice).x);
}

#define random() emitter_random()

void on_spawn(inout Particle p) {}

void on_update(inout Particle p, float dt) {}

vec3 force(Particle p) {
  return vec3(0);
}
