// A typed array on the GPU. Ranges count elements from 0, and the caller keeps them inside.
#pragma once

#include "base/element.h"
#include "gpu/resource.h"

typedef struct Buffer {
  Resource resource;
  ElementType type;
  size_t count;
  uint32_t texel_view; // for shaders that take it as a samplerBuffer; made on first use
} Buffer;

// The most elements that a shader can reach.
size_t buffer_limit(const Gpu *gpu, ElementType type);

// Holds a copy of `data`, or zeros if that is NULL.
Buffer *buffer_create(Gpu *gpu, ElementType type, size_t count, const void *data, Error *error);
// Keeps what fits; new elements are undefined. Storage grows by doubling and never shrinks, so
// going back to an earlier count cannot fail.
bool buffer_resize(Buffer *buffer, size_t count, Error *error);
// For working storage: makes `*buffer` on first use, and resizes it after that.
bool buffer_prepare(Gpu *gpu, Buffer **buffer, ElementType type, size_t count, Error *error);

void buffer_write(Buffer *buffer, size_t first, size_t count, const void *data);
void buffer_fill(Buffer *buffer, size_t first, size_t count, Element value);
// The ranges must not overlap.
void buffer_copy(Buffer *to, size_t to_first, Buffer *from, size_t from_first, size_t count);
// Waits for the GPU.
void buffer_read(Buffer *buffer, size_t first, size_t count, void *data);

// A buffer that is given its whole contents every frame, and uploads only what differs.
typedef struct Mirror {
  Buffer *buffer;
  Text contents;
} Mirror;

bool mirror_update(Gpu *gpu, Mirror *mirror, const void *data, size_t bytes, Error *error);
void mirror_free(Mirror *mirror);
