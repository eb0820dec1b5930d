// A typed array that grows by doubling. A zeroed one is empty.
#pragma once

#include "base/memory.h"

#define Array(Type)                                                                                \
  struct {                                                                                         \
    Type *items;                                                                                   \
    size_t count, capacity;                                                                        \
  }

void *array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
    __attribute__((returns_nonnull));

#define array_reserve(array, needed)                                                               \
  ((array)->items = array_grow((array)->items, &(array)->capacity, needed, sizeof *(array)->items))

// Appends a value and gives its address, which holds until the array next grows.
#define array_push(array, ...)                                                                     \
  (array_reserve(array, (array)->count + 1), (array)->items[(array)->count] = (__VA_ARGS__),       \
   array_at((array)->items, (array)->count++, sizeof *(array)->items))

// `array_each (Light, light, &lights)` visits a pointer to each item.
#define array_each(Type, item, array)                                                              \
  for (Type *item = (array)->items; item && item < (array)->items + (array)->count; item++)

#define array_free(array)                                                                          \
  (free((array)->items), (array)->items = NULL, (array)->count = (array)->capacity = 0)

static inline void *array_at(void *items, size_t index, size_t item_size) {
  return (char *)items + index * item_size;
}
