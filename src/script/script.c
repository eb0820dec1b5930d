#include "script/script.h"

#include "base/fence.h"
#include "base/memory.h"
#include "base/timer.h"
#include "platform/watch.h"
#include "script/api.h"
#include "script/heap.h"
#include "script/objects.h"
#include "script/state.h"
#include "script/watchdog.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

struct Script {
  lua_State *L; // the host module stays at the bottom of its stack
  ScriptContext context;
  Heap heap;
  Fence fence;
  Watch watch;
  double next_poll;
};

enum { HOST = 1 };

typedef struct HostCall {
  const char *name;
  const char *types; // a letter an argument: string, int, boolean, double, ScriptSettings
  va_list *arguments;
} HostCall;

static void push_list(lua_State *L, const char *const *strings) {
  lua_newtable(L);
  for (int i = 0; strings[i]; i++) {
    lua_pushstring(L, strings[i]);
    lua_rawseti(L, -2, i + 1);
  }
}

static void push_settings(lua_State *L, const ScriptSettings *settings) {
  lua_newtable(L);
  lua_pushstring(L, settings->path), lua_setfield(L, -2, "path");
  lua_pushstring(L, settings->source), lua_setfield(L, -2, "source");
  push_list(L, settings->arguments), lua_setfield(L, -2, "args");
  lua_pushinteger(L, settings->width), lua_setfield(L, -2, "width");
  lua_pushinteger(L, settings->height), lua_setfield(L, -2, "height");
  lua_pushinteger(L, settings->seed), lua_setfield(L, -2, "seed");
  lua_pushstring(L, settings->raster), lua_setfield(L, -2, "raster");
  lua_pushboolean(L, settings->time_passes), lua_setfield(L, -2, "time_passes");
  push_list(L, settings->tweaks), lua_setfield(L, -2, "set");
  lua_pushnumber(L, settings->timeout), lua_setfield(L, -2, "timeout");
  lua_pushinteger(L, settings->supersample), lua_setfield(L, -2, "supersample");
  lua_pushboolean(L, settings->transparent), lua_setfield(L, -2, "transparent");
  lua_pushboolean(L, settings->recorded), lua_setfield(L, -2, "recorded");
  lua_pushinteger(L, settings->first_seen), lua_setfield(L, -2, "first_seen");
  lua_pushboolean(L, settings->windowed), lua_setfield(L, -2, "windowed");
  lua_pushboolean(L, settings->live), lua_setfield(L, -2, "live");
}

// Even pushing a string can raise, so the arguments are pushed under protection too.
static int call_unprotected(lua_State *L) {
  const HostCall *call = lua_touserdata(L, 2);
  lua_getfield(L, HOST, call->name);
  // NOLINTBEGIN(clang-analyzer-valist.Uninitialized): call_host has started it
  for (const char *type = call->types; *type; type++) {
    if (*type == 's') lua_pushstring(L, va_arg(*call->arguments, const char *));
    if (*type == 'S') push_settings(L, va_arg(*call->arguments, const ScriptSettings *));
    if (*type == 'i') lua_pushinteger(L, va_arg(*call->arguments, int));
    if (*type == 'b') lua_pushboolean(L, va_arg(*call->arguments, int));
    if (*type == 'd') lua_pushnumber(L, va_arg(*call->arguments, double));
  }
  // NOLINTEND(clang-analyzer-valist.Uninitialized)
  lua_call(L, lua_gettop(L) - 3, LUA_MULTRET);
  return lua_gettop(L) - 2;
}

static bool take_error(lua_State *L, Error *error) {
  bool readable = lua_type(L, -1) == LUA_TSTRING;
  return error_set(error, "%s", readable ? lua_tostring(L, -1) : "an error with no message");
}

// Leaves the results on the stack, above the host, until the next call.
static bool call_host(Script *script, Error *error, const char *name, const char *types, ...) {
  lua_State *L = script->L;
  va_list arguments;
  va_start(arguments, types);
  lua_settop(L, HOST);
  lua_pushcfunction(L, call_unprotected);
  lua_pushvalue(L, HOST);
  lua_pushlightuserdata(L, &(HostCall){.name = name, .types = types, .arguments = &arguments});
  watchdog_start(L);
  int status = lua_pcall(L, 2, LUA_MULTRET, 0);
  watchdog_stop();
  va_end(arguments);
  return status == LUA_OK || take_error(L, error);
}

// The runtime shares the string library with the script, so this may be anything.
static const char *first_result(lua_State *L) {
  return lua_type(L, HOST + 1) == LUA_TSTRING ? lua_tostring(L, HOST + 1) : "";
}

// The runtime gives a place to every error that comes out of the script's own code.
static bool blame_script(Error *error) {
  error->located = true;
  return false;
}

