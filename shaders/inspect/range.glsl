// The range of an attribute over the live slots, and how many of them hold a NaN. Values are compared
// as keys: unsigned integers in the same order. The includer defines FLOATS, INTS or neither.
#if defined(FLOATS)
uniform samplerBuffer values;
uvec4 bits_at(int slot) { return floatBitsToUint(texelFetch(values, slot)); }
uvec4 keys_of(uvec4 bits) { return bits ^ (uvec4(ivec4(bits) >> 31) | 0x80000000u); }
bvec4 nans_of(uvec4 bits) { return greaterThan(bits & 0x7fffffffu, uvec4(0x7f800000u)); }
#elif defined(INTS)
uniform isamplerBuffer values;
uvec4 bits_at(int slot) { return uvec4(texelFetch(values, slot)); }
uvec4 keys_of(uvec4 bits) { return bits ^ 0x80000000u; }
bvec4 nans_of(uvec4 bits) { return bvec4(false); }
#else
uniform usamplerBuffer values;
uvec4 bits_at(int slot) { return texelFetch(values, slot); }
uvec4 keys_of(uvec4 bits) { return bits; }
bvec4 nans_of(uvec4 bits) { return bvec4(false); }
#endif

uniform samplerBuffer dead;
uniform bool has_dead;
uniform uint slots, run_length;

// From `first`, starting as zeros: the four greatest keys, the complements of the four least, the
// slots with a NaN, and the live ones.
uniform uint first;
layout(std430) buffer Totals { uint totals[]; };

void main() {
  uint start = invocation() * run_length;
  if (start >= slots) return;
  uvec4 most = uvec4(0u), least = uvec4(0u);
  uint with_nan = 0u, alive = 0u;
  for (int slot = int(start); slot < int(min(start + run_length, slots)); slot++) {
    if (has_dead && texelFetch(dead, slot).x != 0.0) continue;
    uvec4 bits = bits_at(slot), keys = keys_of(bits);
    bvec4 nans = nans_of(bits);
    most = max(most, mix(keys, uvec4(0u), nans));
    least = max(least, mix(~keys, uvec4(0u), nans));
    with_nan += uint(any(nans));
    alive++;
  }
  for (uint i = 0u; i < 4u; i++) {
    atomicMax(totals[first + i], most[i]);
    atomicMax(totals[first + 4u + i], least[i]);
  }
  atomicAdd(totals[first + 8u], with_nan);
  atomicAdd(totals[first + 9u], alive);
}
