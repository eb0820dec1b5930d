// Takes small particles from the triangles' mask, 32 slots to an invocation, and queues them. It
// runs twice: for those that showed last time, and once they are drawn, for the rest, of which only
// those that are not behind them are queued.
layout(local_size_x = 64) in;

#include "raster/mask.glsl"
#include "raster/solid.glsl"
#include "raster/work.glsl"

uniform uint job; // the one to queue for
uniform usamplerBuffer depths;

layout(std430) buffer Shown { uint shown[]; };
layout(std430) writeonly buffer Queue { uint queue[]; };

// More than programs can differ in their rounding, so that no pixel that would be drawn is missed.
const float SLACK = 1.0 / 256.0;

bool is_hidden(MotePixels pixels, float nearest_depth) {
  uint farthest = 0u, nearest = floatBitsToUint(nearest_depth);
  do {
    ivec4 block = ivec4(pixels.at, min(pixels.at + 1, pixels.last));
    ivec4 at = block.yyww * mote_target_size.x + block.xzxz;
    for (int i = 0; i < 4; i++) farthest = max(farthest, texelFetch(depths, at[i]).x);
  } while (mote_next_pixel(pixels, 2) && farthest < nearest);
  return farthest < nearest;
}

void enqueue(uint word, uint bits) {
  uint at = work_add(job, uint(bitCount(bits)));
  for (; bits != 0u; bits &= bits - 1u) queue[at++] = 32u * word + uint(findLSB(bits));
}

void main() {
  uint word = work_item();
  if (word >= words) return;

  uint bits = visible_slots(word) & (job == MOTE_JOB_SHOWN ? shown[word] : ~0u);
  shown[word] = 0u;
  if (bits == 0u) return;

  uint taken = 0u, queued = 0u;
  do {
    int bit = findLSB(bits);
    MoteFootprint f = mote_solid_footprint(32u * word + uint(bit));
    MotePixels pixels = mote_pixels(f, SLACK);
    if (mote_takes_solid(f)) {
      taken |= 1u << bit;
      if (mote_any_pixels(pixels) && !is_hidden(pixels, mote_nearest_depth(f))) queued |= 1u << bit;
    }
    bits &= bits - 1u;
  } while (bits != 0u);

  take_slots(word, taken);
  if (queued != 0u) enqueue(word, queued);
}
