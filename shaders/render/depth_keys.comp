// Gives each listed particle a key that sorts the furthest first.
layout(local_size_x = 64) in;

#include "kernel/invocation.glsl"
#include "render/placement.glsl"
#include "render/view.glsl"

uniform usamplerBuffer slots, offsets;
uniform uint count_at; // where `offsets` holds the length of the list

layout(std430) writeonly buffer Keys { uint keys[]; };

void main() {
  uint place = mote_invocation();
  if (place >= texelFetch(offsets, int(count_at)).x) return;
  vec3 position = mote_particle_position(texelFetch(slots, int(place)).x);
  float depth = view_depth((mote_model * vec4(position, 1.0)).xyz);
  // The bits of a float rise with it above zero, and against it below.
  uint bits = floatBitsToUint(depth);
  keys[place] = depth < 0.0 ? bits : 0x7fffffffu - (bits & 0x7fffffffu);
}
