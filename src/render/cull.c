#include "render/cull.h"

#include "render/shading.h"

#include <cglm/cglm.h>

static void set_level_sizes(const Canvas *canvas, const Command *command, Program *program) {
  vec4 *model = (vec4 *)command->transform;
  vec4 divisor;
  const View *view = canvas->viewer ? canvas->viewer : &canvas->view;
  view_divisor(view, model, divisor);
  program_set(program, "clip_w", divisor, 4);
  program_set_float(program, "pixel_size",
                    2 * command->geometry->radius * transform_stretch(model) *
                        view_pixels_per_unit(view));
  program_set(program, "level_below", command->geometry->level_below, MAX_LEVELS);
}

static bool mark_visible(const Canvas *canvas, const Command *command, const Culling *culling,
                         Error *error) {
  const Selection *selection = &canvas->renderer->selection;
  Text defines = {0};
  text_format(&defines, "#define MOTE_LEVELS %zu\n#define MOTE_WINDINGS %zu\n", culling->levels,
              culling->windings);
  define_if(&defines, "MOTE_UNBOUNDED", isinf(culling->reach));
  Program *program = placement_program(canvas, command, "render/cull.comp", &defines, error);
  if (!program) return false;

  vec4 planes[6];
  view_planes(&canvas->view, (vec4 *)command->transform, planes);
  program_set(program, "planes", planes, 24);
  program_set_float(program, "radius", culling->reach);
  if (culling->levels > 1) set_level_sizes(canvas, command, program);
  program_set_uint(program, "capacity", (uint32_t)selection->capacity);
  program_set_uint(program, "words", (uint32_t)selection->words);
  program_bind_buffer(program, "mask", selection->mask);
  return program_dispatch(program, selection->words, error);
}

static bool sort_back_to_front(const Canvas *canvas, const Command *command, Error *error) {
  Renderer *renderer = canvas->renderer;
  Selection *selection = &renderer->selection;
  gpu_section(canvas->gpu, "sort");
  if (!buffer_prepare(canvas->gpu, &renderer->sort_keys, ELEMENT_UINT, selection->capacity, error))
    return false;
  Program *program =
      placement_program(canvas, command, "render/depth_keys.comp", &(Text){0}, error);
  if (!program) return false;
  view_bind(canvas, program);
  program_bind_buffer(program, "slots", selection->slots);
  program_bind_buffer(program, "offsets", selection->offsets);
  program_bind_buffer(program, "keys", renderer->sort_keys);
  program_set_uint(program, "count_at", (uint32_t)selection->words);
  SortJob job = {.keys = renderer->sort_keys,
                 .values = selection->slots,
                 .capacity = selection->capacity,
                 .count = selection->offsets,
                 .count_at = selection->words,
                 .bits = 32};
  return program_dispatch(program, selection->capacity, error) &&
         sort_pairs(&renderer->sort, job, error);
}

bool cull_particles(const Canvas *canvas, const Command *command, const Culling *culling,
                    Error *error) {
  Selection *selection = &canvas->renderer->selection;
  gpu_section(canvas->gpu, "cull");
  if (!selection_begin(canvas->gpu, selection, command->set->particles->capacity,
                       culling->levels * culling->windings, error) ||
      !mark_visible(canvas, command, culling, error) ||
      (culling->rasteriser && !culling->rasteriser(canvas, command, error)))
    return false;
  gpu_section(canvas->gpu, "cull");
  bool listed = selection_list(selection, culling->ranges, error) &&
                (!culling->sorts || sort_back_to_front(canvas, command, error));
  gpu_section(canvas->gpu, command_kind_names[command->kind]);
  return listed;
}

void cull_use_groups(const Canvas *canvas, size_t first, size_t count, Program *program,
                     Draw *draw) {
  const Selection *selection = &canvas->renderer->selection;
  program_bind_vertices(program, "mote_instance_slot",
                        (VertexSource){selection->slots, .per_instance = true});
  draw->indirect = selection->arguments;
  draw->first_arguments = first;
  draw->argument_count = count;
}
