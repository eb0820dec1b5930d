#include "render/canvas.h"

#include <cglm/cglm.h>

// A job's groups are laid out in rows, of which OpenGL promises this many.
enum { GROUP_SIZE = 64, ROW_GROUPS = 16, MOST_ROWS = 65535, JOB_WORD_COUNT = 4 };
enum { TILE_SIDE = 64, TILE_VERTICES = 6 };
enum { BLOCK_SIDE = 4 }; // as in mote_pixel_index()

// Mesa gives triangles the pixel centres that lie on their left and bottom edges; OpenGL leaves the
// choice open. Sampling just to the right of each centre, and just above it, picks the same pixels.
static const float SAMPLE_X = 0.5F + 1.0F / 4096, SAMPLE_Y = 0.5F - 1.0F / 4096;

void raster_free(Raster *raster) {
  void *buffers[] = {raster->work,  raster->tiles,   raster->depths, raster->claims,
                     raster->queue, raster->winners, raster->sums,   raster->overflows};
  for (size_t i = 0; i < COUNT_OF(buffers); i++) object_release(buffers[i]);
}

static size_t in_whole_blocks(size_t pixels) {
  return (pixels + BLOCK_SIDE - 1) / BLOCK_SIDE * BLOCK_SIDE;
}

size_t raster_pixels(const Canvas *canvas) {
  return in_whole_blocks(canvas->target->width) * in_whole_blocks(canvas->target->height);
}

static uint32_t tiles_along(uint32_t pixels) {
  return (pixels + TILE_SIDE - 1) / TILE_SIDE;
}

static uint32_t tile_count(const Canvas *canvas) {
  return tiles_along(canvas->target->width) * tiles_along(canvas->target->height);
}

bool raster_may_pay(const Canvas *canvas, const Command *command, float least_taken,
                    size_t pixel_words) {
  size_t capacity = command->set->particles->capacity;
  return !canvas->renderer->triangles_only && canvas->target->samples <= 1 &&
         (float)capacity >= least_taken &&
         capacity <= (size_t)GROUP_SIZE * ROW_GROUPS * MOST_ROWS &&
         raster_pixels(canvas) * pixel_words <= buffer_limit(canvas->gpu, ELEMENT_UINT);
}

void raster_define(const Canvas *canvas, Text *defines) {
  text_format(defines,
              "#define MOTE_RASTER\n#define MOTE_WINDINGS %zu\n#define MOTE_ROW_GROUPS %d\n"
              "#define MOTE_TILE_SIDE %d\n#define MOTE_JOB_SHOWN %d\n"
              "#define MOTE_JOB_CLAIM %d\n#define MOTE_JOB_TILES %d\n#define MOTE_JOB_COUNT %d\n",
              canvas->renderer->selection.groups, ROW_GROUPS, TILE_SIDE, JOB_SHOWN, JOB_CLAIM,
              JOB_TILES, JOB_COUNT);
}

// As raster/footprint.glsl describes it.
static void find_to_pixels(const View *view, const mat4 model, mat4 to_pixels) {
  float width = view->size[0], height = view->size[1];
  mat4 from_clip = {{width / 2, 0, 0, 0},
                    {0, -height / 2, 0, 0},
                    {0, 0, 0, 0},
                    {width / 2 - SAMPLE_X, height / 2 - SAMPLE_Y, 0, 1}};
  mat4 from_view;
  glm_mat4_mul(from_clip, (vec4 *)view->matrices.projection, from_view);
  from_view[2][2] = -1;
  from_view[3][2] = -view->near;
  glm_mat4_mul((vec4 *)view->matrices.view, (vec4 *)model, to_pixels);
  glm_mat4_mul(from_view, to_pixels, to_pixels);
}

