// A quad at each live particle, made in the vertex shader.
#include "render/sprite_draw.h"

#include "render/cull.h"
#include "render/shading.h"

#include <math.h>

// Below this, leaving the dead to the vertex shader is cheaper than the passes that drop them.
enum { LEAST_WORTH_CULLING = 32768, QUAD_CORNERS = 4 };

const char *const sprite_unit_names[] = {"world", "pixels", NULL};
const char *const sprite_shape_names[] = {"disc", "square", "glow", NULL};
const char *const billboard_names[] = {"camera", "y", "fixed", "velocity", NULL};

static const struct {
  Builtin builtin;
  const char *sampler, *define;
} attributes[] = {{BUILTIN_ANGLE, "mote_angle", "MOTE_HAS_ANGLE"},
                  {BUILTIN_REGION, "mote_region", "MOTE_HAS_REGION"},
                  {BUILTIN_VELOCITY, "mote_velocity", "MOTE_HAS_VELOCITY"},
                  {BUILTIN_AGE, "mote_age", "MOTE_HAS_AGE"},
                  {BUILTIN_LIFETIME, "mote_lifetime", "MOTE_HAS_LIFETIME"}};

static Buffer *frame_attribute(const Particles *particles) {
  const Attribute *frame = particles_find(particles, "frame");
  return frame && frame->buffer->type == ELEMENT_FLOAT ? frame->buffer : NULL;
}

void sprite_define(const Command *command, Text *defines) {
  const SpriteStyle *style = &command->set->style;
  const Particles *particles = command->set->particles;
  text_format(defines, "#define MOTE_UNITS_%s\n#define MOTE_SHAPE_%s\n#define MOTE_BILLBOARD_%s\n",
              sprite_unit_names[style->units], sprite_shape_names[style->shape],
              billboard_names[style->billboard]);
  for (size_t i = 0; i < COUNT_OF(attributes); i++)
    define_if(defines, attributes[i].define, particles_builtin(particles, attributes[i].builtin));
  define_if(defines, "MOTE_FLIPBOOK", style->flipbook.frames > 0);
  define_if(defines, "MOTE_HAS_FRAME", frame_attribute(particles));
}

void sprite_bind(const Command *command, Program *program) {
  const SpriteStyle *style = &command->set->style;
  const Particles *particles = command->set->particles;
  for (size_t i = 0; i < COUNT_OF(attributes); i++)
    program_bind_buffer(program, attributes[i].sampler,
                        particles_builtin(particles, attributes[i].builtin));
  program_bind_buffer(program, "mote_frame", frame_attribute(particles));

  float scale = style->units == UNITS_WORLD ? transform_stretch((vec4 *)command->transform) : 1;
  const Flipbook *book = &style->flipbook;
  program_set_float(program, "mote_sprite_size", style->size * scale);
  program_set_float(program, "mote_attenuation", style->attenuation);
  program_set_float(program, "mote_stretch", style->stretch);
  program_set(program, "mote_flipbook",
              (float[]){(float)book->columns, (float)book->rows, (float)book->frames, book->fps},
              4);
}

static bool prepare_quad(Renderer *renderer, Error *error) {
  if (!renderer->quad_indices)
    renderer->quad_indices =
        buffer_create(renderer->gpu, ELEMENT_UINT, QUAD_CORNERS, (uint32_t[]){0, 1, 2, 3}, error);
  return renderer->quad_indices != NULL;
}

bool draw_sprites(const Canvas *canvas, const Command *command, Error *error) {
  const Particles *particles = command->set->particles;
  // Sprites grow to a pixel and stretch, so only the dead are dropped: clipping takes the rest.
  Culling culling = {.reach = INFINITY,
                     .levels = 1,
                     .windings = 1,
                     .ranges = {{0, QUAD_CORNERS}},
                     .sorts = shading_sorts(canvas, command),
                     .rasteriser = raster_for_sprites(canvas, command)};
  bool drops_dead =
      particles_builtin(particles, BUILTIN_DEAD) && particles->capacity >= LEAST_WORTH_CULLING;
  bool listed =
      command->look->values.compact && (culling.sorts || culling.rasteriser || drops_dead);
  if (!prepare_quad(canvas->renderer, error) ||
      (listed && !cull_particles(canvas, command, &culling, error)))
    return false;

  Shaders shaders = {"render/sprite.vert", "render/sprite.frag"};
  define_if(&shaders.defines, "MOTE_LISTED", listed);
  sprite_define(command, &shaders.defines);
  Program *program = shading_program(canvas, command, &shaders, error);
  if (!program) return false;
  sprite_bind(command, program);
  Draw draw = {.state = shading_state(canvas, command),
               .strip = true,
               .indices = canvas->renderer->quad_indices,
               .count = QUAD_CORNERS,
               .instances = (uint32_t)particles->capacity};
  if (listed) cull_use_groups(canvas, 0, 1, program, &draw);
  return canvas_draw(canvas, program, &draw, error);
}
