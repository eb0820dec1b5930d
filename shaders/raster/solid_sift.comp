// Takes small particles from the triangles' mask, 32 slots to an invocation, and queues them. It
// runs twice: for those that showed last time, and once they are drawn, for the rest, of which only
// those that are not behind them are queued.
layout(local_size_x = 64) in;

#include "raster/mask.glsl"
#include "raster/solid.glsl"
#include "raster/work.glsl"

uniform uint job; // the one to queue for
uniform usamplerBuffer depths;
uniform usamplerBuffer showed; // a mask of those that showed last time

layout(std430) writeonly buffer Queue { uint queue[]; };

// More than programs can differ in their rounding, so that no pixel that would be drawn is missed.
const float SLACK = 1.0 / 256.0;

struct Candidate {
  bool is_taken;
  MotePixels pixels;
  float nearest_depth;
};

Candidate candidate(uint slot) {
  MoteFootprint f = mote_solid_footprint(slot);
  return Candidate(mote_takes_solid(f), mote_pixels(f, SLACK), mote_nearest_depth(f));
}

uint depth_at(ivec2 pixel) {
  return texelFetch(depths, mote_pixel_index(pixel)).x;
}

bool is_hidden(MotePixels pixels, float nearest_depth) {
  uint farthest = 0u, nearest = floatBitsToUint(nearest_depth);
  do {
    ivec4 block = ivec4(pixels.at, min(pixels.at + 1, pixels.last));
    farthest = max(farthest, max(max(depth_at(block.xy), depth_at(block.zy)),
                                 max(depth_at(block.xw), depth_at(block.zw))));
  } while (mote_next_pixel(pixels, 2) && farthest < nearest);
  return farthest < nearest;
}

void enqueue(uint word, uint bits) {
  uint at = work_add(job, uint(bitCount(bits)));
  for (; bits != 0u; bits &= bits - 1u) queue[at++] = lowest_slot(word, bits);
}

void main() {
  uint word = work_item();
  uint wanted = texelFetch(showed, int(min(word, words - 1u))).x | (job == MOTE_JOB_SHOWN ? 0u : ~0u);
  uint bits = visible_slots(word) & wanted;
  Candidate next = candidate(lowest_slot(word, bits));
  if (bits == 0u) return;

  uint taken = 0u, queued = 0u;
  do {
    Candidate c = next;
    uint bit = bits & -bits;
    bits ^= bit;
    next = candidate(lowest_slot(word, bits));
    if (c.is_taken) {
      taken |= bit;
      if (mote_any_pixels(c.pixels) && !is_hidden(c.pixels, c.nearest_depth)) queued |= bit;
    }
  } while (bits != 0u);

  take_slots(word, taken);
  if (queued != 0u) enqueue(word, queued);
}
