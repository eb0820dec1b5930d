// Gives each particle its bucket, to be sorted by, and counts the particles of each bucket.
#include "neighbors/cells.glsl"

uniform samplerBuffer positions, dead;
uniform bool has_dead;

layout(std430) writeonly buffer Keys { uint keys[]; };
layout(std430) writeonly buffer Slots { uint slots[]; };
layout(std430) buffer Counts { uint counts[]; };

void main() {
  uint slot = invocation();
  if (slot >= particle_count) return;
  vec3 place = texelFetch(positions, int(slot)).xyz;
  bool is_dead = has_dead && texelFetch(dead, int(slot)).x != 0.0;
  uint key = mote_grid_buckets;
  if (!is_dead && mote_has_cell(place)) {
    key = mote_bucket_of(place);
    atomicAdd(counts[key], 1u);
  }
  keys[slot] = key;
  slots[slot] = slot;
}
