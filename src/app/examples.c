#include "app/examples.h"

#include "base/suggest.h"

#include <stdio.h>
#include <string.h>

#define FOLDER "examples/"

enum { NAME_WIDTH = 17, LINE_WIDTH = 100 };

typedef struct Name {
  char chars[64];
} Name;

static Name without_extension(const char *file) {
  size_t length = strlen(file);
  if (length > 4 && string_equal(file + length - 4, ".lua")) length -= 4;
  Name name;
  snprintf(name.chars, sizeof name.chars, "%.*s", (int)length, file);
  return name;
}

const EmbeddedFile *example_find(const char *name, Error *error) {
  Name wanted = without_extension(name);
  Suggestion suggestion = {.wrong = wanted.chars};
  for (const EmbeddedFile *file = embedded_files; file->name; file++) {
    if (!string_starts_with(file->name, FOLDER)) continue;
    Name own = without_extension(file->name + strlen(FOLDER));
    if (string_equal(own.chars, wanted.chars)) return file;
    suggestion_offer(&suggestion, own.chars);
  }
  suggestion_fail(&suggestion, "example", error);
  return NULL;
}

static void append_first_sentence(Text *list, const char *script) {
  Text comment = {0};
  while (string_starts_with(script, "-- ")) {
    size_t length = strcspn(script, "\n");
    text_format(&comment, "%.*s ", (int)length - 3, script + 3);
    script += length + (script[length] == '\n');
  }
  const char *words = text_string(&comment);
  const char *stop = strstr(words, ". ");
  size_t length = stop ? (size_t)(stop - words) : comment.length;
  bool is_cut = length > LINE_WIDTH - NAME_WIDTH;
  if (is_cut) length = LINE_WIDTH - NAME_WIDTH - 3;
  while (is_cut && length > 0 && words[length] != ' ') length--;
  text_format(list, "%.*s%s\n", (int)length, words, is_cut ? "..." : "");
  text_free(&comment);
}

void examples_list(Text *list) {
  for (const EmbeddedFile *file = embedded_files; file->name; file++) {
    if (!string_starts_with(file->name, FOLDER)) continue;
    text_format(list, "%-*s", NAME_WIDTH, without_extension(file->name + strlen(FOLDER)).chars);
    append_first_sentence(list, file->start);
  }
}
