// Chooses slots on the GPU and lists them in slot order, so that no result depends on the order in
// which threads ran. A shader sets one bit for each chosen slot; a scan turns the bits into places.
//
// Slots can be sorted into groups, each with its own run of the mask and its own draw. A slot is
// in one group at most.
#pragma once

#include "sim/scan.h"

enum { MAX_GROUPS = 16, SLOTS_IN_WORD = 32 };

// Zeroed, it is ready.
typedef struct Selection {
  size_t capacity, words, groups;
  Buffer *mask;      // `words` for each group; the caller's shader writes every one
  Buffer *slots;     // the chosen ones, group after group
  Buffer *arguments; // DrawArguments for each group, with its slots as the instances
  Buffer *offsets;   // the place in `slots` of each word's first; then the total
  Scan scan;
} Selection;

typedef struct IndexRange {
  uint32_t first, count;
} IndexRange;

bool selection_begin(Gpu *gpu, Selection *selection, size_t capacity, size_t groups, Error *error);
// Fills `slots` and `arguments`. `ranges` has each group's part of an index buffer.
bool selection_list(Selection *selection, const IndexRange *ranges, Error *error);
// Waits for the GPU.
bool selection_count(Selection *selection, size_t *count, Error *error);
void selection_free(Selection *selection);
