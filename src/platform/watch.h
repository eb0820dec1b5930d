// Notices when files are saved. It asks after each by its path, rather than wait to be told, so it
// is the same however an editor saves, through links, and on network and container mounts.
#pragma once

#include "base/array.h"

// A save is over when no file has changed for this long...
#define WATCH_QUIET_SECONDS 0.015
// ...and none has been left empty or missing. After this long it is taken as it is.
#define WATCH_PATIENCE_SECONDS 1.0

typedef enum WatchState { WATCH_STILL, WATCH_SAVING, WATCH_SAVED } WatchState;

// Zeroed, it watches nothing.
typedef struct Watch {
  Array(struct WatchedFile) files;
  WatchState state;
  double first_change, last_change;
} Watch;

// Call it before reading the file, which need not exist.
void watch_add(Watch *watch, const char *path);
// For a file that we write ourselves: its changes are not saves.
void watch_ignore(Watch *watch, const char *path);

// `now` is in seconds. WATCH_SAVED stays until watch_begin_load.
WatchState watch_poll(Watch *watch, double now);

// The second forgets the files that have not been named since the first.
void watch_begin_load(Watch *watch);
void watch_forget_unused(Watch *watch);
void watch_free(Watch *watch);
