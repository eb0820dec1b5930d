// The command line. Parsing reads nothing but its arguments, and Options points into them.
#pragma once

#include "app/record.h"
#include "base/embedded.h"
#include "base/text.h"

#include <stdint.h>

typedef enum Command {
  COMMAND_RUN,
  COMMAND_TEST,
  COMMAND_NEW,
  COMMAND_LIST_EXAMPLES,
  COMMAND_HELP,
  COMMAND_VERSION,
  COMMAND_INFO
} Command;

typedef struct Size {
  int width, height;
} Size;

enum { MOST_SETTINGS = 256 };

// Zero or NULL stands for an option that was not given.
typedef struct Options {
  Command command;
  const char *script;
  const EmbeddedFile *example;  // to run, and then `script` is only its name; or to copy
  const char *const *arguments; // for the script or the test runner; ends in NULL
  bool headless;
  bool watch, no_watch; // once parsed, `watch` has the answer
  struct Timeout {
    bool given;
    double seconds; // 0 is no limit
  } timeout;
  const char *settings[MOST_SETTINGS + 1]; // each "name=value"; ends in NULL
  uint64_t frames;
  double fps;
  Size size;
  struct Seed {
    bool given;
    uint32_t value;
  } seed;
  const char *screenshot, *stats;
  RecordName record;
  FrameRange range; // once parsed, it is what will be recorded, and `frames` ends with it
  int supersample;  // at least 1
  bool transparent;
  bool time_passes;
  bool safe;
  size_t memory, gpu_memory; // limits in bytes; never 0
  const char *raster;        // never NULL
} Options;

// `words` follow the program's name, and end in NULL.
bool options_parse(Options *options, const char *const *words, Error *error);
void options_describe(Text *help);
