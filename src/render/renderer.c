#include "base/color.h"
#include "base/timer.h"
#include "render/canvas.h"

#include <cglm/mat4.h>

void renderer_free(Renderer *renderer) {
  plan_free(&renderer->plan);
  selection_free(&renderer->selection);
  sort_free(&renderer->sort);
  raster_free(&renderer->raster);
  object_release(renderer->sort_keys);
  object_release(renderer->quad_indices);
}

bool canvas_draw(const Canvas *canvas, Program *program, const Draw *draw, Error *error) {
  canvas->renderer->counters.draw_calls++;
  if (draw->state.depth_write) canvas->renderer->depth_is_clear = false;
  return program_draw(program, draw, error);
}

static void find_view(Canvas *canvas) {
  const Target *target = canvas->target;
  const CommandList *list = &target->commands;
  vec2 size = {(float)target->width, (float)target->height};
  Camera camera = list->camera;
  if (canvas->layer == LAYER_SCREEN)
    camera = camera_for_screen(size[0] / target->pixel_scale, size[1] / target->pixel_scale);
  view_init(&canvas->view, &camera, size, target->pixel_scale);
  CameraMatrices world = camera_matrices(&list->camera, size[0] / size[1]);
  glm_mat4_copy(world.view_projection, canvas->view.world_view_projection);

  float ambient[4];
  color_to_linear(list->ambient, ambient);
  if (canvas->layer != LAYER_WORLD) return;
  view_set_lights(&canvas->view, ambient, list->lights.items, list->lights.count);
  canvas->view.environment = list->environment;
}

static void report(const Canvas *canvas, const Batch *batch) {
  const Command *command = batch->command;
  size_t triangles =
      batch->geometry ? geometry_range(batch->geometry->levels[0], false).count / 3 : 2;
  size_t instances = command->set ? command->set->particles->capacity : batch->count;
  array_push(&canvas->target->reports,
             (BatchReport){command->kind, canvas->layer, command->blend, instances, triangles});
  canvas->renderer->counters.batches += !command->set;
}

static void make_plan(Canvas *canvas) {
  Target *target = canvas->target;
  Plan *plan = &canvas->renderer->plan;
  RenderCounters *counters = &canvas->renderer->counters;
  double start = timer_now();
  plan_layer(plan, &target->commands, canvas->layer, &canvas->view);
  counters->batch_seconds += timer_now() - start;
  counters->instances += plan->instances.count;
  counters->culled += plan->culled;
  array_each (const Batch, batch, &plan->batches) report(canvas, batch);
}

static bool upload_plan(const Canvas *canvas, Error *error) {
  Target *target = canvas->target;
  const Plan *plan = &canvas->renderer->plan;
  if (plan->batches.count == 0) return true;
  return mirror_update(canvas->gpu, &target->views[canvas->layer], &canvas->view,
                       sizeof canvas->view, error) &&
         (plan->instances.count == 0 ||
          mirror_update(canvas->gpu, &target->instances[canvas->layer], plan->instances.items,
                        plan->instances.count * sizeof(Instance), error));
}

static bool provide_scene_depth(Canvas *canvas, const Batch *batch, Error *error) {
  if (!batch->command->look->reads_scene_depth || canvas->scene_depth || canvas->viewer ||
      canvas->layer == LAYER_SCREEN || !canvas->target->drawn.depth)
    return true;
  pass_end(canvas->gpu);
  canvas->scene_depth = target_copy_depth(canvas->target, error);
  target_begin(canvas->target, NULL);
  return canvas->scene_depth != NULL;
}

static bool draw_command(const Canvas *canvas, const Batch *batch, Error *error) {
  const Command *command = batch->command;
  gpu_section(canvas->gpu, canvas->viewer ? "shadows" : command_kind_names[command->kind]);
  if (!command->set) return draw_meshes(canvas, batch, error);
  // The set may have grown since it was recorded.
  const SetDraw *set = command->set;
  if (set->colors && !colors_check(set->colors, set->particles, error)) return false;
  if (set->particles->capacity == 0) return true;
  return command->kind == COMMAND_SPRITES ? draw_sprites(canvas, command, error)
                                          : draw_particles(canvas, command, error);
}

static bool draw_batch(Canvas *canvas, const Batch *batch, Error *error) {
  if (provide_scene_depth(canvas, batch, error) && draw_command(canvas, batch, error)) return true;
  const Command *command = batch->command;
  const Origin *origin = command->set ? &command->set->origin : &command->look->origin;
  if (error->located || origin->line == 0) return false;
  return error_at(error, origin->file, origin->line, "%s", error->message);
}

bool canvas_draw_plan(Canvas *canvas, bool clear, Error *error) {
  if (!upload_plan(canvas, error)) return false;
  bool drawn = true;
  canvas->renderer->depth_is_clear = clear;
  gpu_section(canvas->gpu, "clear");
  target_begin(canvas->target, clear ? canvas->target->commands.background : NULL);
  array_each (const Batch, batch, &canvas->renderer->plan.batches)
    drawn = drawn && draw_batch(canvas, batch, error);
  pass_end(canvas->gpu);
  gpu_section(canvas->gpu, NULL);
  return drawn;
}

bool renderer_draw_layer(Renderer *renderer, Target *target, Layer layer, bool clear,
                         Error *error) {
  if (layer == LAYER_WORLD) target->reports.count = 0;
  if (!clear && target->commands.layers[layer].count == 0) return true;
  double start = timer_now();
  Canvas canvas = {renderer, renderer->gpu, target, layer};
  find_view(&canvas);
  if (!shadow_draw(&canvas, error)) return false;
  make_plan(&canvas);
  bool drawn = canvas_draw_plan(&canvas, clear, error);
  renderer->counters.render_seconds += timer_now() - start;
  return drawn;
}

bool renderer_develop(Renderer *renderer, Texture *scene, Texture *picture, bool transparent,
                      Error *error) {
  Text defines = {0};
  text_format(&defines, "#define MOTE_FACTOR %u\n", scene->spec.width / picture->spec.width);
  define_if(&defines, "MOTE_TRANSPARENT", transparent);
  Program *program = program_graphics(renderer->gpu, (Stage){"render/fullscreen.vert"},
                                      (Stage){"render/develop.frag"}, defines.chars, error);
  text_free(&defines);
  if (!program) return false;
  program_bind_texture(program, "scene", scene);
  gpu_section(renderer->gpu, "develop");
  pass_begin(renderer->gpu, &(Attachments){.colors = {picture}, .color_count = 1});
  bool drawn = program_draw(program, &(Draw){.count = 3, .instances = 1}, error);
  pass_end(renderer->gpu);
  gpu_section(renderer->gpu, NULL);
  return drawn;
}
