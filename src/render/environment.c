#include "render/canvas.h"

static bool has_rim_light(const View *view) {
  for (size_t i = 0; i < view->light_count; i++)
    if (view->lights[i].rim > 0) return true;
  return false;
}

// What adds light must fade to nothing in fog, or each layer of it would add the fog again.
static bool adds_light(const Command *command) {
  return command->blend == BLEND_ADD || command->blend == BLEND_SCREEN ||
         (command->blend == BLEND_EQUATION &&
          command->look->values.equation.destination == FACTOR_ONE);
}

static void define_fog(const Environment *environment, const Command *command, Text *defines) {
  bool by_distance = environment->fog.most > 0 && !command->look->values.sky;
  bool by_height = environment->height_fog.density > 0;
  if (!by_distance && !by_height) return;
  define_if(defines, "MOTE_FOG", true);
  define_if(defines, "MOTE_DISTANCE_FOG", by_distance);
  define_if(defines, "MOTE_HEIGHT_FOG", by_height);
  define_if(defines, "MOTE_FOG_DIMS", adds_light(command));
  define_if(defines, "MOTE_FOG_THINS", command->blend == BLEND_MULTIPLY);
}

void environment_define(const Canvas *canvas, const Command *command, Text *defines) {
  if (canvas->layer == LAYER_SCREEN || canvas->viewer) return;
  const Environment *environment = &canvas->view.environment;
  const LookValues *values = &command->look->values;
  define_if(defines, "MOTE_SKY", values->sky);
  if (values->fog) define_fog(environment, command, defines);
  if (values->unlit) return;
  define_if(defines, "MOTE_CHARACTER",
            values->character && environment->has_character_ambient != 0);
  define_if(defines, "MOTE_RIM", values->rim && has_rim_light(&canvas->view));
  define_if(defines, "MOTE_SHADOWS", values->receive_shadows && !values->sky && canvas->shadow_map);
}
