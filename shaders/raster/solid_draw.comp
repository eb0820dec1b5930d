// One queued particle to an invocation. OpenGL has no 64-bit atomics, so depth and slot cannot be
// written together: first each pixel gets the least depth, and then, in MOTE_JOB_CLAIM, the least
// slot that has that depth. One program does both, so that both compute the very same depths.
layout(local_size_x = 64) in;

#include "raster/solid.glsl"
#include "raster/tiles.glsl"
#include "raster/work.glsl"

uniform uint job;
uniform usamplerBuffer jobs, queue;
// Depths only fall, so a stale one costs no more than a needless atomic.
uniform usamplerBuffer depths;

layout(std430) buffer Least { uint least[]; }; // for each pixel: its depth, or in a claim its slot
// Those that were nearest somewhere for a time; in a claim, a mask of those that stayed so.
layout(std430) buffer Winners { uint winners[]; };

// Returns whether the particle is the nearest so far at any pixel.
bool draw(MoteFootprint f, MotePixels pixels, uint slot, bool claims) {
  mat3 unframe = inverse(f.frame);
  bool wins = false;
  do {
    float t;
    bool hits = mote_hit(mote_pixel_ray(f, unframe, pixels.at), t);
    uint depth = floatBitsToUint(f.depth + max(t, -f.depth_reach)); // positive floats sort as bits
    int at = mote_pixel_index(pixels.at);
    if (hits && depth <= texelFetch(depths, at).x) {
      atomicMin(least[at], claims ? slot : depth);
      wins = true;
    }
  } while (mote_next_pixel(pixels, 1));
  return wins;
}

void main() {
  uint item = work_item(), count = texelFetch(jobs, int(4u * job + WORK_COUNT)).x;
  uint slot = texelFetch(queue, int(min(item, count - 1u))).x;
  MoteFootprint f = mote_solid_footprint(slot);
  MotePixels pixels = mote_pixels(f, 0.0);
  bool claims = job == MOTE_JOB_CLAIM;
  if (item >= count || !mote_any_pixels(pixels) || !draw(f, pixels, slot, claims)) return;
  if (claims) {
    atomicOr(winners[slot / 32u], 1u << slot % 32u);
    mark_tiles(pixels);
  } else {
    winners[work_add(MOTE_JOB_CLAIM, 1u)] = slot;
  }
}
