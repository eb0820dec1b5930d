#include "gpu/buffer.h"

#include "gpu/device.h"

size_t buffer_limit(const Gpu *gpu, ElementType type) {
  size_t count = gpu->limits.buffer_bytes / element_bytes(type);
  return count < gpu->limits.buffer_texels ? count : gpu->limits.buffer_texels;
}

static GLintptr span(const Buffer *buffer, size_t count) {
  return (GLintptr)(count * element_bytes(buffer->type));
}

static void ready_for_copy(Buffer *buffer, bool writes) {
  resource_use(&buffer->resource, USE_BUFFER_COPY, writes);
  gpu_barrier(buffer->resource.gpu);
}

static void free_storage(Resource *resource) {
  glDeleteBuffers(1, &resource->name);
  resource->gpu->counters.bytes -= resource->bytes;
}

static void drop_texel_view(Buffer *buffer) {
  glDeleteTextures(1, &buffer->texel_view);
  buffer->texel_view = 0;
}

void buffer_bind_texels(Buffer *buffer, GLuint unit) {
  static const GLenum formats[] = {GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F, GL_R32I, GL_R32UI};
  if (!buffer->texel_view) {
    glCreateTextures(GL_TEXTURE_BUFFER, 1, &buffer->texel_view);
    glTextureBufferRange(buffer->texel_view, formats[buffer->type], buffer->resource.name, 0,
                         span(buffer, buffer->count ? buffer->count : 1));
  }
  glBindTextureUnit(unit, buffer->texel_view);
}

static void finish(void *self) {
  Resource *resource = self;
  drop_texel_view(self);
  free_storage(resource);
  resource->gpu->counters.buffers--;
}

// Moves the buffer's elements to new storage.
static bool grow(Buffer *buffer, size_t bytes, Error *error) {
  Resource *resource = &buffer->resource;
  if (!gpu_may_allocate(resource->gpu, bytes, error)) return false;
  GLuint name = 0;
  glCreateBuffers(1, &name);
  glNamedBufferStorage(name, (GLsizeiptr)bytes, NULL, GL_DYNAMIC_STORAGE_BIT);
  if (!gpu_did_allocate(resource->gpu, bytes, error)) {
    glDeleteBuffers(1, &name);
    return false;
  }
  if (buffer->count > 0)
    glCopyNamedBufferSubData(resource->name, name, 0, 0, span(buffer, buffer->count));
  free_storage(resource);
  resource->name = name;
  resource->bytes = bytes;
  return true;
}

bool buffer_resize(Buffer *buffer, size_t count, Error *error) {
  Resource *resource = &buffer->resource;
  if (count == buffer->count && resource->name) return true;
  if (count > INT32_MAX) return error_set(error, "%zu elements are too many for a buffer", count);
  ready_for_copy(buffer, true);

  // OpenGL has no empty buffers, and binds no empty range.
  size_t needed = (size_t)span(buffer, count ? count : 1);
  if (needed > resource->bytes) {
    size_t roomy = resource->bytes * 2;
    if (roomy > resource->gpu->limits.buffer_bytes) roomy = resource->gpu->limits.buffer_bytes;
    if (!grow(buffer, needed > roomy ? needed : roomy, error)) return false;
  }
  buffer->count = count;
  drop_texel_view(buffer);
  return true;
}

Buffer *buffer_create(Gpu *gpu, ElementType type, size_t count, const void *data, Error *error) {
  Buffer *buffer = object_new(sizeof *buffer, finish);
  buffer->resource.gpu = gpu;
  buffer->type = type;
  gpu->counters.buffers++;
  if (!buffer_resize(buffer, count, error)) {
    object_release(buffer);
    return NULL;
  }
  if (data)
    buffer_write(buffer, 0, count, data);
  else
    buffer_fill(buffer, 0, count, (Element){0});
  return buffer;
}

bool buffer_prepare(Gpu *gpu, Buffer **buffer, ElementType type, size_t count, Error *error) {
  if (*buffer) return buffer_resize(*buffer, count, error);
  *buffer = buffer_create(gpu, type, count, NULL, error);
  return *buffer != NULL;
}

void buffer_write(Buffer *buffer, size_t first, size_t count, const void *data) {
  if (count == 0) return;
  ready_for_copy(buffer, true);
  glNamedBufferSubData(buffer->resource.name, span(buffer, first), span(buffer, count), data);
  buffer->resource.gpu->counters.uploaded_bytes += (uint64_t)span(buffer, count);
}

void buffer_fill(Buffer *buffer, size_t first, size_t count, Element value) {
  // As integers, so that the bits arrive unconverted.
  static const GLenum stored[] = {GL_R32UI, GL_RG32UI, GL_RGB32UI, GL_RGBA32UI};
  static const GLenum given[] = {GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_RGBA_INTEGER};
  if (count == 0) return;
  size_t format = 0;
  for (size_t i = 1; i < element_components(buffer->type); i++)
    if (value.words[i].u != value.words[0].u) format = element_components(buffer->type) - 1;
  ready_for_copy(buffer, true);
  glClearNamedBufferSubData(buffer->resource.name, stored[format], span(buffer, first),
                            span(buffer, count), given[format], GL_UNSIGNED_INT, &value);
}

void buffer_copy(Buffer *to, size_t to_first, Buffer *from, size_t from_first, size_t count) {
  if (count == 0) return;
  resource_use(&from->resource, USE_BUFFER_COPY, false);
  ready_for_copy(to, true);
  glCopyNamedBufferSubData(from->resource.name, to->resource.name, span(from, from_first),
                           span(to, to_first), span(from, count));
}

void buffer_read(Buffer *buffer, size_t first, size_t count, void *data) {
  if (count == 0) return;
  ready_for_copy(buffer, false);
  glGetNamedBufferSubData(buffer->resource.name, span(buffer, first), span(buffer, count), data);
  buffer->resource.gpu->counters.readbacks++;
}

bool mirror_update(Gpu *gpu, Mirror *mirror, const void *data, size_t bytes, Error *error) {
  size_t count = bytes / sizeof(Word);
  if (!buffer_prepare(gpu, &mirror->buffer, ELEMENT_UINT, count, error)) return false;

  const Word *words = data;
  const Word *old = (const Word *)(const void *)mirror->contents.chars;
  size_t old_count = mirror->contents.length / sizeof(Word);
  size_t first = 0;
  size_t end = count;
  while (first < count && first < old_count && words[first].u == old[first].u) first++;
  while (end > first && end <= old_count && words[end - 1].u == old[end - 1].u) end--;
  if (end > first) buffer_write(mirror->buffer, first, end - first, words + first);

  text_clear(&mirror->contents);
  text_append(&mirror->contents, data, bytes);
  return true;
}

void mirror_free(Mirror *mirror) {
  object_release(mirror->buffer);
  text_free(&mirror->contents);
}
