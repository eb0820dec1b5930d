#include "base/array.h"

void *array_grow(void *items, size_t *capacity, size_t needed, size_t item_size) {
  if (items && needed <= *capacity) return items;
  size_t doubled = *capacity ? *capacity * 2 : 8;
  *capacity = needed > doubled ? needed : doubled;
  return memory_resize(items, *capacity, item_size);
}
