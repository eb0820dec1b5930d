// From a command's material to a program and the state to draw it with.
#pragma once

#include "render/canvas.h"

typedef struct Shaders {
  const char *vertex, *fragment; // files; the second ends in render/surface.glsl
  const char *compute;           // or in their place, one file
  Text defines;                  // theirs
} Shaders;

// Gives a program with the view, the clock, the material and any particle set bound. Frees the
// defines.
Program *shading_program(const Canvas *canvas, const Command *command, Shaders *shaders,
                         Error *error);
DrawState shading_state(const Canvas *canvas, const Command *command);
// Whether the picture depends on the order of its particles, and they are to be sorted.
bool shading_sorts(const Canvas *canvas, const Command *command);

// For a draw in which only some instances are mirrored: the shader tells front from back itself.
void shading_define_mixed_winding(DrawState *state, Text *defines);

// What render/placement.glsl and render/view.glsl need, for programs that shade nothing.
void placement_define(const Command *command, Text *defines);
void placement_bind(const Command *command, Program *program);
// A compute program with those defined and bound. Frees the defines.
Program *placement_program(const Canvas *canvas, const Command *command, const char *file,
                           Text *defines, Error *error);
void view_bind(const Canvas *canvas, Program *program);
