// Renders what a target has recorded.
#pragma once

#include "render/plan.h"
#include "render/raster.h"
#include "render/target.h"
#include "sim/sort.h"

// Since the start.
typedef struct RenderCounters {
  uint64_t draw_calls, instances, culled, batches;
  double batch_seconds, render_seconds;
} RenderCounters;

// Zeroed but for the first two, it is ready.
typedef struct Renderer {
  Gpu *gpu;
  Simulation *simulation;
  bool triangles_only;
  RenderCounters counters;
  bool depth_is_clear; // of the open pass, so that testing it can be skipped

  // Working storage.
  Plan plan;
  Selection selection;
  Sort sort;
  Raster raster;
  Buffer *sort_keys, *quad_indices;
} Renderer;

void renderer_free(Renderer *renderer);

// The world clears the target first if `clear`. Call target_resolve after the last layer.
bool renderer_draw_layer(Renderer *renderer, Target *target, Layer layer, bool clear, Error *error);
// Encodes a linear scene as an RGBA8 picture, whose size must divide its own.
bool renderer_develop(Renderer *renderer, Texture *scene, Texture *picture, bool transparent,
                      Error *error);
