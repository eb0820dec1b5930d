// Runs a user's update() on one particle. MOTE_WRITTEN(X) lists the attributes that it may change.
layout(local_size_x = 64) in;

#include "kernel/particle.glsl"
#include "kernel/supplied.glsl"

#define MOTE_WORDS_float 1
#define MOTE_WORDS_vec2 2
#define MOTE_WORDS_vec3 3
#define MOTE_WORDS_vec4 4
#define MOTE_WORDS_int 1
#define MOTE_WORDS_uint 1

uvec4 mote_bits(float value) { return uvec4(floatBitsToUint(value), 0, 0, 0); }
uvec4 mote_bits(vec2 value) { return uvec4(floatBitsToUint(value), 0, 0); }
uvec4 mote_bits(vec3 value) { return uvec4(floatBitsToUint(value), 0); }
uvec4 mote_bits(vec4 value) { return floatBitsToUint(value); }
uvec4 mote_bits(int value) { return uvec4(value, 0, 0, 0); }
uvec4 mote_bits(uint value) { return uvec4(value, 0, 0, 0); }

#define MOTE_DESTINATION(type, name) \
  layout(std430) writeonly buffer mote_block_##name { uint mote_out_##name[]; };

// Storing only what changed saves bandwidth. It also makes the store wait for the fetch of the
// same element, which the compiler would otherwise be free to move after it.
#define MOTE_STORE(type, name) \
  for (uint i = 0u; i < MOTE_WORDS_##type; i++) \
    if (mote_bits(p.name)[i] != mote_bits(loaded.name)[i]) \
      mote_out_##name[slot * MOTE_WORDS_##type + i] = mote_bits(p.name)[i];

MOTE_WRITTEN(MOTE_DESTINATION)

void update(inout Particle p);
#ifdef MOTE_ORDERED
uint slot_order(uint turn);
#endif

void main() {
  uint slot = mote_invocation();
#ifdef MOTE_EMITS
  if (slot >= mote_emit_range.y) return;
  slot += mote_emit_range.x;
  if (slot >= mote_capacity) slot -= mote_capacity;
#else
  if (slot >= mote_capacity) return;
#ifdef MOTE_ORDERED
  slot = slot_order(slot);
  if (slot >= mote_capacity) return;
#endif
#endif

  Particle loaded = mote_load_particle(slot);
#ifdef MOTE_SKIPS_DEAD
  if (loaded.dead != 0.0) return;
#endif
  Particle p = loaded;
  update(p);
  MOTE_WRITTEN(MOTE_STORE)
}
