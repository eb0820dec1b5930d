// A stable radix sort on the GPU, in time linear in the number of keys.
#pragma once

#include "sim/scan.h"

// Working storage. Zeroed, it is ready.
typedef struct Sort {
  Buffer *keys[2], *values[2];
  Buffer *counts, *places; // for each digit, of each run of keys
  Scan scan;
} Sort;

typedef struct SortJob {
  Buffer *keys, *values; // two buffers of uint, int or float; `values` may be NULL
  size_t capacity;
  Buffer *count; // if not NULL, its uint at `count_at` says how many to sort, up to `capacity`
  size_t count_at;
  unsigned bits; // only this many of a key's lowest are compared; 0 is all 32
  bool descending;
} SortJob;

// In place. Equal keys keep their order.
bool sort_pairs(Sort *sort, SortJob job, Error *error);
void sort_free(Sort *sort);
