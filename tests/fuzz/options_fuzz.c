// A command line, with a word on each line.
#include "app/options.h"
#include "base/array.h"
#include "fuzz.h"

#include <string.h>

static void check(const Options *options) {
  REQUIRE(options->command != COMMAND_RUN || options->script);
  REQUIRE(options->size.width >= 0 && options->size.height >= 0 && options->supersample >= 1);
  REQUIRE(options->fps >= 0 && options->timeout.seconds >= 0);
  REQUIRE(options->memory > 0 && options->gpu_memory > 0 && !options->settings[MOST_SETTINGS]);
  if (!options->record.kind) return;
  Text name = {0};
  record_name_path(&options->record, options->range.first, &name);
  REQUIRE(name.length > 0);
  text_free(&name);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
  Text input = {0};
  text_append(&input, (const char *)bytes, count);
  Array(char *) words = {0};
  for (const char *at = text_string(&input); *at; at += *at == '\n') {
    size_t length = strcspn(at, "\n");
    // Each in a block of its own, so that the sanitizer sees a read past its end.
    array_push(&words, strndup(at, length));
    at += length;
  }
  array_push(&words, NULL);

  Options options;
  Error error = {0};
  if (options_parse(&options, (const char *const *)words.items, &error))
    check(&options);
  else
    REQUIRE(error.message[0]);
  array_each (char *, word, &words) free(*word);
  array_free(&words);
  text_free(&input);
  return 0;
}
