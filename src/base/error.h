// A function that can fail takes an Error last, returns false or NULL, and frees what it took.
#pragma once

#include <stdbool.h>

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

typedef struct Error {
  char message[2048];
  bool located; // the message starts with its own "file:line: "
} Error;

// All return false, so that a check reads `if (bad) return error_set(...)`.
bool error_set(Error *error, const char *format, ...) PRINTF_LIKE(2);
bool error_at(Error *error, const char *file, long line, const char *format, ...) PRINTF_LIKE(4);
// Puts context before a message that has no location.
bool error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);
