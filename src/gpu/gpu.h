// The device: one for the current OpenGL context. This folder makes the only GL calls.
// Row 0 of every texture is its top, and depth runs from 1 at the near plane to 0 at the far one.
#pragma once

#include "base/text.h"

#include <stdint.h>

typedef struct Gpu Gpu;

typedef struct GpuOptions {
  bool debug;                // check every call; gpu_check reports what the driver objects to
  const char *shader_folder; // if set, each shader is written there as it is compiled
  size_t most_bytes;         // of all buffers and textures together
} GpuOptions;

typedef struct GpuLimits {
  size_t buffer_bytes;    // of one storage block
  uint32_t buffer_texels; // elements that a shader can fetch from one buffer
  uint32_t compute_blocks, vertex_blocks, fragment_blocks;
  uint32_t groups[3];
  uint32_t texture_size, texture_size_3d, texture_layers;
  uint32_t samples, attachments, vertex_inputs;
} GpuLimits;

typedef struct GpuCounters {
  uint64_t draw_calls, dispatches, uploaded_bytes, readbacks, compiles; // since the start
  uint64_t programs, buffers, textures, bytes;                          // alive now
} GpuCounters;

// Fails, saying what was found and what to do, if the context is not enough.
Gpu *gpu_create(GpuOptions options, Error *error);
// Every buffer and texture must have been released.
void gpu_destroy(Gpu *gpu);

const GpuLimits *gpu_limits(const Gpu *gpu);
GpuCounters *gpu_counters(Gpu *gpu);
// The driver and its limits, as lines for people.
void gpu_describe(const Gpu *gpu, Text *text);

// Waits until all work is done.
void gpu_finish(Gpu *gpu);
// Fails if the driver has ever reset the GPU, after which nothing works.
bool gpu_check_context(Gpu *gpu, Error *error);
// Once a frame: fails if the context was lost or the driver reported an error since the last call.
bool gpu_check(Gpu *gpu, Error *error);
