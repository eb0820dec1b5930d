// mote.target, and the life of a `g`.
#include "script/fields.h"
#include "script/objects.h"

const HandleType target_type = {"target", "Target"};

static void read_formats(lua_State *L, TargetSpec *spec) {
  int given = push_field(L, 1, "format");
  if (!given) return;
  bool listed = lua_istable(L, given);
  spec->format_count = listed ? check_list(L, given, "format") : 1;
  if (spec->format_count > MAX_ATTACHMENTS)
    script_fail(L, "a target has at most %d textures", MAX_ATTACHMENTS);
  for (size_t i = 0; i < spec->format_count; i++) {
    if (listed) lua_rawgeti(L, given, (lua_Integer)i + 1);
    spec->formats[i] = (Format)check_choice(L, -1, "format", format_names);
  }
}

static int create(lua_State *L) {
  static const Field fields[] = {
      {"size"},
      {"format"},
      {"depth", FIELD_BOOLEAN, offsetof(TargetSpec, depth)},
      {"samples", FIELD_COUNT, offsetof(TargetSpec, samples)},
      {"pixel_scale", FIELD_POSITIVE, offsetof(TargetSpec, pixel_scale)},
      {"filter", FIELD_CHOICE, offsetof(TargetSpec, texture.filter), filter_names},
      {"wrap", FIELD_CHOICE, offsetof(TargetSpec, texture.wrap), wrap_names},
      {"mipmaps", FIELD_BOOLEAN, offsetof(TargetSpec, texture.mipmaps)},
      {0}};
  TargetSpec spec = {.formats = {FORMAT_RGBA16F},
                     .format_count = 1,
                     .depth = true,
                     .samples = 1,
                     .pixel_scale = 1};
  fields_read(L, 1, fields, &spec);
  read_formats(L, &spec);
  uint32_t size[3];
  check_size_option(L, 1, 2, size);
  spec.texture.width = size[0];
  spec.texture.height = size[1];
  Error error;
  handle_new(L, &target_type);
  handle_adopt(L, target_create(script_context(L)->gpu, &spec, &error), &error);
  return 1;
}

typedef struct Drawing {
  Target *target;
  Renderer *renderer;
  Handle *g; // the stack keeps it alive for as long as this
} Drawing;

static void end_recording(Drawing *drawing) {
  object_release(drawing->g->object);
  drawing->g->object = NULL;
}

static void end_drawing(void *storage) {
  Drawing *drawing = storage;
  end_recording(drawing);
  commands_reset(&drawing->target->commands);
  drawing->target->recording = false;
  object_release(drawing->target);
}

static void draw_layer(lua_State *L, const Drawing *drawing, Layer layer, bool clear) {
  Error error;
  require_success(L, renderer_draw_layer(drawing->renderer, drawing->target, layer, clear, &error),
                  &error);
}

static void apply_post_effect(lua_State *L, Target *target) {
  Texture *scene = target->colors[0];
  if (!scene) script_fail(L, "a post effect needs a target that has colours");
  target_resolve(target);
  handle_push(L, &texture_type, scene);
  handle_push(L, &target_type, target);
  lua_call(L, 2, 1);
  Texture *result = lua_isnil(L, -1) ? scene : handle_check(L, -1, &texture_type, "its result");
  if (result->spec.kind != TEXTURE_2D || result->spec.format >= FORMAT_R32UI)
    script_fail(L, "a post effect must return a flat texture of colours");
  if (result != scene) pass_blit(scene, result);
  lua_pop(L, 1);
}

typedef struct Aside {
  Simulation *simulation;
  int64_t dispatches;
} Aside;

static void end_aside(void *storage) {
  const Aside *aside = storage;
  aside->simulation->dispatches = aside->dispatches;
}

// Until the caller returns, kernels take random numbers of their own, which differ by frame. So an
// effect, or the size that decides its number of passes, never changes the course of a simulation.
static void set_randomness_aside(lua_State *L) {
  Simulation *simulation = script_context(L)->simulation;
  Aside *aside = script_scope(L, sizeof *aside, end_aside);
  *aside = (Aside){simulation, simulation->dispatches};
  simulation->dispatches ^= ((int64_t)simulation->clock.frame + 1) << 31;
}

