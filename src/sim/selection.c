#include "sim/selection.h"

bool selection_begin(Gpu *gpu, Selection *selection, size_t capacity, size_t groups, Error *error) {
  selection->capacity = capacity;
  selection->words = (capacity + SLOTS_IN_WORD - 1) / SLOTS_IN_WORD;
  selection->groups = groups;
  size_t length = selection->words * groups;
  return buffer_prepare(gpu, &selection->mask, ELEMENT_UINT, length, error) &&
         buffer_prepare(gpu, &selection->offsets, ELEMENT_UINT, length + 1, error);
}

static bool scan_mask(Selection *selection, Error *error) {
  return scan_exclusive(&selection->scan, selection->offsets, selection->mask,
                        selection->mask->count, SCAN_BIT_COUNTS, error);
}

bool selection_list(Selection *selection, const IndexRange *ranges, Error *error) {
  Gpu *gpu = selection->mask->resource.gpu;
  size_t argument_words = MAX_GROUPS * sizeof(DrawArguments) / sizeof(Word);
  if (!buffer_prepare(gpu, &selection->slots, ELEMENT_UINT, selection->capacity, error) ||
      !buffer_prepare(gpu, &selection->arguments, ELEMENT_UINT, argument_words, error) ||
      !scan_mask(selection, error))
    return false;

  Program *program = program_compute(gpu, "sim/select.comp", "", NULL, error);
  if (!program) return false;
  program_bind_buffer(program, "mask", selection->mask);
  program_bind_buffer(program, "offsets", selection->offsets);
  program_bind_buffer(program, "slots", selection->slots);
  program_bind_buffer(program, "arguments", selection->arguments);
  program_set_uint(program, "words", (uint32_t)selection->words);
  program_set_uint(program, "groups", (uint32_t)selection->groups);
  program_set(program, "index_ranges", ranges, 2 * selection->groups);
  return program_dispatch(program, selection->mask->count, error);
}

bool selection_count(Selection *selection, size_t *count, Error *error) {
  if (!scan_mask(selection, error)) return false;
  uint32_t total = 0;
  buffer_read(selection->offsets, selection->mask->count, 1, &total);
  *count = total;
  return true;
}

void selection_free(Selection *selection) {
  object_release(selection->mask);
  object_release(selection->slots);
  object_release(selection->arguments);
  object_release(selection->offsets);
  scan_free(&selection->scan);
}
