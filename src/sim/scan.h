// Prefix sums of uints on the GPU, in time linear in their number.
#pragma once

#include "gpu/program.h"

enum { SCAN_LEVELS = 5 }; // enough for any buffer

// Working storage. Zeroed, it is ready.
typedef struct Scan {
  Buffer *totals[SCAN_LEVELS], *offsets[SCAN_LEVELS];
} Scan;

typedef enum ScanOf { SCAN_VALUES, SCAN_BIT_COUNTS } ScanOf;

// Sets sums[i] to the sum of the values before i, for each i up to and including `count`.
// The two buffers are different ones.
bool scan_exclusive(Scan *scan, Buffer *sums, Buffer *values, size_t count, ScanOf of,
                    Error *error);
void scan_free(Scan *scan);