// What they draw is not the scene's, and does not count.
static void apply_post_effects(lua_State *L, const Drawing *drawing, int g) {
  if (lua_getiuservalue(L, g, 1) != LUA_TTABLE) return;
  int effects = lua_gettop(L);
  set_randomness_aside(L);
  RenderCounters before = drawing->renderer->counters;
  for (lua_Integer i = 1; lua_rawgeti(L, effects, i) != LUA_TNIL; i++)
    apply_post_effect(L, drawing->target);
  before.render_seconds = drawing->renderer->counters.render_seconds;
  drawing->renderer->counters = before;
}

static int record_and_render(lua_State *L, bool unseen) {
  enum { BODY = 2, OPTIONS, G };
  static const Field fields[] = {{"clear", FIELD_BOOLEAN}, {0}};
  Target *target = handle_self(L, &target_type);
  if (!lua_isfunction(L, BODY)) reject(L, BODY, "what draws", "a function");
  bool clear = true;
  lua_settop(L, OPTIONS);
  if (!lua_isnil(L, OPTIONS)) fields_read(L, OPTIONS, fields, &clear);
  if (target->recording) script_fail(L, "a target cannot be drawn to from inside its own draw");

  Handle *g = handle_new(L, &graphics_type);
  Drawing *drawing = script_scope(L, sizeof *drawing, end_drawing);
  *drawing = (Drawing){object_retain(target), script_context(L)->renderer, g};
  target->recording = true;
  g->object = object_retain(target);
  lua_pushvalue(L, BODY);
  lua_pushvalue(L, G);
  lua_call(L, 1, 0);
  end_recording(drawing);

  // A post effect may keep what it sees for later frames.
  if (unseen && lua_getiuservalue(L, G, 1) != LUA_TTABLE) {
    lua_pushboolean(L, true);
    return 1;
  }
  draw_layer(L, drawing, LAYER_WORLD, clear);
  apply_post_effects(L, drawing, G);
  draw_layer(L, drawing, LAYER_SCREEN, false);
  target_resolve(target);
  script_charge(L, 0);
  return 0;
}

static int draw(lua_State *L) {
  return record_and_render(L, false);
}

int target_rehearse(lua_State *L) {
  return record_and_render(L, true);
}

static int get_texture(lua_State *L) {
  const Target *target = handle_self(L, &target_type);
  lua_Integer count = (lua_Integer)target->drawn.color_count;
  if (count == 0) script_fail(L, "this target has only depth");
  lua_Integer number = lua_isnoneornil(L, 2) ? 1 : check_whole(L, 2, "the attachment", 1, count);
  handle_push(L, &texture_type, target->colors[number - 1]);
  return 1;
}

static int get_depth(lua_State *L) {
  Target *target = handle_self(L, &target_type);
  if (!target->drawn.depth) script_fail(L, "this target was made without depth");
  Error error;
  Texture *depth = target->samples > 1 ? target_copy_depth(target, &error) : target->drawn.depth;
  require_success(L, depth, &error);
  handle_push(L, &texture_type, depth);
  return 1;
}

static int get_size(lua_State *L) {
  const Target *target = handle_self(L, &target_type);
  lua_pushinteger(L, target->width);
  lua_pushinteger(L, target->height);
  return 2;
}

static int get_batches(lua_State *L) {
  const Target *target = handle_self(L, &target_type);
  lua_newtable(L);
  for (size_t i = 0; i < target->reports.count; i++) {
    const BatchReport *report = &target->reports.items[i];
    lua_newtable(L);
    set_string(L, "kind", command_kind_names[report->kind]);
    set_string(L, "layer", layer_names[report->layer]);
    set_string(L, "blend", report->blend == BLEND_EQUATION ? "custom" : blend_names[report->blend]);
    set_integer(L, "instances", report->instances);
    set_integer(L, "triangles", report->triangles);
    lua_rawseti(L, -2, (lua_Integer)i + 1);
  }
  return 1;
}

// Its textures go with it, or the memory would wait for the collector to find their handles.
static int release(lua_State *L) {
  const Target *target = handle_peek(L, 1, &target_type);
  if (target) {
    for (size_t i = 0; i < target->drawn.color_count; i++) handle_revoke(L, target->colors[i]);
    handle_revoke(L, target->samples > 1 ? target->depth_copy : target->drawn.depth);
  }
  return handle_release(L, &target_type);
}

void target_open(lua_State *L) {
  static const luaL_Reg methods[] = {{"draw", draw},
                                     {"texture", get_texture},
                                     {"depth", get_depth},
                                     {"size", get_size},
                                     {"batches", get_batches},
                                     {"release", release},
                                     {0}};
  handle_register(L, &target_type, methods, NULL);
  luaL_setfuncs(L, (luaL_Reg[]){{"target", create}, {0}}, 0);
}
