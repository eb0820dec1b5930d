#include "base/text.h"

#include "base/array.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static char *extend(Text *text, size_t length) {
  text->chars = array_grow(text->chars, &text->capacity, text->length + length + 1, 1);
  char *end = text->chars + text->length;
  text->length += length;
  end[length] = '\0';
  return end;
}

void text_append(Text *text, const char *chars, size_t length) {
  char *end = extend(text, length);
  if (length) memcpy(end, chars, length);
}

void text_format(Text *text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int length = vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  if (length < 0) return;
  va_start(arguments, format);
  vsnprintf(extend(text, (size_t)length), (size_t)length + 1, format, arguments);
  va_end(arguments);
}

const char *text_string(const Text *text) {
  return text->chars ? text->chars : "";
}

void text_clear(Text *text) {
  text->length = 0;
  if (text->chars) text->chars[0] = '\0';
}

void text_free(Text *text) {
  free(text->chars);
  *text = (Text){0};
}

bool string_equal(const char *a, const char *b) {
  return strcmp(a, b) == 0;
}

bool string_starts_with(const char *string, const char *prefix) {
  return strncmp(string, prefix, strlen(prefix)) == 0;
}
