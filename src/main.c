// From the command line to an exit status.
#include "app/examples.h"
#include "app/loop.h"
#include "app/options.h"
#include "app/paths.h"
#include "app/starter.h"
#include "platform/signals.h"

#include <stdio.h>
#include <stdlib.h>

enum { EXIT_WRONG_CALL = 2 };

static int report(const Error *error, int status) {
  fflush(stdout);
  fprintf(stderr, "%s%s\n", error->located ? "" : "mote: ", error->message);
  return status;
}

static int print_and_free(Text *text) {
  fputs(text_string(text), stdout);
  text_free(text);
  return EXIT_SUCCESS;
}

// An empty variable, or 0, counts as not set.
static const char *setting(const char *variable) {
  const char *value = getenv(variable);
  return value && value[0] && !string_equal(value, "0") ? value : NULL;
}

static Platform *open_platform(const Options *options, bool debug, Error *error) {
  PlatformOptions wanted = {.headless = options->headless, .debug = debug};
  Platform *platform = platform_open(wanted, error);
  if (platform || options->command != COMMAND_INFO || wanted.headless) return platform;
  wanted.headless = true;
  return platform_open(wanted, error);
}

static int run_with_gpu(const Options *options) {
  GpuOptions gpu_options = {.debug = options->command == COMMAND_TEST || setting("MOTE_GL_DEBUG"),
                            .shader_folder = setting("MOTE_DUMP_SHADERS"),
                            .most_bytes = options->gpu_memory};
  Error error;
  Platform *platform = open_platform(options, gpu_options.debug, &error);
  Gpu *gpu = platform ? gpu_create(gpu_options, &error) : NULL;
  int status = EXIT_SUCCESS;
  if (gpu && options->command == COMMAND_INFO) {
    Text description = {0};
    text_format(&description, "mote %s\n", MOTE_VERSION);
    gpu_describe(gpu, &description);
    status = print_and_free(&description);
  } else if (!gpu || !loop_run(options, platform, gpu, &status, &error)) {
    status = report(&error, EXIT_FAILURE);
  }
  if (gpu) gpu_destroy(gpu);
  platform_close(platform);
  return status;
}

static int run_script(const Options *options) {
  Error error;
  if (!paths_check(options, &error)) return report(&error, EXIT_WRONG_CALL);
  if (options->safe && !freopen("/dev/null", "r", stdin)) fclose(stdin);
  signals_catch_interrupts();
  int status = run_with_gpu(options);
  signals_pass_on_interrupt();
  return status;
}

static int write_starter(const Options *options) {
  const char *path = options->script;
  Error error;
  if (!starter_write(path, options->example, &error)) return report(&error, EXIT_WRONG_CALL);
  printf("wrote %s; run it with: mote %s\n", path, path);
  if (!starter_set_up_editor(path, &error)) return report(&error, EXIT_FAILURE);
  puts(".mote/ and .luarc.json, beside it, describe mote to the Lua language server");
  return EXIT_SUCCESS;
}

int main(int count, char **words) {
  setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
  Options options;
  Error error;
  if (!options_parse(&options, (const char *const *)words + (count > 0), &error)) {
    report(&error, EXIT_WRONG_CALL);
    fputs("usage: mote SCRIPT [options] [-- ARGS]; mote --help says more\n", stderr);
    return EXIT_WRONG_CALL;
  }

  Text text = {0};
  switch (options.command) {
  case COMMAND_HELP: options_describe(&text); return print_and_free(&text);
  case COMMAND_VERSION: puts("mote " MOTE_VERSION); return EXIT_SUCCESS;
  case COMMAND_LIST_EXAMPLES: examples_list(&text); return print_and_free(&text);
  case COMMAND_NEW: return write_starter(&options);
  case COMMAND_RUN: return run_script(&options);
  default: return run_with_gpu(&options);
  }
}
