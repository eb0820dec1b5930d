#include "gpu/barrier.h"

void barriers_use(Barriers *barriers, Hazard *hazard, Use use, bool stores) {
  uint64_t command = barriers->finished + 1;
  uint64_t earlier = hazard->stored_by;
  if (stores && hazard->read_by > earlier) earlier = hazard->read_by;
  // When one command binds a resource twice, its first use has hidden the history: assume the
  // worst.
  if (earlier == command) earlier = barriers->finished;
  if (earlier > barriers->covered[use]) barriers->needed |= 1U << use;

  // OpenGL orders copies by itself.
  if (use == USE_BUFFER_COPY || use == USE_TEXTURE_COPY) return;
  if (stores)
    hazard->stored_by = command;
  else
    hazard->read_by = command;
}

unsigned barriers_take(Barriers *barriers) {
  unsigned needed = barriers->needed;
  for (unsigned use = 0; use < USE_COUNT; use++)
    if (needed >> use & 1) barriers->covered[use] = barriers->finished;
  barriers->needed = 0;
  barriers->finished++;
  return needed;
}
