// The passes size each other's dispatches, so no count comes back to the CPU. `work` has four words
// for each job of src/render/raster.h: the group counts of its dispatch, then its number of items.
layout(std430) buffer Work { uint work[]; };

const uint WORK_ROWS = 1u, WORK_COUNT = 3u;
const uint ROW_LENGTH = MOTE_ROW_GROUPS * 64u;

uint rows_for(uint count) {
  return (count + ROW_LENGTH - 1u) / ROW_LENGTH;
}

uint work_item() {
  return gl_GlobalInvocationID.y * ROW_LENGTH + gl_GlobalInvocationID.x;
}

// Gives a job `count` more items, and returns the index of the first.
uint work_add(uint job, uint count) {
  uint first = atomicAdd(work[4u * job + WORK_COUNT], count);
  uint rows = rows_for(first + count);
  if (rows > rows_for(first)) atomicMax(work[4u * job + WORK_ROWS], rows);
  return first;
}
