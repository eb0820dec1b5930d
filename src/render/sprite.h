// How g:sprites makes a quad of a particle.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum SpriteUnits { UNITS_WORLD, UNITS_PIXELS } SpriteUnits;
typedef enum SpriteShape { SHAPE_DISC, SHAPE_SQUARE, SHAPE_GLOW } SpriteShape;
typedef enum Billboard {
  BILLBOARD_CAMERA,
  BILLBOARD_Y,
  BILLBOARD_FIXED,
  BILLBOARD_VELOCITY
} Billboard;

// Each ends in NULL.
extern const char *const sprite_unit_names[], *const sprite_shape_names[], *const billboard_names[];

// Frames run along the rows of a grid, from the top left of the particle's region.
typedef struct Flipbook {
  uint32_t columns, rows;
  uint32_t frames; // 0 for no flipbook
  float fps;       // 0 plays it once over a lifetime
} Flipbook;

typedef struct SpriteStyle {
  float size;
  SpriteUnits units;
  SpriteShape shape;
  Billboard billboard;
  float attenuation; // a size in pixels is divided by 1 + attenuation * distance
  float stretch;     // seconds of travel that a velocity billboard is lengthened by
  Flipbook flipbook;
} SpriteStyle;
