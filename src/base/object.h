// Reference counting. A counted struct starts with an Object, and is born with one reference.
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct Object {
  size_t references;
  uint64_t serial;            // rises in the order of creation
  void (*finish)(void *self); // lets go of what it holds; the struct itself is freed after
} Object;

void *object_new(size_t bytes, void (*finish)(void *self)) __attribute__((returns_nonnull));
// Both accept NULL.
void *object_retain(void *object);
void object_release(void *object);
