// Writes out the slots of one word of a mask, and for each group the arguments of its draw.
layout(local_size_x = 64) in;

#include "kernel/invocation.glsl"

uniform usamplerBuffer mask, offsets;
uniform uint words, groups;       // the mask has `words` for each group
uniform uvec2 index_ranges[16];   // first and count

struct DrawArguments {
  uint index_count, instances, first_index, base_vertex, first_instance;
};

layout(std430) writeonly buffer Slots { uint slots[]; };
layout(std430) writeonly buffer Arguments { DrawArguments arguments[]; };

uint offset_at(uint word) {
  return texelFetch(offsets, int(word)).x;
}

void main() {
  uint word = mote_invocation();
  if (word >= words * groups) return;

  uint group = word / words;
  uint first_slot = (word - group * words) * 32u;
  uint next = offset_at(word);
  if (first_slot == 0u) {
    uvec2 indices = index_ranges[group];
    arguments[group] = DrawArguments(indices.y, offset_at(word + words) - next, indices.x, 0u, next);
  }
  for (uint bits = texelFetch(mask, int(word)).x; bits != 0u; bits &= bits - 1u)
    slots[next++] = first_slot + uint(findLSB(bits));
}
