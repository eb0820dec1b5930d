#include "render/target.h"

#include "base/color.h"

static void finish(void *self) {
  Target *target = self;
  commands_free(&target->commands);
  for (size_t i = 0; i < MAX_ATTACHMENTS; i++) {
    object_release(target->drawn.colors[i]);
    object_release(target->colors[i]);
  }
  object_release(target->drawn.depth);
  object_release(target->depth_copy);
  object_release(target->shadow_map);
  for (Layer layer = 0; layer < LAYER_COUNT; layer++) {
    mirror_free(&target->views[layer]);
    mirror_free(&target->instances[layer]);
  }
  array_free(&target->reports);
}

static bool check_spec(const GpuLimits *limits, const TargetSpec *spec, Error *error) {
  if (spec->format_count > limits->attachments)
    return error_set(error, "this driver draws to at most %u textures at once",
                     limits->attachments);
  if (spec->format_count == 0 && !spec->depth)
    return error_set(error, "a target needs a format, or depth");
  for (size_t i = 0; i < spec->format_count; i++)
    if (spec->formats[i] == FORMAT_R32UI || spec->formats[i] == FORMAT_DEPTH)
      return error_set(error, "colours cannot be drawn to the format %s",
                       format_names[spec->formats[i]]);
  return true;
}

static Texture *create_drawn(const Target *target, Format format, Error *error) {
  TextureSpec spec = {.width = target->width,
                      .height = target->height,
                      .format = format,
                      .filter = FILTER_NEAREST,
                      .samples = target->samples};
  return texture_create(target->gpu, spec, error);
}

static bool add_color(Target *target, TextureSpec spec, Error *error) {
  size_t i = target->drawn.color_count++;
  target->colors[i] = texture_create(target->gpu, spec, error);
  if (!target->colors[i]) return false;
  target->colors[i]->premultiplied = true;
  target->drawn.colors[i] = target->samples > 1 ? create_drawn(target, spec.format, error)
                                                : object_retain(target->colors[i]);
  return target->drawn.colors[i] != NULL;
}

Target *target_create(Gpu *gpu, const TargetSpec *spec, Error *error) {
  const GpuLimits *limits = gpu_limits(gpu);
  if (!check_spec(limits, spec, error)) return NULL;
  Target *target = object_new(sizeof *target, finish);
  target->gpu = gpu;
  target->width = spec->texture.width;
  target->height = spec->texture.height;
  target->samples = spec->samples < limits->samples ? spec->samples : limits->samples;
  target->pixel_scale = spec->pixel_scale;
  commands_reset(&target->commands);

  bool made = true;
  TextureSpec color = spec->texture;
  for (size_t i = 0; made && i < spec->format_count; i++) {
    color.format = spec->formats[i];
    made = add_color(target, color, error);
  }
  if (made && spec->depth) made = (target->drawn.depth = create_drawn(target, FORMAT_DEPTH, error));
  if (!made) return object_release(target), NULL;
  if (target->samples > 1) {
    target_begin(target, target->commands.background);
    pass_end(gpu);
  }
  return target;
}

void target_begin(Target *target, const float *background) {
  Attachments *drawn = &target->drawn;
  // A kernel or a post effect may have written the plain textures since they were resolved.
  for (size_t i = 0; i < drawn->color_count && target->samples > 1; i++) {
    uint64_t version = target->colors[i]->resource.version;
    if (!background && version != target->in_step[i])
      pass_blit(drawn->colors[i], target->colors[i]);
    target->in_step[i] = version;
  }
  target->unresolved = target->samples > 1;
  pass_begin(target->gpu, drawn);
  if (!background) return;

  float first[4];
  color_to_linear(background, first);
  for (int channel = 0; channel < 3; channel++) first[channel] *= first[3];
  for (size_t i = 0; i < drawn->color_count; i++)
    pass_clear_color(target->gpu, i, i == 0 ? first : (float[4]){0});
  pass_clear_depth(target->gpu);
}

void target_resolve(Target *target) {
  for (size_t i = 0; target->unresolved && i < target->drawn.color_count; i++) {
    pass_blit(target->colors[i], target->drawn.colors[i]);
    target->in_step[i] = target->colors[i]->resource.version;
  }
  target->unresolved = false;
}

Texture *target_copy_depth(Target *target, Error *error) {
  TextureSpec spec = target->drawn.depth->spec;
  spec.samples = 1;
  if (!texture_prepare(target->gpu, &target->depth_copy, spec, error)) return NULL;
  pass_blit(target->depth_copy, target->drawn.depth);
  return target->depth_copy;
}
