// Small opaque boxes and spheres. Those that showed last time are drawn first, so that most of the
// rest can be dropped as hidden at a glance. That guess changes the time, and never the picture.
#include "render/shading.h"

#include <math.h>

// What shading a pixel costs, and the passes themselves, in indices of a mesh drawn as triangles.
static const float PIXEL_COST = 1, PASSES_COST = 30000;
// How many pixels can be tested for the cost of one index, and the most for any one particle.
static const float BOX_TESTS = 4, SPHERE_TESTS = 0.5F, MOST_TESTS = 1024;

static const Solid *solid_of(const Command *command) {
  return &command->geometry->mesh.solid;
}

static float least_taken(const Canvas *canvas, const Command *command) {
  return (PIXEL_COST * (float)raster_pixels(canvas) + PASSES_COST) /
         (float)command->geometry->mesh.index_count;
}

static float most_pixels(const Command *command) {
  float tests = solid_of(command)->kind == SOLID_BOX ? BOX_TESTS : SPHERE_TESTS;
  return fminf(tests * (float)command->geometry->mesh.index_count, MOST_TESTS);
}

static void define_solid(const Canvas *canvas, const Command *command, Text *defines) {
  raster_define(canvas, defines);
  define_if(defines, "MOTE_SPHERE", solid_of(command)->kind == SOLID_SPHERE);
}

static Program *bind_solid(const Canvas *canvas, const Command *command, Program *program) {
  if (!program) return NULL;
  const Solid *solid = solid_of(command);
  raster_bind(canvas, command->transform, program);
  program_set(program, "mote_half_size", solid->half_size, 3);
  program_set_float(program, "mote_most_pixels", most_pixels(command));
  if (solid->kind != SOLID_SPHERE) return program;
  float segment = 2 * (float)M_PI / (float)solid->segments,
        ring = (float)M_PI / (float)solid->rings;
  program_set(program, "mote_facet_angles", (float[]){segment, ring}, 2);
  program_set(program, "mote_facet_bulges", (float[]){1 / cosf(segment / 2), 1 / cosf(ring / 2)},
              2);
  return program;
}

static Program *solid_program(const Canvas *canvas, const Command *command, const char *file,
                              Error *error) {
  Text defines = {0};
  define_solid(canvas, command, &defines);
  return bind_solid(canvas, command, placement_program(canvas, command, file, &defines, error));
}

static bool sift(const Canvas *canvas, const Command *command, RasterJob job, Error *error) {
  const Raster *raster = &canvas->renderer->raster;
  gpu_section(canvas->gpu, "raster sift");
  Program *program = solid_program(canvas, command, "raster/solid_sift.comp", error);
  if (!program) return false;
  program_set_uint(program, "job", job);
  program_bind_buffer(program, "depths", raster->depths);
  program_bind_buffer(program, "showed", command->set->particles->shown);
  program_bind_buffer(program, "queue", raster->queue);
  return raster_dispatch(canvas, program, JOB_WORDS, error);
}

static bool draw(const Canvas *canvas, const Command *command, RasterJob job, Error *error) {
  const Raster *raster = &canvas->renderer->raster;
  Program *program = solid_program(canvas, command, "raster/solid_draw.comp", error);
  if (!program) return false;
  bool claims = job == JOB_CLAIM;
  gpu_section(canvas->gpu, claims ? "raster claim" : "raster depth");
  Buffer *shown = command->set->particles->shown;
  if (claims) buffer_fill(shown, 0, shown->count, (Element){0});
  program_set_uint(program, "job", job);
  program_bind_buffer(program, "depths", raster->depths);
  program_bind_buffer(program, "queue", claims ? raster->winners : raster->queue);
  program_bind_buffer(program, "least", claims ? raster->claims : raster->depths);
  program_bind_buffer(program, "winners", claims ? shown : raster->winners);
  return raster_dispatch(canvas, program, job, error);
}

static bool shade(const Canvas *canvas, const Command *command, Error *error) {
  gpu_section(canvas->gpu, "raster shade");
  Shaders shaders = {"raster/solid.vert", "raster/solid.frag"};
  define_solid(canvas, command, &shaders.defines);
  Program *program = bind_solid(canvas, command, shading_program(canvas, command, &shaders, error));
  if (!program) return false;
  program_bind_buffer(program, "mote_depths", canvas->renderer->raster.depths);
  program_bind_buffer(program, "mote_claims", canvas->renderer->raster.claims);
  return raster_draw_tiles(canvas, program, shading_state(canvas, command), error);
}

static bool prepare(const Canvas *canvas, Particles *particles, Error *error) {
  Raster *raster = &canvas->renderer->raster;
  size_t words = canvas->renderer->selection.words;
  return raster_clear(canvas, (Buffer * *[]){&raster->depths, &raster->claims}, (size_t[]){1, 1},
                      UINT32_MAX, error) &&
         buffer_prepare(canvas->gpu, &raster->queue, ELEMENT_UINT, particles->capacity, error) &&
         buffer_prepare(canvas->gpu, &raster->winners, ELEMENT_UINT, particles->capacity, error) &&
         buffer_prepare(canvas->gpu, &particles->shown, ELEMENT_UINT, words, error);
}

static bool rasterise(const Canvas *canvas, const Command *command, Error *error) {
  return raster_plan(canvas, solid_program(canvas, command, "raster/solid_plan.comp", error),
                     least_taken(canvas, command), error) &&
         prepare(canvas, command->set->particles, error) &&
         sift(canvas, command, JOB_SHOWN, error) && draw(canvas, command, JOB_SHOWN, error) &&
         sift(canvas, command, JOB_REST, error) && draw(canvas, command, JOB_REST, error) &&
         draw(canvas, command, JOB_CLAIM, error) && shade(canvas, command, error);
}

// A pixel's neighbours may belong to other particles, and what lies behind it is gone.
static bool needs_triangles(const Glsl *surface) {
  static const char *const words[] = {
      "discard",      "dFdx",         "dFdy",          "fwidth",          "dFdxFine",
      "dFdyFine",     "fwidthFine",   "dFdxCoarse",    "dFdyCoarse",      "fwidthCoarse",
      "texture",      "textureProj",  "textureOffset", "textureQueryLod", "textureProjOffset",
      "srgb_texture", "gl_FragCoord", "gl_FragDepth",  "gl_PrimitiveID"};
  for (size_t i = 0; i < COUNT_OF(words); i++)
    if (glsl_mentions(surface, words[i])) return true;
  return glsl_member_access(surface, "Surface", "uv") != ACCESS_NONE;
}

Rasteriser *raster_for_solids(const Canvas *canvas, const Command *command) {
  const Look *look = command->look;
  DrawState state = shading_state(canvas, command);
  bool suits = solid_of(command)->kind != SOLID_NONE &&
               raster_may_pay(canvas, command, least_taken(canvas, command), 1) &&
               canvas->target->drawn.depth && state.depth_test && state.depth_write &&
               !state.blends && state.cull != CULL_FRONT && !look->vertex && !look->texture &&
               !look_has_maps(look) && look->values.cutoff == 0 && !needs_triangles(look->surface);
  return suits ? rasterise : NULL;
}
