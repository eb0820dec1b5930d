// One digit of a radix sort. Each invocation walks a run of keys alone, which keeps equal keys in
// order without atomics. It counts the run's digits, or with MOTE_MOVES sends each key to its place.
layout(local_size_x = 64) in;

#include "kernel/invocation.glsl"

uniform usamplerBuffer keys, values, totals;
uniform usamplerBuffer places; // `counts`, scanned
uniform uint capacity, total_at, run_length, inversion;
uniform uvec2 digit_bits; // the lowest, and how many

#ifdef MOTE_MOVES
layout(std430) writeonly buffer MovedKeys { uint moved_keys[]; };
#else
layout(std430) writeonly buffer Counts { uint counts[]; }; // of every run, digit after digit
#endif
#ifdef MOTE_MOVES_VALUES
layout(std430) writeonly buffer MovedValues { uint moved_values[]; };
#endif

const uint SIGN = 0x80000000u;

uint digit_of(uint key) {
#if defined(MOTE_INT_KEYS)
  key ^= SIGN;
#elif defined(MOTE_FLOAT_KEYS)
  key = key < SIGN ? key + SIGN : -key; // both zeros become SIGN
#endif
  return (key ^ inversion) >> digit_bits.x & (1u << digit_bits.y) - 1u;
}

// Sixteen counters of a byte each stay in registers, where an array would not.
uvec4 tally = uvec4(0u);

uint tally_of(uint digit) {
  uvec2 pair = digit < 8u ? tally.xy : tally.zw;
  return ((digit & 4u) == 0u ? pair.x : pair.y) >> 8u * (digit & 3u) & 255u;
}

void tally_add(uint digit) {
  tally += uvec4(equal(uvec4(digit / 4u), uvec4(0, 1, 2, 3))) << 8u * (digit & 3u);
}

void main() {
  uint total = capacity;
#ifdef MOTE_COUNTED
  total = min(total, texelFetch(totals, int(total_at)).x);
#endif
  uint run = mote_invocation(), runs = (total + run_length - 1u) / run_length;
  uint first = run * run_length, end = min(first + run_length, total);

  for (uint i = first; i < end; i++) {
    uint key = texelFetch(keys, int(i)).x, digit = digit_of(key);
#ifdef MOTE_MOVES
    uint place = texelFetch(places, int(digit * runs + run)).x + tally_of(digit);
    moved_keys[place] = key;
#endif
#ifdef MOTE_MOVES_VALUES
    moved_values[place] = texelFetch(values, int(i)).x;
#endif
    tally_add(digit);
  }

#ifndef MOTE_MOVES
  for (uint digit = 0u; run < runs && digit < 1u << digit_bits.y; digit++)
    counts[digit * runs + run] = tally_of(digit);
#endif
}
