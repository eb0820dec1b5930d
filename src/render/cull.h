// Lists, in the renderer's selection, the particles of a set that are alive and in view. Their
// number stays on the GPU.
#pragma once

#include "render/canvas.h"

typedef struct Culling {
  float reach;     // of the shape, from its origin, at a scale of 1; may be infinite
  size_t levels;   // of the command's geometry to choose among; 1 takes the finest
  size_t windings; // 2 puts mirrored particles in a group of their own, after each level's others
  IndexRange ranges[MAX_GROUPS];
  bool sorts;             // back to front, with ties in slot order; there must be one group
  Rasteriser *rasteriser; // draws the small ones, which are then not listed; may be NULL
} Culling;

bool cull_particles(const Canvas *canvas, const Command *command, const Culling *culling,
                    Error *error);
// Makes a draw take its instances from `count` groups of that list.
void cull_use_groups(const Canvas *canvas, size_t first, size_t count, Program *program,
                     Draw *draw);
