// The Lua state, and the script in it that the command line named. Each call here is answered by
// the function of the same name in lua/runtime/host.lua; none raises.
#pragma once

#include "asset/image.h"
#include "gpu/gpu.h"
#include "platform/input.h"
#include "platform/platform.h"

typedef struct Script Script;

typedef struct ScriptSettings {
  const char *path;             // NULL for the test runner
  const char *source;           // if the script is not a file; then `path` is only its name
  const char *const *arguments; // ends in NULL
  int width, height;            // 0 leaves the size to the script
  uint32_t seed;
  const char *raster;
  bool time_passes;
  const char *const *tweaks; // each "name=value"; ends in NULL
  double timeout;            // seconds; 0 is no limit, and less is the default
  int supersample;
  bool transparent;
  bool recorded;  // the picture keeps its size when the window does not
  int first_seen; // frames before this one need not be rendered
  bool windowed;
  bool live; // saves reload the script, and its errors do not end the run
} ScriptSettings;

// What the script wants of the program around it.
typedef struct ScriptRequests {
  char title[256];
  int width, height;
  bool fullscreen;
  bool paused; // by the user
  bool halted; // by an error, until a good save
  bool quit;
  int status;
} ScriptRequests;

typedef struct ScriptLimits {
  size_t memory_bytes;
  bool safe;
} ScriptLimits;

Script *script_open(Gpu *gpu, ScriptLimits limits, Error *error);
void script_close(Script *script); // accepts NULL

// Runs the top level.
bool script_start(Script *script, const ScriptSettings *settings, Error *error);
bool script_requests(Script *script, ScriptRequests *requests, Error *error);

// Both take effect in the next frame.
bool script_send(Script *script, const InputEvent *event, Error *error);
bool script_resize(Script *script, WindowSize size, Error *error);

// A reload if a file was saved; then input, update, draw and render. A script that is paused or
// halted has not `advanced`. For one that has, the frame's statistics run until script_end_frame.
bool script_frame(Script *script, double dt, bool *advanced, Error *error);
bool script_present(Script *script, Error *error);
bool script_end_frame(Script *script, Error *error);

// Both are of the last finished frame. The first appends one JSON object.
bool script_stats_json(Script *script, Text *json, Error *error);
bool script_read_picture(Script *script, Image *picture, Error *error);
