// A mesh at each live particle: one indirect draw for each level of detail.
#include "render/cull.h"
#include "render/shading.h"

static bool may_mirror(const Particles *particles) {
  return particles_builtin(particles, BUILTIN_SCALE) || particles_builtin(particles, BUILTIN_SIZE);
}

// A mirrored mesh is inside out, and is drawn with its indices reversed. A sorted set has to stay
// in one list, so it takes the finest level and leaves the winding to the shader.
static bool choose_groups(const Canvas *canvas, const Command *command, Culling *culling,
                          Error *error) {
  const Geometry *geometry = command->geometry;
  const Look *look = command->look;
  bool sorts = shading_sorts(canvas, command);
  bool mirrored = !sorts && transform_mirrors((vec4 *)command->transform);
  *culling = (Culling){.reach = geometry->reach + (look->vertex ? look->values.reach : 0),
                       .levels = sorts ? 1 : geometry->level_count,
                       .windings = !sorts && may_mirror(command->set->particles) ? 2 : 1,
                       .sorts = sorts,
                       .rasteriser = raster_for_solids(canvas, command)};
  for (size_t group = 0; group < culling->levels * culling->windings; group++) {
    Geometry *level = geometry->levels[group / culling->windings];
    bool reversed = mirrored != (group % culling->windings == 1);
    if (!geometry_upload(canvas->gpu, level, mirrored || culling->windings == 2, error))
      return false;
    culling->ranges[group] = geometry_range(level, reversed);
  }
  return true;
}

// With no culling, it draws every slot.
static bool draw_level(const Canvas *canvas, const Command *command, const Culling *culling,
                       size_t level, Error *error) {
  const Geometry *geometry = command->geometry->levels[level];
  Draw draw = {.state = shading_state(canvas, command),
               .indices = geometry->indices,
               .count = geometry_range(geometry, false).count,
               .instances = (uint32_t)command->set->particles->capacity};
  Shaders shaders = {"render/mesh.vert", "render/mesh.frag"};
  define_if(&shaders.defines, "MOTE_PARTICLES", true);
  define_if(&shaders.defines, "MOTE_EVERY_SLOT", !culling);
  geometry_define(geometry, command->look->vertex, &shaders.defines);
  if ((!culling || culling->sorts) &&
      (may_mirror(command->set->particles) || transform_mirrors((vec4 *)command->transform)))
    shading_define_mixed_winding(&draw.state, &shaders.defines);
  Program *program = shading_program(canvas, command, &shaders, error);
  if (!program) return false;
  geometry_bind(geometry, program);
  if (culling)
    cull_use_groups(canvas, level * culling->windings, culling->windings, program, &draw);
  return canvas_draw(canvas, program, &draw, error);
}

bool draw_particles(const Canvas *canvas, const Command *command, Error *error) {
  if (!command->look->values.compact)
    return geometry_upload(canvas->gpu, command->geometry->levels[0], false, error) &&
           draw_level(canvas, command, NULL, 0, error);
  Culling culling;
  if (!choose_groups(canvas, command, &culling, error) ||
      !cull_particles(canvas, command, &culling, error))
    return false;
  for (size_t level = 0; level < culling.levels; level++)
    if (!draw_level(canvas, command, &culling, level, error)) return false;
  return true;
}
