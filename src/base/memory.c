#include "base/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

static void *or_exit(void *block) {
  if (block) return block;
  fputs("mote: out of memory\n", stderr);
  exit(1);
}

void *memory_new(size_t bytes) {
  return or_exit(calloc(1, bytes ? bytes : 1));
}

void *memory_resize(void *block, size_t count, size_t size) {
  size_t bytes = 0;
  if (__builtin_mul_overflow(count, size, &bytes)) return or_exit(NULL);
  return or_exit(realloc(block, bytes ? bytes : 1));
}

void *memory_copy(const void *block, size_t bytes) {
  void *copy = memory_new(bytes);
  if (bytes) memcpy(copy, block, bytes);
  return copy;
}

char *string_copy(const char *string) {
  return memory_copy(string, strlen(string) + 1);
}

void *memory_try(size_t count, size_t size, Error *error) {
  void *block = calloc(count ? count : 1, size ? size : 1);
  if (!block) error_set(error, "out of memory: %zu items of %zu bytes", count, size);
  return block;
}
