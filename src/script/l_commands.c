// g:commands(): what has been recorded, as tables for tests and inspectors.
#include "base/color.h"
#include "script/arguments.h"
#include "script/objects.h"

enum { LIST = 2, LOOKS };

// Appends a table to the list, and leaves it on the stack.
static void begin(lua_State *L, const char *kind) {
  lua_settop(L, LOOKS);
  lua_newtable(L);
  lua_pushvalue(L, -1);
  lua_rawseti(L, LIST, (lua_Integer)lua_rawlen(L, LIST) + 1);
  set_string(L, "kind", kind);
}

static void set_linear_color(lua_State *L, const char *key, const float linear[4]) {
  float color[4] = {[3] = linear[3]};
  for (int i = 0; i < 3; i++) color[i] = linear[i] == 1 ? 1 : linear_to_srgb(linear[i]);
  set_vector(L, key, color, 4);
}

static void set_object(lua_State *L, const char *key, const HandleType *type, void *object) {
  handle_push(L, type, object);
  lua_setfield(L, -2, key);
}

static void list_light(lua_State *L, const Light *light) {
  const float *place = light->place;
  begin(L, "light");
  if (place[3] != 0)
    set_vector(L, "position", place, 3);
  else
    set_vector(L, "direction", (float[]){-place[0], -place[1], -place[2]}, 3);
  set_linear_color(L, "color", (float[]){light->color[0], light->color[1], light->color[2], 1});
}

static void list_style(lua_State *L, const SpriteStyle *style) {
  set_number(L, "size", style->size);
  set_string(L, "units", sprite_unit_names[style->units]);
  set_string(L, "shape", sprite_shape_names[style->shape]);
  set_string(L, "billboard", billboard_names[style->billboard]);
}

static void list_draw(lua_State *L, const Command *command, Layer layer) {
  begin(L, command_kind_names[command->kind]);
  set_string(L, "layer", layer_names[layer]);
  set_vector(L, "transform", (const float *)command->transform, 16);
  set_linear_color(L, "fill", command->fill);
  set_object(L, "geometry", &geometry_type, command->geometry);
  if (command->set) {
    set_object(L, "particles", &particles_type, command->set->particles);
    set_object(L, "colors", &buffer_type, command->set->colors);
    if (command->kind == COMMAND_SPRITES) list_style(L, &command->set->style);
  } else {
    set_vector(L, "data", command->data, 4);
  }

  if (lua_rawgetp(L, LOOKS, command->look) == LUA_TNIL) {
    lua_pop(L, 1);
    push_look(L, command->look);
    lua_pushvalue(L, -1);
    lua_rawsetp(L, LOOKS, command->look);
  }
  lua_setfield(L, -2, "material");
}

int graphics_commands(lua_State *L) {
  const CommandList *list = graphics_self(L);
  lua_settop(L, 1);
  lua_newtable(L);
  lua_newtable(L);
  begin(L, "background");
  set_vector(L, "color", list->background, 4);
  begin(L, "camera");
  fill_camera(L, &list->camera);
  begin(L, "ambient");
  set_vector(L, "color", list->ambient, 4);
  array_each (const Light, light, &list->lights) list_light(L, light);
  for (Layer layer = 0; layer < LAYER_COUNT; layer++)
    array_each (const Command, command, &list->layers[layer]) list_draw(L, command, layer);
  lua_settop(L, LIST);
  return 1;
}
