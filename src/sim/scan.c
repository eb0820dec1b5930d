#include "sim/scan.h"

enum { RUN_LENGTH = 128 };

typedef struct Level {
  Buffer *values;
  size_t count;
  ScanOf of;
} Level;

static size_t run_count(const Level *level) {
  return (level->count + RUN_LENGTH - 1) / RUN_LENGTH;
}

static bool walk_runs(const Level *level, const char *task, Buffer *run_offsets, Buffer *results,
                      Error *error) {
  Text defines = {0};
  define_if(&defines, task, true);
  define_if(&defines, "MOTE_COUNTS_BITS", level->of == SCAN_BIT_COUNTS);
  Program *program =
      program_compute(results->resource.gpu, "sim/scan.comp", defines.chars, NULL, error);
  text_free(&defines);
  if (!program) return false;
  program_bind_buffer(program, "values", level->values);
  program_bind_buffer(program, "run_offsets", run_offsets);
  program_bind_buffer(program, "results", results);
  program_set_uint(program, "count", (uint32_t)level->count);
  program_set_uint(program, "run_length", RUN_LENGTH);
  return program_dispatch(program, run_count(level), error);
}

static bool scan_level(Scan *scan, size_t depth, const Level *level, Buffer *sums, Error *error) {
  size_t runs = run_count(level);
  if (runs == 1) return walk_runs(level, "MOTE_TOP_LEVEL", NULL, sums, error);

  Gpu *gpu = sums->resource.gpu;
  Buffer **totals = &scan->totals[depth];
  Buffer **offsets = &scan->offsets[depth];
  return buffer_prepare(gpu, totals, ELEMENT_UINT, runs, error) &&
         buffer_prepare(gpu, offsets, ELEMENT_UINT, runs + 1, error) &&
         walk_runs(level, "MOTE_TOTALS", NULL, *totals, error) &&
         scan_level(scan, depth + 1, &(Level){*totals, runs, SCAN_VALUES}, *offsets, error) &&
         walk_runs(level, "MOTE_LOWER_LEVEL", *offsets, sums, error);
}

bool scan_exclusive(Scan *scan, Buffer *sums, Buffer *values, size_t count, ScanOf of,
                    Error *error) {
  if (count > 0) return scan_level(scan, 0, &(Level){values, count, of}, sums, error);
  buffer_fill(sums, 0, 1, (Element){0});
  return true;
}

void scan_free(Scan *scan) {
  for (size_t i = 0; i < SCAN_LEVELS; i++) {
    object_release(scan->totals[i]);
    object_release(scan->offsets[i]);
  }
}
