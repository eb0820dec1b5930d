#include "base/object.h"

#include "base/memory.h"

void *object_new(size_t bytes, void (*finish)(void *self)) {
  static uint64_t made;
  Object *object = memory_new(bytes);
  *object = (Object){.references = 1, .serial = ++made, .finish = finish};
  return object;
}

void *object_retain(void *object) {
  if (object) ((Object *)object)->references++;
  return object;
}

void object_release(void *object) {
  Object *self = object;
  if (!self || --self->references > 0) return;
  if (self->finish) self->finish(self);
  free(self);
}
