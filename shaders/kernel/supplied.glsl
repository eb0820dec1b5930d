// What both forms of kernel are given.
#include "kernel/clock.glsl"
#include "kernel/invocation.glsl"
#include "mote/hash.glsl"

uniform uint mote_capacity;
uniform uvec4 mote_emit_range;
uniform uint mote_random_stream; // from the seed and the number of the dispatch

uint particle_count = mote_capacity;
uvec4 emit_range = mote_emit_range;
uint emit_index = mote_invocation();
uint mote_random_calls = 0u;

uint invocation() {
  return mote_invocation();
}

float random() {
  return unit_float(hash3(uvec3(mote_invocation(), mote_random_stream, mote_random_calls++)).x);
}

// Every index into a shared array is passed through this.
uint mote_within(uint index, int count) { return min(index, uint(count - 1)); }
int mote_within(int index, int count) { return clamp(index, 0, count - 1); }
