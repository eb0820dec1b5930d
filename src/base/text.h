// A growing run of bytes that always ends in a NUL. A zeroed one is empty.
#pragma once

#include "base/error.h"

#include <stddef.h>

typedef struct Text {
  char *chars;
  size_t length, capacity;
} Text;

void text_append(Text *text, const char *chars, size_t length);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2); // appends
const char *text_string(const Text *text);                            // never NULL
void text_clear(Text *text);
void text_free(Text *text);

bool string_equal(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);
