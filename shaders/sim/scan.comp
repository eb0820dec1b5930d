// One level of a prefix sum. Each invocation walks a run of values alone, so there is no shared
// memory and no barrier. MOTE_TOTALS gives each run's total; otherwise, the sum before each value.
layout(local_size_x = 64) in;

#include "kernel/invocation.glsl"

uniform usamplerBuffer values;
uniform usamplerBuffer run_offsets; // the level above, scanned
uniform uint count, run_length;

layout(std430) writeonly buffer Results { uint results[]; };

uint value_at(uint index) {
  uint value = texelFetch(values, int(index)).x;
#ifdef MOTE_COUNTS_BITS
  return uint(bitCount(value));
#else
  return value;
#endif
}

void main() {
  uint run = mote_invocation();
  uint first = run * run_length;
  if (first >= count) return;
  uint end = min(first + run_length, count);

#ifdef MOTE_TOTALS
  uint total = 0u;
  for (uint i = first; i < end; i++) total += value_at(i);
  results[run] = total;
#else
#ifdef MOTE_TOP_LEVEL
  uint sum = 0u;
#else
  uint sum = texelFetch(run_offsets, int(run)).x;
#endif
  for (uint i = first; i < end; i++) {
    results[i] = sum;
    sum += value_at(i);
  }
  if (end == count) results[count] = sum;
#endif
}
