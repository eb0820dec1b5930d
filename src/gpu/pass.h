// Where draws land, and how they combine with what is there.
#pragma once

#include "gpu/texture.h"

enum { MAX_ATTACHMENTS = 8 };

// All of one size and sample count; either part may be missing.
typedef struct Attachments {
  Texture *colors[MAX_ATTACHMENTS];
  size_t color_count;
  Texture *depth;
} Attachments;

typedef enum BlendFactor {
  FACTOR_ZERO,
  FACTOR_ONE,
  FACTOR_SOURCE_COLOR,
  FACTOR_ONE_MINUS_SOURCE_COLOR,
  FACTOR_SOURCE_ALPHA,
  FACTOR_ONE_MINUS_SOURCE_ALPHA,
  FACTOR_DESTINATION_COLOR,
  FACTOR_ONE_MINUS_DESTINATION_COLOR,
  FACTOR_DESTINATION_ALPHA,
  FACTOR_ONE_MINUS_DESTINATION_ALPHA,
} BlendFactor;

typedef enum BlendOperation {
  OPERATION_ADD,
  OPERATION_SUBTRACT,
  OPERATION_REVERSE_SUBTRACT,
  OPERATION_MIN,
  OPERATION_MAX,
} BlendOperation;

typedef struct BlendEquation {
  BlendOperation operation;
  BlendFactor source, destination;
} BlendEquation;

typedef enum Cull { CULL_NONE, CULL_BACK, CULL_FRONT } Cull;

// Each ends in NULL.
extern const char *const blend_factor_names[], *const blend_operation_names[], *const cull_names[];

// Zero overwrites every pixel that a triangle covers.
typedef struct DrawState {
  bool blends;
  BlendEquation color, alpha;
  bool depth_test; // nearer passes
  bool depth_ties; // and so does equal
  bool depth_write;
  Cull cull;
} DrawState;

// One pass is open at a time. Dispatches and copies may run inside it.
void pass_begin(Gpu *gpu, const Attachments *attachments);
void pass_clear_color(Gpu *gpu, size_t attachment, const float linear[4]);
void pass_clear_depth(Gpu *gpu);
void pass_end(Gpu *gpu);

// Outside a pass. Averages the samples of `from` (of depth, takes one), or stretches it to fit.
void pass_blit(Texture *to, Texture *from);
// Outside a pass. Stretches an RGBA8 texture over the window's back buffer.
void pass_present(Texture *picture, uint32_t width, uint32_t height);
