// Judges from a sample whether enough particles are small to pay for the passes that follow. If
// not, every job has no groups, and every particle stays with the triangles.
layout(local_size_x = 64) in;

#include "mote/hash.glsl"
#include "raster/mask.glsl"
#include "raster/work.glsl"

uniform float least_taken;
uniform uint planned[MOTE_JOB_COUNT]; // the items of each job, where the CPU knows them

const uint SAMPLES = 256u;

shared uint taken_in_sample;

bool would_take(uint slot);

// A word's first particle stands for all in it.
uint estimate_taken(uint word) {
  uint bits = visible_slots(word);
  return would_take(lowest_slot(word, bits)) ? uint(bitCount(bits)) : 0u;
}

void main() {
  uint own = gl_LocalInvocationIndex;
  if (own == 0u) taken_in_sample = 0u;
  barrier();

  // One word at random from each run, so as not to fall in step with a grid.
  uint run = (words + SAMPLES - 1u) / SAMPLES, taken = 0u;
  for (uint start = own * run; start < words; start += 64u * run)
    taken += estimate_taken(min(start + hash(start) % run, words - 1u));
  atomicAdd(taken_in_sample, taken);
  barrier();

  if (own >= MOTE_JOB_COUNT) return;
  bool pays = float(taken_in_sample) * float(run) >= least_taken;
  uint count = pays ? planned[own] : 0u;
  uvec4 job = own == MOTE_JOB_TILES ? uvec4(count, 1u, 0u, 0u) // the arguments of a draw
                                    : uvec4(MOTE_ROW_GROUPS, rows_for(count), 1u, count);
  for (uint i = 0u; i < 4u; i++) work[4u * own + i] = job[i];
}
