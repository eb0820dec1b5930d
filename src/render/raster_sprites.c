// Small additive sprites: their light is summed as integers, then added to the target at once.
#include "render/shading.h"
#include "render/sprite_draw.h"

#include <cglm/mat4.h>

enum { SUM_WORDS = 2, OVERFLOW_WORDS = 3 }; // for each pixel

// What adding a pixel to the target costs, and the passes themselves, in sprites drawn as quads.
static const float PIXEL_COST = 0.03F, PASSES_COST = 2000;

static const mat4 identity = GLM_MAT4_IDENTITY_INIT; // a sprite's quad is made in the world

static float least_taken(const Canvas *canvas) {
  return PIXEL_COST * (float)raster_pixels(canvas) + PASSES_COST;
}

static Program *sprite_program(const Canvas *canvas, const Command *command, const char *file,
                               bool tests_depth, Error *error) {
  Shaders shaders = {.compute = file};
  raster_define(canvas, &shaders.defines);
  sprite_define(command, &shaders.defines);
  define_if(&shaders.defines, "MOTE_TESTS_DEPTH", tests_depth);
  Program *program = shading_program(canvas, command, &shaders, error);
  if (!program) return NULL;
  sprite_bind(command, program);
  raster_bind(canvas, identity, program);
  return program;
}

static void bind_sums(const Canvas *canvas, Program *program) {
  program_bind_buffer(program, "sums", canvas->renderer->raster.sums);
  program_bind_buffer(program, "overflows", canvas->renderer->raster.overflows);
}

static bool sum_light(const Canvas *canvas, const Command *command, Error *error) {
  Texture *depth = canvas->target->drawn.depth;
  bool tests_depth =
      depth && shading_state(canvas, command).depth_test && !canvas->renderer->depth_is_clear;
  Program *program = sprite_program(canvas, command, "raster/sprite_add.comp", tests_depth, error);
  if (!program) return false;
  bind_sums(canvas, program);
  program_bind_texture(program, "opaque_depth", depth);
  pass_end(canvas->gpu); // so that the depth can be read
  bool summed = raster_dispatch(canvas, program, JOB_WORDS, error);
  target_begin(canvas->target, NULL);
  return summed;
}

static bool add_to_target(const Canvas *canvas, const Command *command, Error *error) {
  gpu_section(canvas->gpu, "raster add");
  Text defines = {0};
  raster_define(canvas, &defines);
  Program *program = program_graphics(canvas->gpu, (Stage){"raster/sprite.vert"},
                                      (Stage){"raster/sprite.frag"}, defines.chars, error);
  text_free(&defines);
  if (!program) return false;
  raster_bind(canvas, identity, program);
  bind_sums(canvas, program);
  DrawState state = shading_state(canvas, command);
  state.depth_test = false;
  return raster_draw_tiles(canvas, program, state, error);
}

static bool rasterise(const Canvas *canvas, const Command *command, Error *error) {
  Raster *raster = &canvas->renderer->raster;
  gpu_section(canvas->gpu, "raster sum");
  return raster_plan(canvas,
                     sprite_program(canvas, command, "raster/sprite_plan.comp", false, error),
                     least_taken(canvas), error) &&
         raster_clear(canvas, (Buffer * *[]){&raster->sums, &raster->overflows},
                      (size_t[]){SUM_WORDS, OVERFLOW_WORDS}, 0, error) &&
         sum_light(canvas, command, error) && add_to_target(canvas, command, error);
}

// Eight bits would round after each quad, and so lose faint sprites that a sum keeps.
static bool holds_light(const Attachments *attachments) {
  return attachments->color_count == 1 &&
         format_texel_type(attachments->colors[0]->spec.format) == TEXEL_FLOAT;
}

Rasteriser *raster_for_sprites(const Canvas *canvas, const Command *command) {
  const Look *look = command->look;
  DrawState state = shading_state(canvas, command);
  bool suits = command->blend == BLEND_ADD &&
               raster_may_pay(canvas, command, least_taken(canvas), OVERFLOW_WORDS) &&
               holds_light(&canvas->target->drawn) && !state.depth_write &&
               state.cull == CULL_NONE && look->values.unlit && look->values.cutoff == 0 &&
               !look->vertex && !look->surface && !look_has_maps(look);
  return suits ? rasterise : NULL;
}
