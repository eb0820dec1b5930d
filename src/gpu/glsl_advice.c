#include "gpu/glsl_advice.h"

#include "base/embedded.h"

#include <stdio.h>
#include <string.h>

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
#define SHADERS "shaders/"

static const struct {
  const char *wrong, *right;
} habits[] = {{"time", "clock.time"}, {"iTime", "clock.time"},    {"u_time", "clock.time"},
              {"dt", "clock.dt"},     {"iTimeDelta", "clock.dt"}, {"iFrame", "clock.frame"}};

static bool declares(const Glsl *glsl, const char *name) {
  array_each (const Declaration, declaration, &glsl->declarations)
    if (string_equal(declaration->name, name)) return true;
  return false;
}

// The part of the library whose own text has the function, and not one that only includes that.
static const char *find_include(GlslLibrary *library, const char *name) {
  for (const EmbeddedFile *file = embedded_files; file->name; file++) {
    if (!string_starts_with(file->name, SHADERS "mote/")) continue;
    const char *include = file->name + strlen(SHADERS);
    const Glsl *glsl = glsl_embedded(library, include, &(Error){0});
    const Declaration *function = glsl_find(glsl, name, DECLARES_FUNCTION);
    if (function && strstr(glsl_passage_at(glsl, function->offset)->file, include)) return include;
  }
  return NULL;
}

static void advise_on_name(const Glsl *own, const char *name, Text *advice) {
  if (declares(own, name)) return;
  for (size_t i = 0; i < COUNT_OF(habits); i++)
    if (string_equal(name, habits[i].wrong))
      text_format(advice, "did you mean %s?", habits[i].right);
  const char *include = find_include(own->library, name);
  if (include) text_format(advice, "it needs #include \"%s\"", include);
}

// Every driver quotes the name that it does not know, and quotes it first.
static void find_advice(const Glsl *own, const char *cause, Text *advice) {
  const char *source = text_string(&own->text);
  if (glsl_mentions(own, "for_neighbors") && !strstr(source, "#define for_neighbors") &&
      !declares(own, "for_neighbors")) {
    text_format(advice, "for_neighbors needs mote.neighbor_kernel");
    return;
  }
  const char *quote = strpbrk(cause, "`'\"");
  if (!quote) return;
  char name[64];
  snprintf(name, sizeof name, "%.*s", (int)strspn(quote + 1, NAME_CHARACTERS), quote + 1);
  if (name[0]) advise_on_name(own, name, advice);
}

void glsl_advise(const Glsl *own, Error *error) {
  const char *cause = strstr(error->message, "GLSL error: ");
  if (!own || !cause) return;
  Text advice = {0};
  find_advice(own, cause, &advice);
  size_t length = strlen(error->message);
  if (advice.length)
    snprintf(error->message + length, sizeof error->message - length, "; %s", advice.chars);
  text_free(&advice);
}
