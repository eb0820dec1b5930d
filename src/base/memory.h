// Two kinds of allocation. Bookkeeping is small, and ends the run with a message if it fails.
// Anything whose size a script or a file chooses goes through memory_try and reports an Error.
#pragma once

#include "base/error.h"

#include <stddef.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

void *memory_new(size_t bytes) __attribute__((returns_nonnull)); // zeroed
void *memory_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_copy(const void *block, size_t bytes) __attribute__((returns_nonnull));
char *string_copy(const char *string) __attribute__((returns_nonnull));

void *memory_try(size_t count, size_t size, Error *error); // zeroed
