// What lua/runtime/ needs to run frames, and scripts do not see.
#include "gpu/section.h"
#include "script/arguments.h"
#include "script/objects.h"

// core.set_clock(time, dt, frame)
static int set_clock(lua_State *L) {
  script_context(L)->simulation->clock = (Clock){.time = (float)luaL_checknumber(L, 1),
                                                 .dt = (float)luaL_checknumber(L, 2),
                                                 .frame = (int32_t)luaL_checkinteger(L, 3)};
  return 0;
}

// core.set_random(seed, dispatches)
static int set_random(lua_State *L) {
  Simulation *simulation = script_context(L)->simulation;
  simulation->seed = luaL_checkinteger(L, 1);
  simulation->dispatches = luaL_checkinteger(L, 2);
  return 0;
}

// core.get_random() -> seed, dispatches
static int get_random(lua_State *L) {
  const Simulation *simulation = script_context(L)->simulation;
  lua_pushinteger(L, simulation->seed);
  lua_pushinteger(L, simulation->dispatches);
  return 2;
}

// core.set_raster(mode)
static int set_raster(lua_State *L) {
  static const char *const modes[] = {"auto", "triangles", NULL};
  script_context(L)->renderer->triangles_only = check_choice(L, 1, "raster mode", modes) == 1;
  return 0;
}

// core.time_passes(on)
static int time_passes(lua_State *L) {
  gpu_sections(script_context(L)->gpu)->timed = lua_toboolean(L, 1);
  return 0;
}

// core.take_pass_times() -> milliseconds by name, since the last call
static int take_pass_times(lua_State *L) {
  Sections *sections = gpu_sections(script_context(L)->gpu);
  lua_newtable(L);
  array_each (const SectionTime, time, &sections->times)
    set_number(L, time->name, 1000 * time->seconds);
  sections->times.count = 0;
  return 1;
}

// core.counters([into]) -> totals since the start, and what is alive now
static int counters(lua_State *L) {
  GpuCounters gpu = *gpu_counters(script_context(L)->gpu);
  RenderCounters render = script_context(L)->renderer->counters;
  lua_settop(L, 1);
  if (!lua_istable(L, 1)) lua_newtable(L);
  set_integer(L, "draw_calls", render.draw_calls);
  set_integer(L, "instances", render.instances);
  set_integer(L, "culled", render.culled);
  set_integer(L, "batches", render.batches);
  set_number(L, "batch_seconds", render.batch_seconds);
  set_number(L, "render_seconds", render.render_seconds);
  set_integer(L, "dispatches", gpu.dispatches);
  set_integer(L, "uploaded_bytes", gpu.uploaded_bytes);
  set_integer(L, "readbacks", gpu.readbacks);
  set_integer(L, "compiles", gpu.compiles);
  set_integer(L, "programs", gpu.programs);
  set_integer(L, "buffers", gpu.buffers);
  set_integer(L, "textures", gpu.textures);
  set_integer(L, "gpu_bytes", gpu.bytes);
  return 1;
}

// core.develop(scene, picture, transparent)
static int develop(lua_State *L) {
  Texture *scene = handle_check(L, 1, &texture_type, "the scene");
  Texture *picture = handle_check(L, 2, &texture_type, "the picture");
  Renderer *renderer = script_context(L)->renderer;
  Error error;
  require_success(L, renderer_develop(renderer, scene, picture, lua_toboolean(L, 3), &error),
                  &error);
  return 0;
}

// core.copy_texture(to, from): bit for bit, or stretched if their sizes differ.
static int copy_texture(lua_State *L) {
  Texture *to = handle_check(L, 1, &texture_type, "the copy");
  Texture *from = handle_check(L, 2, &texture_type, "the original");
  bool fits = to->spec.width == from->spec.width && to->spec.height == from->spec.height;
  (fits ? texture_copy : pass_blit)(to, from);
  return 0;
}

// core.present(picture, width, height)
static int present(lua_State *L) {
  Texture *picture = handle_check(L, 1, &texture_type, "the picture");
  pass_present(picture, check_count(L, 2, "width"), check_count(L, 3, "height"));
  return 0;
}

// core.finish() waits for the GPU.
static int finish(lua_State *L) {
  gpu_finish(script_context(L)->gpu);
  return 0;
}

void core_open(lua_State *L) {
  static const luaL_Reg functions[] = {{"set_vector_types", set_vector_types},
                                       {"set_clock", set_clock},
                                       {"set_random", set_random},
                                       {"get_random", get_random},
                                       {"set_raster", set_raster},
                                       {"counters", counters},
                                       {"rehearse", target_rehearse},
                                       {"time_passes", time_passes},
                                       {"take_pass_times", take_pass_times},
                                       {"develop", develop},
                                       {"copy_texture", copy_texture},
                                       {"present", present},
                                       {"finish", finish},
                                       {0}};
  luaL_setfuncs(L, functions, 0);
}
