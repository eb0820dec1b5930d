// A batch of g:draw calls, as one instanced draw.
#include "render/shading.h"

static void bind_instances(Buffer *instances, Program *program) {
  static const char *const inputs[] = {"mote_instance_x", "mote_instance_y", "mote_instance_z",
                                       "mote_instance_fill", "mote_instance_data"};
  for (size_t i = 0; i < COUNT_OF(inputs); i++)
    program_bind_vertices(program, inputs[i],
                          (VertexSource){instances, i * sizeof(vec4), sizeof(Instance), true});
}

bool draw_meshes(const Canvas *canvas, const Batch *batch, Error *error) {
  Geometry *geometry = batch->geometry;
  if (!geometry_upload(canvas->gpu, geometry, false, error)) return false;
  Draw draw = {.state = shading_state(canvas, batch->command),
               .indices = geometry->indices,
               .count = geometry_range(geometry, false).count,
               .instances = batch->count,
               .first_instance = batch->first};

  Shaders shaders = {"render/mesh.vert", "render/mesh.frag"};
  geometry_define(geometry, batch->command->look->vertex, &shaders.defines);
  if (batch->has_mirrored && canvas->layer == LAYER_WORLD)
    shading_define_mixed_winding(&draw.state, &shaders.defines);
  Program *program = shading_program(canvas, batch->command, &shaders, error);
  if (!program) return false;
  geometry_bind(geometry, program);
  bind_instances(canvas->target->instances[canvas->layer].buffer, program);
  return canvas_draw(canvas, program, &draw, error);
}