Script *script_open(Gpu *gpu, ScriptLimits limits, Error *error) {
  lua_State *L = luaL_newstate();
  if (!L) {
    error_set(error, "not enough memory to start Lua");
    return NULL;
  }
  Script *script = memory_new(sizeof *script);
  *script = (Script){.L = L, .context = {.gpu = gpu, .heap = &script->heap}};
  if (limits.safe) script->context.fence = &script->fence;
  heap_attach(&script->heap, L, limits.memory_bytes);
  *(ScriptContext **)lua_getextraspace(L) = &script->context;
  api_start(&script->context);

  lua_pushcfunction(L, state_boot);
  if (lua_pcall(L, 0, 1, 0) == LUA_OK) return script;
  take_error(L, error);
  script_close(script);
  return NULL;
}

void script_close(Script *script) {
  if (!script) return;
  lua_close(script->L);
  api_stop(&script->context);
  watch_free(&script->watch);
  fence_free(&script->fence);
  free(script);
}

bool script_start(Script *script, const ScriptSettings *settings, Error *error) {
  if (settings->live) script->context.watch = &script->watch;
  // The paths of a script that is not a file lead from the working directory.
  if (script->context.fence) fence_surround(&script->fence, settings->source ? "" : settings->path);
  return call_host(script, error, "start", "S", settings) || blame_script(error);
}

bool script_requests(Script *script, ScriptRequests *requests, Error *error) {
  if (!call_host(script, error, "requests", "")) return false;
  lua_State *L = script->L;
  *requests = (ScriptRequests){.width = (int)lua_tointeger(L, HOST + 2),
                               .height = (int)lua_tointeger(L, HOST + 3),
                               .fullscreen = lua_toboolean(L, HOST + 4),
                               .paused = lua_toboolean(L, HOST + 5),
                               .halted = lua_toboolean(L, HOST + 6),
                               .quit = !lua_isnil(L, HOST + 7),
                               .status = (int)lua_tointeger(L, HOST + 7)};
  snprintf(requests->title, sizeof requests->title, "%s", first_result(L));
  return true;
}

bool script_send(Script *script, const InputEvent *event, Error *error) {
  static const char *const kinds[] = {[INPUT_KEY_DOWN] = "key_down",
                                      [INPUT_KEY_UP] = "key_up",
                                      [INPUT_MOUSE_MOVE] = "mouse_move",
                                      [INPUT_MOUSE_DOWN] = "mouse_down",
                                      [INPUT_MOUSE_UP] = "mouse_up",
                                      [INPUT_WHEEL] = "wheel",
                                      [INPUT_DROP] = "drop",
                                      [INPUT_CLOSE] = "close"};
  const char *name = event->path ? event->path : event->name.chars;
  return call_host(script, error, "send", "ssddb", kinds[event->kind], name, event->x, event->y,
                   event->repeated);
}

bool script_resize(Script *script, WindowSize size, Error *error) {
  return call_host(script, error, "resize", "iiii", size.width, size.height, size.pixel_width,
                   size.pixel_height);
}

static bool was_saved(Script *script) {
  Watch *watch = &script->watch;
  double now = timer_now();
  if (watch->state == WATCH_STILL && now < script->next_poll) return false;
  WatchState state = watch_poll(watch, now);
  // However many files there are, asking after them takes a small share of the time.
  script->next_poll = now + fmin((timer_now() - now) * 20, 0.5);
  if (state != WATCH_SAVING) return state == WATCH_SAVED;
  // Waiting out the save here is sooner than coming back after a frame, however slow that is.
  platform_sleep(WATCH_QUIET_SECONDS);
  return watch_poll(watch, timer_now()) == WATCH_SAVED;
}

bool script_frame(Script *script, double dt, bool *advanced, Error *error) {
  if (!call_host(script, error, "frame", "db", dt, was_saved(script))) return blame_script(error);
  *advanced = lua_toboolean(script->L, HOST + 1);
  return true;
}

bool script_present(Script *script, Error *error) {
  return call_host(script, error, "present", "");
}

bool script_end_frame(Script *script, Error *error) {
  return call_host(script, error, "end_frame", "");
}

bool script_stats_json(Script *script, Text *json, Error *error) {
  if (!call_host(script, error, "stats_json", "")) return false;
  text_format(json, "%s", first_result(script->L));
  return true;
}

bool script_read_picture(Script *script, Image *picture, Error *error) {
  if (!call_host(script, error, "read_picture", "")) return false;
  Picture *read = handle_peek(script->L, HOST + 1, &image_type);
  if (!read) return error_set(error, "the script has replaced mote.Texture.read");
  *picture = read->image;
  read->image = (Image){0};
  return true;
}
