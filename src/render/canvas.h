// The pass that is being drawn, and the ways of drawing into it. For this folder alone.
#pragma once

#include "gpu/section.h"
#include "render/renderer.h"

typedef struct Canvas {
  Renderer *renderer;
  Gpu *gpu;
  Target *target;
  Layer layer;
  View view;
  Texture *scene_depth; // of the opaque draws, once they are done and if a material asks
  Texture *shadow_map;  // if a light asks
  const View *viewer;   // only while drawing that map: the view that it is for
} Canvas;

bool draw_meshes(const Canvas *canvas, const Batch *batch, Error *error);
bool draw_particles(const Canvas *canvas, const Command *command, Error *error);
bool draw_sprites(const Canvas *canvas, const Command *command, Error *error);

// A whole pass, of the renderer's plan.
bool canvas_draw_plan(Canvas *canvas, bool clear, Error *error);
// One draw of the scene, counted as such.
bool canvas_draw(const Canvas *canvas, Program *program, const Draw *draw, Error *error);
