#include "render/commands.h"

#include "base/color.h"

#include <cglm/mat4.h>
#include <string.h>

// Far above any real frame: these stop a runaway loop before it takes all memory.
enum { MOST_COMMANDS = 1 << 24, MOST_PUSHES = 1 << 22 };

const char *const command_kind_names[] = {"draw", "particles", "sprites", NULL};
const char *const layer_names[] = {"world", "screen", NULL};

static void release_pen(Pen *pen) {
  object_release(pen->fill_buffer);
  object_release(pen->material);
}

static void release_command(Command *command) {
  object_release(command->geometry);
  object_release(command->look);
  if (!command->set) return;
  object_release(command->set->particles);
  object_release(command->set->colors);
  free(command->set->origin.file);
  free(command->set);
}

void commands_reset(CommandList *list) {
  for (Layer layer = 0; layer < LAYER_COUNT; layer++) {
    array_each (Command, command, &list->layers[layer]) release_command(command);
    list->layers[layer].count = 0;
  }
  array_each (Pen, pen, &list->saved) release_pen(pen);
  release_pen(&list->pen);
  list->saved.count = list->lights.count = 0;
  list->pen = (Pen){.transform = GLM_MAT4_IDENTITY_INIT, .fill = {1, 1, 1, 1}};
  list->layer = LAYER_WORLD;
  list->camera = default_camera;
  list->environment = (Environment){0};
  list->shadows = (ShadowOptions){0};
  memset(list->background, 0, sizeof list->background);
  memcpy(list->ambient, (float[]){0.25F, 0.25F, 0.25F, 1}, sizeof list->ambient);
  if (list->default_look) return;
  list->default_look = look_draft(NULL);
  look_seal(list->default_look, &(Error){0});
}

void commands_free(CommandList *list) {
  commands_reset(list);
  for (Layer layer = 0; layer < LAYER_COUNT; layer++) array_free(&list->layers[layer]);
  array_free(&list->lights);
  array_free(&list->saved);
  object_release(list->default_look);
}

bool commands_push(CommandList *list, Error *error) {
  if (list->saved.count >= MOST_PUSHES)
    return error_set(error, "g:push is more than %d deep: is a g:pop missing?", MOST_PUSHES);
  array_push(&list->saved, list->pen);
  object_retain(list->pen.fill_buffer);
  object_retain(list->pen.material);
  return true;
}

bool commands_pop(CommandList *list, Error *error) {
  if (list->saved.count == 0) return error_set(error, "g:pop has no g:push to match it");
  release_pen(&list->pen);
  list->pen = list->saved.items[--list->saved.count];
  return true;
}

void commands_fill(CommandList *list, const float srgb[4]) {
  object_release(list->pen.fill_buffer);
  list->pen.fill_buffer = NULL;
  color_to_linear(srgb, list->pen.fill);
}

bool colors_check(const Buffer *colors, const Particles *particles, Error *error) {
  if (colors->type != ELEMENT_VEC4 && colors->type != ELEMENT_VEC3)
    return error_set(error, "a buffer of colours must hold vec4 or vec3, not %s",
                     element_type_names[colors->type]);
  if (!particles || colors->count >= particles->capacity) return true;
  return error_set(error, "the buffer of colours has %zu elements, but the particle set has %zu",
                   colors->count, particles->capacity);
}

bool commands_fill_buffer(CommandList *list, Buffer *colors, Error *error) {
  if (!colors_check(colors, NULL, error)) return false;
  object_retain(colors);
  commands_fill(list, (float[]){1, 1, 1, 1});
  list->pen.fill_buffer = colors;
  return true;
}

void commands_use_material(CommandList *list, Material *material) {
  object_retain(material);
  object_release(list->pen.material);
  list->pen.material = material;
}

Look *commands_look(const CommandList *list) {
  return list->pen.material ? list->pen.material->look : list->default_look;
}

bool commands_light(CommandList *list, Light light, Error *error) {
  if (list->lights.count >= MAX_LIGHTS)
    return error_set(error, "a frame has at most %d lights", MAX_LIGHTS);
  array_push(&list->lights, light);
  return true;
}

static Blend choose_blend(const CommandList *list, const LookValues *values) {
  if (values->blend != BLEND_AUTO) return values->blend;
  bool translucent = list->pen.fill[3] * values->albedo[3] * values->alpha < 1 || values->soft > 0;
  bool blends = list->layer == LAYER_SCREEN || (translucent && values->cutoff == 0);
  return blends ? BLEND_ALPHA : BLEND_OPAQUE;
}

static Command *record(CommandList *list, Geometry *geometry, Look *look, Error *error) {
  if (geometry && !geometry_has_triangles(geometry))
    return error_set(error, "this geometry is points, with no triangles to draw: make particles "
                            "from it, or give it indices"),
           NULL;
  if (list->layers[list->layer].count >= MOST_COMMANDS)
    return error_set(error, "more than %d draws in one frame: use particles", MOST_COMMANDS), NULL;
  Command *command =
      array_push(&list->layers[list->layer], (Command){.blend = choose_blend(list, &look->values),
                                                       .geometry = object_retain(geometry),
                                                       .look = object_retain(look)});
  glm_mat4_copy(list->pen.transform, command->transform);
  memcpy(command->fill, list->pen.fill, sizeof command->fill);
  return command;
}

bool commands_mesh(CommandList *list, Geometry *geometry, const float data[4], Error *error) {
  Command *command = record(list, geometry, commands_look(list), error);
  if (command) memcpy(command->data, data, sizeof command->data);
  return command != NULL;
}

static Buffer *choose_colors(const CommandList *list, const Look *look, const Particles *set) {
  if (list->pen.fill_buffer) return list->pen.fill_buffer;
  if (look->colors) return look->colors;
  const Attribute *own = particles_find(set, "color");
  return own && colors_check(own->buffer, NULL, &(Error){0}) ? own->buffer : NULL;
}

static bool require_builtin(const Particles *particles, Builtin builtin, Error *error) {
  const AttributeSpec *spec = &builtin_attributes[builtin];
  if (particles_builtin(particles, builtin)) return true;
  return particles_require(particles, spec->name, error) &&
         error_set(error, "this draw needs the attribute '%s' to be a %s", spec->name,
                   element_type_names[spec->type]);
}

bool commands_set(CommandList *list, Geometry *geometry, Look *look, SetDraw set, Error *error) {
  if (look->values.sky) return error_set(error, "a material of the sky is for g:draw alone");
  set.colors = choose_colors(list, look, set.particles);
  bool stretches = !geometry && set.style.billboard == BILLBOARD_VELOCITY;
  if (!require_builtin(set.particles, BUILTIN_POSITION, error) ||
      (stretches && !require_builtin(set.particles, BUILTIN_VELOCITY, error)) ||
      (set.colors && !colors_check(set.colors, set.particles, error)))
    return false;
  Command *command = record(list, geometry, look, error);
  if (!command) return false;
  object_retain(set.particles);
  object_retain(set.colors);
  set.origin.file = string_copy(set.origin.file);
  command->kind = geometry ? COMMAND_PARTICLES : COMMAND_SPRITES;
  command->set = memory_copy(&set, sizeof set);
  return true;
}
