#include "render/canvas.h"

#include <cglm/cglm.h>

// How far the map reaches towards the light and away from it, in radii. A low sun throws shadows
// from far outside the part that it covers.
static const float REACH = 16;

bool casts_shadow(const Command *command) {
  const LookValues *values = &command->look->values;
  return values->cast_shadows && command->kind != COMMAND_SPRITES &&
         look_writes_depth(command->look, command->blend);
}

bool shadow_needs_surface(const Command *command) {
  const Look *look = command->look;
  return look->values.cutoff > 0 || glsl_mentions(look->surface, "discard") ||
         glsl_mentions(look->surface, "gl_FragDepth");
}

// Half the diagonal of the picture at the camera's target, and more for ground that runs away.
static float usual_radius(const Canvas *canvas) {
  const Camera *camera = &canvas->target->commands.camera;
  float distance = glm_vec3_distance((float *)camera->position, (float *)camera->target);
  float half_height = camera->ortho > 0 ? camera->ortho / 2 : distance * tanf(camera->fov / 2);
  return 1.5F * half_height * hypotf(1, canvas->view.size[0] / canvas->view.size[1]);
}

// It moves by whole texels, so that the edges of shadows do not crawl as the camera does.
static void find_light_view(const Canvas *canvas, View *view) {
  const CommandList *list = &canvas->target->commands;
  const ShadowOptions *options = &list->shadows;
  float radius = options->radius > 0 ? options->radius : usual_radius(canvas);
  float side = (float)options->resolution, texel = 2 * radius / side;
  Camera camera = {.up = {0, 1, 0}, .near = -REACH * radius, .far = REACH * radius};
  camera.ortho = 2 * radius;
  glm_vec3_negate_to(list->lights.items[options->light].place, camera.target);
  view_init(view, &camera, (vec2){side, side}, 1);

  const float *center = options->has_center ? options->center : list->camera.target;
  vec3 seen;
  glm_mat4_mulv3(view->matrices.view, (float *)center, 1, seen);
  for (int axis = 0; axis < 3; axis++)
    view->matrices.view[3][axis] = -texel * roundf(seen[axis] / texel);
  glm_mat4_mul(view->matrices.projection, view->matrices.view, view->matrices.view_projection);
  glm_vec3_copy((float *)center, view->position);
  glm_vec3_muladds(view->forward, -REACH * radius, view->position);
}

static ShadowView describe(const View *light_view, uint32_t light) {
  float half = light_view->size[0] / 2;
  mat4 from_clip = {{half, 0, 0, 0}, {0, -half, 0, 0}, {0, 0, 1, 0}, {half, half, 0, 1}};
  ShadowView shadow = {
      .texel = 1 / view_pixels_per_unit(light_view), .resolution = 2 * half, .light = light};
  glm_mat4_mul(from_clip, (vec4 *)light_view->matrices.view_projection, shadow.to_map);
  return shadow;
}

static bool prepare_map(Target *target, Error *error) {
  uint32_t side = target->commands.shadows.resolution;
  if (target->shadow_map && target->shadow_map->width == side) return true;
  object_release(target->shadow_map);
  TargetSpec spec = {{.width = side, .height = side}, .depth = true, .samples = 1};
  spec.pixel_scale = 1;
  target->shadow_map = target_create(target->gpu, &spec, error);
  return target->shadow_map != NULL;
}

bool shadow_draw(Canvas *canvas, Error *error) {
  Target *target = canvas->target;
  const CommandList *list = &target->commands;
  if (canvas->layer != LAYER_WORLD || list->shadows.resolution == 0) return true;
  if (!prepare_map(target, error)) return false;

  Canvas map = {canvas->renderer, canvas->gpu, target->shadow_map, .viewer = &canvas->view};
  find_light_view(canvas, &map.view);
  plan_shadows(&canvas->renderer->plan, list, &map.view, &canvas->view);
  canvas->view.shadow = describe(&map.view, list->shadows.light);
  canvas->shadow_map = map.target->drawn.depth;
  return canvas_draw_plan(&map, true, error);
}
