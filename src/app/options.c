#include "app/options.h"

#include "app/examples.h"
#include "app/pace.h"
#include "base/memory.h"
#include "base/suggest.h"

#include <stdio.h>
#include <string.h>

enum { LARGEST_SIDE = 16384 }; // the texture size that OpenGL 4.5 promises
enum { LEAST_MEBIBYTES = 16, MOST_MEBIBYTES = 1 << 20 };

// Reads digits, and moves past them. False if there are none or they come to more than `most`.
static bool read_digits(const char **text, uint64_t most, uint64_t *number) {
  const char *start = *text;
  for (*number = 0; **text >= '0' && **text <= '9'; ++*text) {
    *number = *number * 10 + (uint64_t)(**text - '0');
    if (*number > most) return false;
  }
  return *text > start;
}

static bool read_flag(const char *text, void *field) {
  (void)text;
  *(bool *)field = true;
  return true;
}

static bool read_count(const char *text, void *field) {
  uint64_t *count = field;
  return read_digits(&text, UINT64_MAX / 16, count) && !*text && *count > 0;
}

static bool read_rate(const char *text, void *field) {
  char *end = NULL;
  double rate = strtod(text, &end);
  *(double *)field = rate;
  return !*end && rate >= 0.001 && rate <= 1e6;
}

static bool read_size(const char *text, void *field) {
  uint64_t width = 0;
  uint64_t height = 0;
  if (!read_digits(&text, LARGEST_SIDE, &width) || (*text != 'x' && *text != 'X')) return false;
  text++;
  if (!read_digits(&text, LARGEST_SIDE, &height) || *text) return false;
  *(Size *)field = (Size){(int)width, (int)height};
  return width > 0 && height > 0;
}

static bool read_seed(const char *text, void *field) {
  uint64_t value = 0;
  if (!read_digits(&text, UINT32_MAX, &value) || *text) return false;
  *(struct Seed *)field = (struct Seed){.given = true, .value = (uint32_t)value};
  return true;
}

static bool read_timeout(const char *text, void *field) {
  char *end = NULL;
  double seconds = strtod(text, &end);
  *(struct Timeout *)field = (struct Timeout){.given = true, .seconds = seconds};
  return end > text && !*end && seconds >= 0 && seconds <= 1e9;
}

static bool read_mebibytes(const char *text, void *field) {
  uint64_t mebibytes = 0;
  bool read = read_digits(&text, MOST_MEBIBYTES, &mebibytes) && !*text;
  *(size_t *)field = mebibytes << 20;
  return read && mebibytes >= LEAST_MEBIBYTES;
}

static bool read_setting(const char *text, void *field) {
  const char **settings = field;
  size_t taken = 0;
  while (settings[taken]) taken++;
  if (taken == MOST_SETTINGS || text[0] == '=' || !strchr(text, '=')) return false;
  settings[taken] = text;
  return true;
}

static bool read_path(const char *text, void *field) {
  *(const char **)field = text;
  return text[0] != '\0';
}

static bool read_record(const char *text, void *field) {
  return record_name_parse(field, text);
}

static bool read_range(const char *text, void *field) {
  FrameRange *range = field;
  if (!read_digits(&text, INT32_MAX, &range->first)) return false;
  range->last = range->first;
  if (*text == '-' && !read_count(text + 1, &range->last)) return false;
  return (*text == '-' || !*text) && range->first > 0 && range->last >= range->first;
}

static bool read_factor(const char *text, void *field) {
  *(int *)field = text[0] - '0';
  return text[0] >= '1' && text[0] <= '8' && !text[1];
}

static bool read_raster(const char *text, void *field) {
  *(const char **)field = text;
  return string_equal(text, "auto") || string_equal(text, "triangles");
}

typedef struct ValueType {
  const char *placeholder; // in the help; NULL if the option takes no value
  const char *wanted;      // in an error
  bool (*read)(const char *text, void *field);
} ValueType;

