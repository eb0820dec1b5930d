#include "app/loop.h"

#include "app/pace.h"
#include "app/paths.h"
#include "base/hash.h"
#include "base/timer.h"
#include "platform/signals.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Loop {
  const Options *options;
  Platform *platform;
  Gpu *gpu;
  Script *script;
  ScriptRequests requests;
  Pace pace;
  uint64_t frames; // those that a halted script misses too, so that --frames always ends
  bool has_picture;
  bool closed;
  FILE *stats;
  Recorder *recorder;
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
  if (now->fullscreen != before.fullscreen)
    platform_set_fullscreen(loop->platform, now->fullscreen);
  return true;
}

static bool start(Loop *loop, Error *error) {
  const Options *options = loop->options;
  if (options->record.kind) {
    loop->recorder = recorder_open(&options->record, options->range, options->fps, error);
    if (!loop->recorder) return false;
  }
  bool only_recorded = options->headless && !options->stats;
  ScriptSettings settings = {.path = options->script,
                             .source = options->example ? options->example->start : NULL,
                             .arguments = options->arguments,
                             .width = options->size.width,
                             .height = options->size.height,
                             .seed = choose_seed(options),
                             .raster = options->raster,
                             .time_passes = options->time_passes,
                             .tweaks = options->settings,
                             .timeout = options->timeout.given ? options->timeout.seconds : -1,
                             .supersample = options->supersample,
                             .transparent = options->transparent,
                             .recorded = loop->recorder,
                             .first_seen = only_recorded ? (int)options->range.first : 0,
                             .windowed = !options->headless && !loop->recorder,
                             .live = options->watch};
  ScriptLimits limits = {.memory_bytes = options->memory, .safe = options->safe};
  loop->script = script_open(loop->gpu, limits, error);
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
    loop->closed |= event.kind == INPUT_CLOSE;
    bool sent = loop->closed || script_send(loop->script, &event, error);
    free(event.path);
    if (!sent) return false;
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

// By the user, who has closed the window or pressed Ctrl-C.
static bool is_cut_short(const Loop *loop) {
  return loop->closed || signals_interrupted() || input_close_is_waiting();
}

static void keep_pace(Loop *loop) {
  double period = loop->pace.fixed_step;
  if (period <= 0) period = platform_frame_period(loop->platform);
  if (loop->requests.paused || loop->requests.halted) period = USUAL_STEP;
  double end = timer_now() + pace_wait(&loop->pace, timer_now(), period);
  // In slices, because at a very low --fps one sleep would leave the user waiting.
  while (timer_now() < end && !is_cut_short(loop)) platform_sleep(fmin(end - timer_now(), 0.05));
}

static bool show_frame(Loop *loop, Error *error) {
  if (loop->options->headless) {
    gpu_finish(loop->gpu);
    return true;
  }
  if (!script_present(loop->script, error)) return false;
  platform_swap(loop->platform);
  return true;
}

static bool record_frame(Loop *loop, Error *error) {
  if (!loop->recorder) return true;
  if (loop->frames + 1 < loop->options->range.first) {
    recorder_skip(loop->recorder);
    return true;
  }
  Image picture = {0};
  bool recorded = script_read_picture(loop->script, &picture, error) &&
                  recorder_add(loop->recorder, &picture, error);
  image_free(&picture);
  return recorded;
}

// For each frame that the script has really run.
static bool end_frame(Loop *loop, Error *error) {
  loop->has_picture = true;
  return script_end_frame(loop->script, error) && write_stats(loop, error) &&
         record_frame(loop, error);
}

static bool run_frame(Loop *loop, Error *error) {
  bool windowed = !loop->options->headless;
  if ((windowed || loop->options->watch) && loop->pace.started > 0) keep_pace(loop);
  if (windowed && !read_window(loop, error)) return false;
  if (is_cut_short(loop)) return true;

  bool advanced = false;
  if (!script_frame(loop->script, pace_begin(&loop->pace, timer_now()), &advanced, error))
    return is_cut_short(loop); // then the error is only that it was interrupted
  if (!show_frame(loop, error) || !gpu_check(loop->gpu, error)) return false;
  if (advanced && !end_frame(loop, error)) return false;
  loop->frames += advanced || loop->requests.halted;
  return follow_requests(loop, error);
}

static bool is_over(const Loop *loop) {
  const Options *options = loop->options;
  uint64_t last = options->frames;
  if (last == 0) last = options->headless && !options->watch ? 1 : UINT64_MAX;
  return is_cut_short(loop) || loop->requests.quit || loop->frames >= last;
}

static bool save_picture(Loop *loop, const char *path, Error *error) {
  Image picture = {0};
  bool saved =
      script_read_picture(loop->script, &picture, error) && image_save_png(&picture, path, error);
  image_free(&picture);
  return saved;
}

static bool finish(Loop *loop, Error *error) {
  const char *screenshot = loop->options->screenshot;
  if (!screenshot) return true;
  if (loop->has_picture) return save_picture(loop, screenshot, error);
  // A script that gave up with a status of its own has said why.
  return loop->requests.status != 0 ||
         error_set(error, "cannot write %s: the run ended before its first frame", screenshot);
}

bool loop_run(const Options *options, Platform *platform, Gpu *gpu, int *status, Error *error) {
  Loop loop = {.options = options, .platform = platform, .gpu = gpu};
  bool good = start(&loop, error);
  while (good && !is_over(&loop)) good = run_frame(&loop, error);
  good = recorder_close(loop.recorder, good, error);
  good = good && finish(&loop, error);

  if (loop.stats && fclose(loop.stats) != 0 && good)
    good = paths_cannot_write(options->stats, error);
  script_close(loop.script);
  *status = loop.requests.halted ? EXIT_FAILURE : loop.requests.status;
  // Whatever else went wrong, a lost context is likely to be its cause.
  return gpu_check_context(gpu, error) && good && gpu_check(gpu, error);
}
