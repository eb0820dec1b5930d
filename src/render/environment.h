// What a frame's materials share beyond its lights: fog, and an ambient light for characters. Each
// part is a variant of the program, so a frame that asks for none pays for none.
#pragma once

#include "base/text.h"

#include <stdbool.h>

// These are laid out as shaders/render/view.glsl reads them. Colours are linear.
typedef struct Fog {
  float color[4];
  float near, far;
  float least, most; // 0 for no fog
} Fog;

typedef struct HeightFog {
  float color[4];
  float height, falloff;
  float density; // 0 for no fog
  float unused;
} HeightFog;

typedef struct Environment {
  Fog fog;
  HeightFog height_fog;
  float character_ambient[3];
  float has_character_ambient; // 1 or 0
} Environment;

typedef struct Canvas Canvas;
typedef struct Command Command;

// What render/fog.glsl and render/lighting.glsl need to know of one draw.
void environment_define(const Canvas *canvas, const Command *command, Text *defines);
