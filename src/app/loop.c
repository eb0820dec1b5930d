#include "app/loop.h"

#include "app/pace.h"
#include "app/paths.h"
#include "base/hash.h"
#include "base/timer.h"

#include <stdio.h>

typedef struct Loop {
  const Options *options;
  Platform *platform;
  Gpu *gpu;
  Script *script;
  ScriptRequests requests;
  Pace pace;
  uint64_t frames;
  bool closed;
  FILE *stats;
} Loop;

static uint32_t choose_seed(const Options *options) {
  if (options->seed.given || options->headless) return options->seed.value;
  double now = timer_now();
  return (uint32_t)hash_bytes(HASH_START, &now, sizeof now);
}

// Acts on changes only, so that a size that the user has dragged the window to stays.
static bool follow_requests(Loop *loop, Error *error) {
  ScriptRequests before = loop->requests;
  const ScriptRequests *now = &loop->requests;
  if (!script_requests(loop->script, &loop->requests, error)) return false;
  if (loop->options->headless) return true;
  if (!string_equal(now->title, before.title)) platform_set_title(loop->platform, now->title);
  if (now->width != before.width || now->height != before.height)
    platform_set_size(loop->platform, now->width, now->height);
  return true;
}

static bool start(Loop *loop, Error *error) {
  const Options *options = loop->options;
  ScriptSettings settings = {.path = options->script,
                             .arguments = options->arguments,
                             .width = options->size.width,
                             .height = options->size.height,
                             .seed = choose_seed(options),
                             .raster = options->raster};
  loop->script = script_open(loop->gpu, error);
  if (!loop->script || !script_start(loop->script, &settings, error)) return false;
  if (!follow_requests(loop, error)) return false;
  if (!options->headless && !loop->requests.quit) platform_show(loop->platform);

  if (options->fps > 0)
    loop->pace.fixed_step = 1 / options->fps;
  else if (options->headless)
    loop->pace.fixed_step = USUAL_STEP;

  if (!options->stats) return true;
  loop->stats = fopen(options->stats, "w");
  return loop->stats || paths_cannot_write(options->stats, error);
}

static bool read_window(Loop *loop, Error *error) {
  InputEvent event;
  while (input_poll(&event)) {
    if (event.kind == INPUT_CLOSE)
      loop->closed = true;
    else if (!script_send(loop->script, &event, error))
      return false;
  }
  return script_resize(loop->script, platform_size(loop->platform), error);
}

static bool write_stats(Loop *loop, Error *error) {
  if (!loop->stats) return true;
  Text json = {0};
  bool written = script_stats_json(loop->script, &json, error);
  if (written && (fprintf(loop->stats, "%s\n", json.chars) < 0 || fflush(loop->stats) != 0))
    written = paths_cannot_write(loop->options->stats, error);
  text_free(&json);
  return written;
}

static void keep_pace(Loop *loop) {
  double period = loop->pace.fixed_step;
  if (period <= 0) period = platform_frame_period(loop->platform);
  platform_sleep(pace_wait(&loop->pace, timer_now(), period));
}

static bool run_frame(Loop *loop, Error *error) {
  bool windowed = !loop->options->headless;
  if (windowed && loop->frames > 0) keep_pace(loop);
  if (windowed && !read_window(loop, error)) return false;
  if (!script_frame(loop->script, pace_begin(&loop->pace, timer_now()), error)) return false;
  if (windowed) {
    if (!script_present(loop->script, error)) return false;
    platform_swap(loop->platform);
  } else {
    gpu_finish(loop->gpu);
  }
  loop->frames++;
  return script_end_frame(loop->script, error) && gpu_check(loop->gpu, error) &&
         write_stats(loop, error) && follow_requests(loop, error);
}

static bool is_over(const Loop *loop) {
  uint64_t last = loop->options->frames;
  if (last == 0) last = loop->options->headless ? 1 : UINT64_MAX;
  return loop->closed || loop->requests.quit || loop->frames >= last;
}

static bool finish(Loop *loop, Error *error) {
  const char *screenshot = loop->options->screenshot;
  if (!screenshot) return true;
  if (loop->frames > 0) return script_save_picture(loop->script, screenshot, error);
  // A script that gave up with a status of its own has said why.
  return loop->requests.status != 0 ||
         error_set(error, "cannot write %s: the script quit before its first frame", screenshot);
}

bool loop_run(const Options *options, Platform *platform, Gpu *gpu, int *status, Error *error) {
  Loop loop = {.options = options, .platform = platform, .gpu = gpu};
  bool good = start(&loop, error);
  while (good && !is_over(&loop)) good = run_frame(&loop, error);
  good = good && finish(&loop, error);

  if (loop.stats && fclose(loop.stats) != 0 && good)
    good = paths_cannot_write(options->stats, error);
  script_close(loop.script);
  *status = loop.requests.status;
  return good && gpu_check(gpu, error);
}
