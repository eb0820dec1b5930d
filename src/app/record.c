#include "app/record.h"

#include "app/record_progress.h"
#include "app/record_stills.h"
#include "app/record_video.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/save.h"
#include "base/timer.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct Recorder {
  RecordName name;
  FrameRange range;
  Video video;
  Stills stills;
  Progress lead_in, progress;
  double started;
};

enum { LEAST_ROOM = 16 << 10 };

void recorder_prepare_path(const RecordName *name, uint64_t first_frame, Text *path) {
  record_name_path(name, first_frame, path);
  if (name->kind != RECORD_PNG) return;
  Text folder = {0};
  path_folder(&folder, name->text);
  mkdir(text_string(&folder), 0777); // if this fails, so does the check of `path`, which says why
  text_free(&folder);
}

// Asking for the room finds a quota as well as a full disk.
static bool check_room(const RecordName *name, uint64_t first_frame, Error *error) {
  Text path = {0};
  record_name_path(name, first_frame, &path);
  struct stat status;
  bool is_special = stat(path.chars, &status) == 0 && !S_ISREG(status.st_mode);
  Save trial = {0};
  bool good = is_special || save_begin(&trial, path.chars, error);
  int failure = trial.stream ? posix_fallocate(fileno(trial.stream), 0, LEAST_ROOM) : 0;
  if (failure == ENOSPC || failure == EDQUOT || failure == EFBIG)
    good = error_set(error, "cannot write %s: %s", path.chars, strerror(failure));
  save_abandon(&trial);
  text_free(&path);
  return good;
}

Recorder *recorder_open(const RecordName *name, FrameRange range, double rate, Error *error) {
  Video video = {*name, rate};
  if (!check_room(name, range.first, error)) return NULL;
  if (name->kind != RECORD_PNG && !video_rehearse(&video, error)) return NULL;
  if (name->kind == RECORD_GIF && rate > GIF_FASTEST_RATE)
    fprintf(stderr, "a GIF plays %d frames a second at most: this one will be slow; see --fps\n",
            GIF_FASTEST_RATE);

  bool is_terminal = isatty(STDERR_FILENO);
  uint64_t total = range.last ? range.last - range.first + 1 : 0;
  Recorder *recorder = memory_new(sizeof *recorder);
  *recorder = (Recorder){.name = *name,
                         .range = range,
                         .video = video,
                         .lead_in = {stderr, is_terminal, "running up", range.first - 1},
                         .progress = {stderr, is_terminal, "recording", total},
                         .started = timer_now()};
  return recorder;
}

void recorder_skip(Recorder *recorder) {
  progress_step(&recorder->lead_in, timer_now());
}

static bool add_still(Recorder *recorder, Image *frame, Error *error) {
  Text path = {0};
  record_name_path(&recorder->name, recorder->range.first + recorder->progress.done, &path);
  bool added = stills_add(&recorder->stills, frame, path.chars, error);
  text_free(&path);
  return added;
}

bool recorder_add(Recorder *recorder, Image *frame, Error *error) {
  bool added = recorder->name.kind == RECORD_PNG ? add_still(recorder, frame, error)
                                                 : video_add(&recorder->video, frame, error);
  if (added) progress_step(&recorder->progress, timer_now());
  return added;
}

static bool sum_up(const Recorder *recorder, Error *error) {
  uint64_t count = recorder->progress.done;
  if (count == 0)
    return error_set(error, "nothing was written to %s: the run ended before frame %" PRIu64,
                     recorder->name.text, recorder->range.first);
  fprintf(stderr, "wrote %" PRIu64 " frame%s to %s in %.1f s\n", count, count == 1 ? "" : "s",
          recorder->name.text, timer_now() - recorder->started);
  return true;
}

bool recorder_close(Recorder *recorder, bool all_well, Error *error) {
  if (!recorder) return all_well;
  Error own;
  bool finished = stills_finish(&recorder->stills, &own) && video_finish(&recorder->video, &own);
  progress_clear(recorder->progress.done ? &recorder->progress : &recorder->lead_in);
  if (all_well && !finished) *error = own;
  bool good = all_well && finished && sum_up(recorder, error);
  free(recorder);
  return good;
}
