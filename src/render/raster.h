// The compute rasteriser. Setting up triangles is most of what a tiny particle costs, so compute
// shaders take the small ones out of the selection's mask and find their pixels directly. One draw
// over the tiles that they touched then puts them in the target.
#pragma once

#include "render/commands.h"

typedef struct Canvas Canvas;

// Working storage. Zeroed, it is ready.
typedef struct Raster {
  Buffer *work, *tiles;
  Buffer *depths, *claims, *queue, *winners; // of solids
  Buffer *sums, *overflows;                  // of sprites
} Raster;

void raster_free(Raster *raster);

// Runs between marking a selection and listing it, and draws the slots that it unmarks.
typedef bool Rasteriser(const Canvas *canvas, const Command *command, Error *error);

// Each gives NULL if triangles would give another picture, or would surely be quicker.
Rasteriser *raster_for_solids(const Canvas *canvas, const Command *command);
Rasteriser *raster_for_sprites(const Canvas *canvas, const Command *command);

// The rest is what those two share.

// Work that is sized on the GPU: dispatches over the pixels, the mask's words and solids' queues,
// and the draw of the tiles.
typedef enum RasterJob {
  JOB_CLEAR,
  JOB_WORDS,
  JOB_SHOWN,
  JOB_REST,
  JOB_CLAIM,
  JOB_TILES,
  JOB_COUNT
} RasterJob;

// How many a buffer must hold for the target.
size_t raster_pixels(const Canvas *canvas);
// `least_taken` is how many small particles pay for the passes; `pixel_words` sizes their buffers.
bool raster_may_pay(const Canvas *canvas, const Command *command, float least_taken,
                    size_t pixel_words);
// What the shaders in raster/ have in common. `model` places the positions that they project.
void raster_define(const Canvas *canvas, Text *defines);
void raster_bind(const Canvas *canvas, const mat4 model, Program *program);
// Comes first. Runs a program made from raster/plan.glsl, and fails if it is NULL.
bool raster_plan(const Canvas *canvas, Program *program, float least_taken, Error *error);
// Gives two buffers so many `words` for each pixel, all set to `value`.
bool raster_clear(const Canvas *canvas, Buffer **buffers[2], const size_t words[2], uint32_t value,
                  Error *error);
bool raster_dispatch(const Canvas *canvas, Program *program, RasterJob job, Error *error);
// With a program whose vertices come from raster/tile_corner.glsl.
bool raster_draw_tiles(const Canvas *canvas, Program *program, DrawState state, Error *error);
