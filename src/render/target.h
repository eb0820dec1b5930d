// Somewhere to draw: textures, and what is being recorded for them.
#pragma once

#include "render/commands.h"

typedef struct TargetSpec {
  TextureSpec texture; // the size and the sampling of each; its format is not used
  Format formats[MAX_ATTACHMENTS];
  size_t format_count;
  bool depth;
  uint32_t samples;  // more than the driver has gives the most that it does
  float pixel_scale; // texels to a pixel of g:screen()
} TargetSpec;

// One draw of the last rendering, for people to look at.
typedef struct BatchReport {
  CommandKind kind;
  Layer layer;
  Blend blend;
  size_t instances; // for a set, its capacity
  size_t triangles; // of each
} BatchReport;

typedef struct Target {
  Object object;
  Gpu *gpu;
  uint32_t width, height, samples;
  float pixel_scale;
  Attachments drawn;                 // multisampled, or the same as `colors`
  Texture *colors[MAX_ATTACHMENTS];  // one sample a texel
  uint64_t in_step[MAX_ATTACHMENTS]; // the version of each that `drawn` last agreed with
  bool unresolved;
  Texture *depth_copy;       // made when a shader first asks
  struct Target *shadow_map; // and this when a light does

  bool recording;
  CommandList commands;
  Mirror views[LAYER_COUNT], instances[LAYER_COUNT];
  Array(BatchReport) reports;
} Target;

Target *target_create(Gpu *gpu, const TargetSpec *spec, Error *error);

// Opens a pass on it. `background` is the sRGB colour to clear to, or NULL to draw over it.
void target_begin(Target *target, const float *background);
// The rest are for outside a pass. Brings `colors` up to date with what was drawn.
void target_resolve(Target *target);
// A copy of the depth that shaders can sample, even while drawing to the target.
Texture *target_copy_depth(Target *target, Error *error);
