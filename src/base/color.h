// The sRGB curve, continued above 1 and mirrored below 0. shaders/mote/color.glsl is its twin.
#pragma once

#include <math.h>

static inline float srgb_to_linear(float value) {
  float size = fabsf(value);
  return size <= 0.04045F ? value / 12.92F : copysignf(powf((size + 0.055F) / 1.055F, 2.4F), value);
}

static inline float linear_to_srgb(float value) {
  float size = fabsf(value);
  return size <= 0.0031308F ? value * 12.92F
                            : copysignf(1.055F * powf(size, 1 / 2.4F) - 0.055F, value);
}

// Alpha is linear already.
static inline void color_to_linear(const float srgb[4], float linear[4]) {
  for (int i = 0; i < 3; i++) linear[i] = srgb_to_linear(srgb[i]);
  linear[3] = srgb[3];
}