static const ValueType flag = {NULL, NULL, read_flag};
static const ValueType count = {"N", "a whole number above 0", read_count};
static const ValueType rate = {"N", "a number from 0.001 to 1000000", read_rate};
static const ValueType size = {"WxH", "a size such as 1280x720, each side 1 to 16384", read_size};
static const ValueType seed = {"N", "a whole number from 0 to 4294967295", read_seed};
static const ValueType timeout = {"S", "a number of seconds, or 0 for no limit", read_timeout};
static const ValueType memory = {"MIB", "a number of MiB from 16 to 1048576", read_mebibytes};
static const ValueType setting = {"NAME=VALUE", "NAME=VALUE (at most 256 times)", read_setting};
static const ValueType path = {"FILE", "the name of a file", read_path};
static const ValueType record = {
    "FILE", "a name that ends in .mp4, .webm or .gif, or one such as out/%04d.png", read_record};
static const ValueType range = {"A-B", "frames such as 101-200, counted from 1", read_range};
static const ValueType factor = {"N", "a whole number from 1 to 8", read_factor};
static const ValueType raster = {"MODE", "auto or triangles", read_raster};

typedef struct Option {
  const char *name;
  const char *help;
  const ValueType *type; // NULL for an option that chooses a command
  size_t field;
  Command command;
} Option;

#define SETS(type, field) &(type), offsetof(Options, field)

static const Option table[] = {
    {"--headless", "need no display; one frame of 1/60 s unless told otherwise",
     SETS(flag, headless)},
    {"--frames", "stop after N frames", SETS(count, frames)},
    {"--fps", "a fixed step of 1/N s", SETS(rate, fps)},
    {"--size", "override the script's size (default 900x700)", SETS(size, size)},
    {"--seed", "seed math.random and random() in kernels (headless default: 0)", SETS(seed, seed)},
    {"--screenshot", "write the last frame as a PNG", SETS(path, screenshot)},
    {"--record", "write every frame: out/%04d.png, or an .mp4, .webm or .gif",
     SETS(record, record)},
    {"--range", "record only these frames, and stop after them", SETS(range, range)},
    {"--supersample", "render N times as wide and as high, and average", SETS(factor, supersample)},
    {"--transparent", "leave the background out of PNGs", SETS(flag, transparent)},
    {"--stats", "write a line of JSON for each frame", SETS(path, stats)},
    {"--time-passes", "add the time of each pass to the statistics; this slows the frame",
     SETS(flag, time_passes)},
    {"--watch", "reload on save: on in a window; headless, it also paces frames to the clock",
     SETS(flag, watch)},
    {"--no-watch", "in a window: do not reload, and end the run at an error", SETS(flag, no_watch)},
    {"--timeout", "stop Lua that runs for S seconds on end (default 5, set-up 20; 0: never)",
     SETS(timeout, timeout)},
    {"--set", "set a tweakable value; may be repeated", SETS(setting, settings)},
    {"--raster", "auto (default), or triangles: never use the compute rasteriser",
     SETS(raster, raster)},
    {"--safe", "for someone else's script: no processes, native modules, bytecode or stray files",
     SETS(flag, safe)},
    {"--memory", "the most that Lua, images and meshes may take (default 4096)",
     SETS(memory, memory)},
    {"--gpu-memory", "the most that buffers and textures may take (default 8192)",
     SETS(memory, gpu_memory)},
    {"--info", "describe the OpenGL driver and its limits", .command = COMMAND_INFO},
    {"--version", "print the version", .command = COMMAND_VERSION},
    {"--help", "print this text", .command = COMMAND_HELP},
};

static const Option *find_option(const char *word, Error *error) {
  char name[64];
  snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
  const char *wanted = string_equal(name, "-h") ? "--help" : name;
  Suggestion suggestion = {.wrong = name};
  for (size_t i = 0; i < COUNT_OF(table); i++) {
    if (string_equal(wanted, table[i].name)) return &table[i];
    suggestion_offer(&suggestion, table[i].name);
  }
  suggestion_fail(&suggestion, "option", error);
  return NULL;
}

// Takes "--name", "--name=value" or "--name value", and leaves `*word` on the last word taken.
static bool take_option(Options *options, const char *const **word, Error *error) {
  const Option *option = find_option(**word, error);
  if (!option) return false;
  const ValueType *type = option->type;
  const char *equals = strchr(**word, '=');
  const char *value = equals ? equals + 1 : NULL;
  if (!type || !type->placeholder) {
    if (value) return error_set(error, "%s takes no value", option->name);
  } else if (!value) {
    value = *++*word;
    if (!value || string_starts_with(value, "--"))
      return error_set(error, "%s needs %s", option->name, type->wanted);
  }

  if (!type)
    options->command = option->command;
  else if (!type->read(value, (char *)options + option->field))
    return error_set(error, "%s needs %s, not '%s'", option->name, type->wanted, value);
  return true;
}

