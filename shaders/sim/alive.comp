// Marks the live slots of a selection.
layout(local_size_x = 64) in;

#include "kernel/invocation.glsl"

uniform samplerBuffer dead;
uniform uint capacity;

layout(std430) writeonly buffer Mask { uint mask[]; };

void main() {
  uint word = mote_invocation();
  if (word * 32u >= capacity) return;
  uint bits = 0u;
  for (uint bit = 0u; bit < min(32u, capacity - word * 32u); bit++)
    if (texelFetch(dead, int(word * 32u + bit)).x == 0.0) bits |= 1u << bit;
  mask[word] = bits;
}
