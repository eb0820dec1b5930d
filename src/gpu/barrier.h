// Works out which memory barrier a command needs. Pure bookkeeping, so it is tested directly.
//
// A shader's stores are invisible to a later use of the resource until a barrier of that use's kind
// is issued, and its stores may overtake earlier reads in the same way. Commands are numbered; each
// resource remembers the last that touched it, and the tracker the last barrier of each kind.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum Use {
  USE_STORAGE,
  USE_UNIFORMS,
  USE_VERTICES,
  USE_INDICES,
  USE_INDIRECT,
  USE_BUFFER_COPY, // upload, readback, clear or copy
  USE_SAMPLER,
  USE_IMAGE,
  USE_TEXTURE_COPY,
  USE_ATTACHMENT,
  USE_COUNT
} Use;

typedef struct Hazard {
  uint64_t stored_by, read_by; // command numbers; 0 is never
} Hazard;

typedef struct Barriers {
  uint64_t finished;           // the number of the last command
  uint64_t covered[USE_COUNT]; // the last command that a barrier of each kind came after
  unsigned needed;
} Barriers;

// Notes that the next command uses a resource; `stores` if a shader writes it.
void barriers_use(Barriers *barriers, Hazard *hazard, Use use, bool stores);
// Ends that command's list. Returns the barriers to issue before it: a bit for each Use.
unsigned barriers_take(Barriers *barriers);