void raster_bind(const Canvas *canvas, const mat4 model, Program *program) {
  const View *view = &canvas->view;
  const Target *target = canvas->target;
  mat4 to_pixels;
  find_to_pixels(view, model, to_pixels);
  program_set(program, "mote_to_pixels", to_pixels, 16);
  program_set(program, "mote_target_size", (uint32_t[]){target->width, target->height}, 2);
  program_set_float(program, "mote_perspective", 1 - view->orthographic);
  program_set_float(program, "mote_depth_range", view->far - view->near);
  program_set_float(program, "mote_near_w", view->orthographic != 0 ? 1 : view->near);
  program_set_uint(program, "mote_tiles_across", tiles_along(target->width));
}

static void bind_work(const Canvas *canvas, Program *program) {
  const Raster *raster = &canvas->renderer->raster;
  const Selection *selection = &canvas->renderer->selection;
  program_bind_buffer(program, "work", raster->work);
  program_bind_buffer(program, "jobs", raster->work);
  program_bind_buffer(program, "tiles", raster->tiles);
  program_bind_buffer(program, "mask", selection->mask);
  program_bind_buffer(program, "culled", selection->mask);
  program_set_uint(program, "words", (uint32_t)selection->words);
}

static uint32_t block_count(const Canvas *canvas) {
  return (uint32_t)(raster_pixels(canvas) / BLOCK_SIDE / BLOCK_SIDE);
}

bool raster_plan(const Canvas *canvas, Program *program, float least_taken, Error *error) {
  Raster *raster = &canvas->renderer->raster;
  if (!program ||
      !buffer_prepare(canvas->gpu, &raster->work, ELEMENT_UINT, (size_t)JOB_COUNT * JOB_WORD_COUNT,
                      error) ||
      !buffer_prepare(canvas->gpu, &raster->tiles, ELEMENT_UINT, tile_count(canvas), error))
    return false;
  buffer_fill(raster->tiles, 0, raster->tiles->count, (Element){0});
  bind_work(canvas, program);
  uint32_t planned[JOB_COUNT] = {[JOB_CLEAR] = block_count(canvas),
                                 [JOB_WORDS] = (uint32_t)canvas->renderer->selection.words,
                                 [JOB_TILES] = TILE_VERTICES * tile_count(canvas)};
  program_set(program, "planned", planned, JOB_COUNT);
  program_set_float(program, "least_taken", least_taken);
  return program_dispatch(program, GROUP_SIZE, error);
}

bool raster_clear(const Canvas *canvas, Buffer **buffers[2], const size_t words[2], uint32_t value,
                  Error *error) {
  for (size_t i = 0; i < 2; i++)
    if (!buffer_prepare(canvas->gpu, buffers[i], ELEMENT_UINT, words[i] * raster_pixels(canvas),
                        error))
      return false;
  Text defines = {0};
  text_format(
      &defines,
      "#define MOTE_ROW_GROUPS %d\n#define MOTE_FIRST_WORDS %zu\n#define MOTE_SECOND_WORDS %zu\n",
      ROW_GROUPS, words[0], words[1]);
  Program *program = program_compute(canvas->gpu, "raster/clear.comp", defines.chars, NULL, error);
  text_free(&defines);
  if (!program) return false;
  program_bind_buffer(program, "first", *buffers[0]);
  program_bind_buffer(program, "second", *buffers[1]);
  program_set_uint(program, "blocks", block_count(canvas));
  program_set_uint(program, "value", value);
  return raster_dispatch(canvas, program, JOB_CLEAR, error);
}

bool raster_dispatch(const Canvas *canvas, Program *program, RasterJob job, Error *error) {
  bind_work(canvas, program);
  return program_dispatch_indirect(program, canvas->renderer->raster.work,
                                   (size_t)job * JOB_WORD_COUNT, error);
}

bool raster_draw_tiles(const Canvas *canvas, Program *program, DrawState state, Error *error) {
  program_bind_buffer(program, "mote_tiles", canvas->renderer->raster.tiles);
  state.cull = CULL_NONE;
  Draw draw = {.state = state,
               .indirect = canvas->renderer->raster.work,
               .first_arguments = JOB_TILES,
               .argument_count = 1};
  return canvas_draw(canvas, program, &draw, error);
}
