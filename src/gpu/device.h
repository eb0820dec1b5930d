// The inside of the device, for this folder alone.
#pragma once

#include "base/array.h"
#include "gpu/buffer.h"
#include "gpu/glsl.h"
#include "gpu/pass.h"
#include "gpu/resource.h"
#include "gpu/section.h"

#include <epoxy/gl.h>

struct Gpu {
  GpuOptions options;
  GpuLimits limits;
  GpuCounters counters;
  Barriers barriers;
  Sections sections;
  GlslLibrary library;
  Array(struct Program *) programs;
  bool loading; // see program_cache_begin_load
  GLuint vertex_array, framebuffer, read_framebuffer;
  uint32_t enabled_inputs; // a bit for each location of the vertex array
  Attachments pass;
  bool lost;
  Error complaint; // the driver's first, until gpu_check takes it
};

// Every command names what it uses, then calls gpu_barrier, then calls OpenGL.
void resource_use(Resource *resource, Use use, bool writes);
void gpu_barrier(Gpu *gpu);

// Around an allocation: the first checks the budget, the second that the driver had the memory.
bool gpu_may_allocate(Gpu *gpu, size_t bytes, Error *error);
bool gpu_did_allocate(Gpu *gpu, size_t bytes, Error *error);

// What a draw needs from the pass, and a shader from a buffer or texture.
void pass_use_attachments(Gpu *gpu);
void pass_apply_state(const DrawState *state);
void buffer_bind_texels(Buffer *buffer, GLuint unit);
void texture_refresh_mipmaps(Texture *texture);
void texture_bind_image(Texture *texture, GLuint unit, bool writes);
GLenum texture_gl_target(const Texture *texture);
