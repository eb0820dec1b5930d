#include "script/api.h"

#include "script/objects.h"

void api_start(ScriptContext *context) {
  context->simulation = memory_new(sizeof *context->simulation);
  context->renderer = memory_new(sizeof *context->renderer);
  context->simulation->gpu = context->renderer->gpu = context->gpu;
  context->renderer->simulation = context->simulation;
}

void api_stop(ScriptContext *context) {
  renderer_free(context->renderer);
  simulation_free(context->simulation);
  free(context->renderer);
  free(context->simulation);
}

void api_open(lua_State *L, int mote, int core) {
  lua_pushvalue(L, mote);
  luaL_setfuncs(L, (luaL_Reg[]){{"objects", handle_list}, {0}}, 0);
  buffer_open(L);
  geometry_open(L);
  particles_open(L);
  kernel_open(L);
  sort_open(L);
  image_open(L);
  font_open(L);
  texture_open(L);
  material_open(L);
  camera_open(L);
  graphics_open(L);
  target_open(L);
  points_open(L);
  model_open(L);
  surface_open(L);
  lua_pushvalue(L, core);
  core_open(L);
  transaction_open(L);
  lua_pop(L, 2);
}
