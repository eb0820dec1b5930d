// Each pass orders the keys by one digit, lowest first: count the digits in each run of keys, scan
// the counts into places, and move every key to its place in the other buffer.
#include "sim/sort.h"

// The shader counts in one byte for each value of a digit, so a run must stay under 256.
enum { KEY_BITS = 32, MOST_DIGIT_BITS = 4, RUN_LENGTH = 200 };

typedef struct Pass {
  const SortJob *job;
  Buffer *keys[2], *values[2]; // from and to
  uint32_t digit[2];           // its lowest bit, and how many
} Pass;

static size_t run_count(const SortJob *job) {
  return (job->capacity + RUN_LENGTH - 1) / RUN_LENGTH;
}

static bool walk_runs(const Sort *sort, const Pass *pass, bool moves, Error *error) {
  const SortJob *job = pass->job;
  Text defines = {0};
  define_if(&defines, "MOTE_MOVES", moves);
  define_if(&defines, "MOTE_MOVES_VALUES", moves && job->values);
  define_if(&defines, "MOTE_COUNTED", job->count);
  define_if(&defines, "MOTE_INT_KEYS", job->keys->type == ELEMENT_INT);
  define_if(&defines, "MOTE_FLOAT_KEYS", job->keys->type == ELEMENT_FLOAT);
  Program *program =
      program_compute(job->keys->resource.gpu, "sim/sort.comp", text_string(&defines), NULL, error);
  text_free(&defines);
  if (!program) return false;
  program_bind_buffer(program, "keys", pass->keys[0]);
  program_bind_buffer(program, "moved_keys", pass->keys[1]);
  program_bind_buffer(program, "values", pass->values[0]);
  program_bind_buffer(program, "moved_values", pass->values[1]);
  program_bind_buffer(program, "counts", sort->counts);
  program_bind_buffer(program, "places", sort->places);
  program_bind_buffer(program, "totals", job->count);
  program_set_uint(program, "total_at", (uint32_t)job->count_at);
  program_set_uint(program, "capacity", (uint32_t)job->capacity);
  program_set_uint(program, "run_length", RUN_LENGTH);
  program_set_uint(program, "inversion", job->descending ? UINT32_MAX : 0);
  program_set(program, "digit_bits", pass->digit, 2);
  return program_dispatch(program, run_count(job), error);
}

static bool sort_digit(Sort *sort, const Pass *pass, Error *error) {
  size_t counts = run_count(pass->job) << pass->digit[1];
  return walk_runs(sort, pass, false, error) &&
         scan_exclusive(&sort->scan, sort->places, sort->counts, counts, SCAN_VALUES, error) &&
         walk_runs(sort, pass, true, error);
}

// Gives the two buffers of uints that a column moves between. A column of uints is the first.
static bool stage(Buffer *pair[2], Buffer *spares[2], Buffer *column, size_t count, Error *error) {
  if (!column) return true;
  Gpu *gpu = column->resource.gpu;
  if (!buffer_prepare(gpu, &spares[1], ELEMENT_UINT, count, error)) return false;
  pair[0] = column;
  pair[1] = spares[1];
  if (column->type == ELEMENT_UINT) return true;
  if (!buffer_prepare(gpu, &spares[0], ELEMENT_UINT, count, error)) return false;
  pair[0] = spares[0];
  buffer_copy(pair[0], 0, column, 0, count);
  return true;
}

static void unstage(Buffer *column, Buffer *staged, size_t count) {
  if (staged != column) buffer_copy(column, 0, staged, 0, count);
}

static void swap(Buffer *pair[2]) {
  Buffer *first = pair[0];
  pair[0] = pair[1];
  pair[1] = first;
}

bool sort_pairs(Sort *sort, SortJob job, Error *error) {
  if (job.capacity < 2) return true;
  Gpu *gpu = job.keys->resource.gpu;
  Pass pass = {.job = &job};
  size_t counts = run_count(&job) << MOST_DIGIT_BITS;
  if (!stage(pass.keys, sort->keys, job.keys, job.capacity, error) ||
      !stage(pass.values, sort->values, job.values, job.capacity, error) ||
      !buffer_prepare(gpu, &sort->counts, ELEMENT_UINT, counts, error) ||
      !buffer_prepare(gpu, &sort->places, ELEMENT_UINT, counts + 1, error))
    return false;

  // An even number of passes ends in the buffer where it began.
  unsigned bits = job.bits ? job.bits : KEY_BITS;
  unsigned passes = 2 * ((bits + 2 * MOST_DIGIT_BITS - 1) / (2 * MOST_DIGIT_BITS));
  for (unsigned i = 0; i < passes; i++) {
    pass.digit[0] = bits * i / passes;
    pass.digit[1] = bits * (i + 1) / passes - pass.digit[0];
    if (!sort_digit(sort, &pass, error)) return false;
    swap(pass.keys);
    swap(pass.values);
  }
  unstage(job.keys, pass.keys[0], job.capacity);
  unstage(job.values, pass.values[0], job.capacity);
  return true;
}

void sort_free(Sort *sort) {
  for (size_t i = 0; i < 2; i++) {
    object_release(sort->keys[i]);
    object_release(sort->values[i]);
  }
  object_release(sort->counts);
  object_release(sort->places);
  scan_free(&sort->scan);
}
