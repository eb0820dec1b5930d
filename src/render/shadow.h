// The shadows of one directional light. Whatever writes depth is drawn once more, from the light,
// into a square map; render/shadow.glsl compares each lit point with it.
#pragma once

#include "base/error.h"

#include <cglm/types.h>
#include <stdint.h>

// As a script asks for them.
typedef struct ShadowOptions {
  uint32_t resolution; // 0 for no shadows
  uint32_t light;      // its place among the frame's
  vec3 center;
  bool has_center; // else it is what the camera looks at
  float radius;    // 0 for about what the camera sees there
} ShadowOptions;

// Laid out as shaders/render/view.glsl reads it.
typedef struct ShadowView {
  mat4 to_map; // from the world, to texels across and down, and the stored depth
  float texel; // its length in the world
  float resolution;
  uint32_t light, unused;
} ShadowView;

typedef struct Canvas Canvas;
typedef struct Command Command;

bool casts_shadow(const Command *command);
// Whether its surface decides which pixels it covers, and so must run for the map too.
bool shadow_needs_surface(const Command *command);
// Outside a pass. If the frame asks for shadows, draws the map and gives it to the canvas.
bool shadow_draw(Canvas *canvas, Error *error);