static bool take_script(Options *options, const char *word, Error *error) {
  if (options->script)
    return error_set(error, "unexpected '%s' after the script %s; its arguments go after --", word,
                     options->script);
  options->script = word;
  return true;
}

static bool take_new(Options *options, const char *const *words, Error *error) {
  options->command = COMMAND_NEW;
  options->script = words[0];
  if (!words[0] || !words[0][0] || words[0][0] == '-' || (words[1] && words[2]))
    return error_set(error, "new needs the name of one file to write, as in: mote new sketch.lua");
  return !words[1] || (options->example = example_find(words[1], error));
}

static bool settle_example(Options *options, Error *error) {
  if (options->command != COMMAND_RUN) return true;
  if (!options->script) return options->command = COMMAND_LIST_EXAMPLES, true;
  options->example = example_find(options->script, error);
  if (options->example) options->script = options->example->name;
  return options->example != NULL;
}

static bool settle_recording(Options *options, Error *error) {
  FrameRange *frames = &options->range;
  if (!options->record.kind) return !frames->first || error_set(error, "--range needs --record");
  if (options->watch) return error_set(error, "--watch and --record cannot both be given");
  if (options->transparent && options->record.kind != RECORD_PNG)
    return error_set(error, "--transparent needs PNGs, as in: --record out/%%04d.png");
  if (options->frames && options->frames < frames->first)
    return error_set(error, "--frames ends the run before --range begins");
  if (frames->last && (!options->frames || options->frames > frames->last))
    options->frames = frames->last;
  if (options->headless && !options->frames) options->frames = 1;
  *frames = (FrameRange){frames->first ? frames->first : 1, options->frames};
  if (options->fps <= 0) options->fps = 1 / USUAL_STEP;
  options->no_watch = true;
  return true;
}

bool options_parse(Options *options, const char *const *words, Error *error) {
  *options = (Options){
      .raster = "auto", .supersample = 1, .memory = (size_t)4 << 30, .gpu_memory = (size_t)8 << 30};
  if (*words && string_equal(*words, "test")) {
    options->command = COMMAND_TEST;
    options->headless = true;
    options->arguments = words + 1;
    return true;
  }
  if (*words && string_equal(*words, "new")) return take_new(options, words + 1, error);
  bool is_example = *words && string_equal(*words, "examples");
  for (words += is_example; *words && !string_equal(*words, "--"); words++) {
    bool taken =
        **words == '-' ? take_option(options, &words, error) : take_script(options, *words, error);
    if (!taken) return false;
  }
  options->arguments = *words ? words + 1 : words;
  if (options->watch && options->no_watch)
    return error_set(error, "--watch and --no-watch cannot both be given");
  if (!settle_recording(options, error) || (is_example && !settle_example(options, error)))
    return false;
  options->watch |= !options->headless && !options->no_watch;
  return options->command != COMMAND_RUN || options->script || error_set(error, "no script to run");
}

void options_describe(Text *help) {
  text_format(help,
              "usage: mote SCRIPT [options] [-- ARGS]   run a Lua script; it finds ARGS in arg\n"
              "       mote FILE [options]               view a model or a cloud of points\n"
              "       mote test [PATH...]               run *_test.lua; see mote test --help\n"
              "       mote examples [NAME [options]]    list the examples, or run one\n"
              "       mote new FILE [EXAMPLE]           write a script to start from\n\n");
  for (size_t i = 0; i < COUNT_OF(table); i++) {
    const Option *option = &table[i];
    const char *value = option->type && option->type->placeholder ? option->type->placeholder : "";
    text_format(help, "  %s %-*s%s\n", option->name, 18 - (int)strlen(option->name), value,
                option->help);
  }
  text_format(help,
              "\nExit status: 0; 1 for a script error or a failed test; 2 for a wrong call.\n");
}
