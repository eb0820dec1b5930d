// Sets two buffers that have MOTE_FIRST_WORDS and MOTE_SECOND_WORDS for each pixel, a block of
// sixteen pixels to an invocation. As a job, it costs nothing when the plan leaves all to triangles.
layout(local_size_x = 64) in;

#include "raster/work.glsl"

uniform uint blocks, value;

layout(std430) writeonly buffer First { uvec4 first[]; };
layout(std430) writeonly buffer Second { uvec4 second[]; };

void main() {
  uint block = min(work_item(), blocks - 1u);
  for (uint i = 0u; i < 4u * MOTE_FIRST_WORDS; i++)
    first[4u * MOTE_FIRST_WORDS * block + i] = uvec4(value);
  for (uint i = 0u; i < 4u * MOTE_SECOND_WORDS; i++)
    second[4u * MOTE_SECOND_WORDS * block + i] = uvec4(value);
}
