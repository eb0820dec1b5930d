#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

PRINTF_LIKE(2) static void append(Error *error, const char *format, ...) {
  size_t used = strlen(error->message);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(error->message + used, sizeof error->message - used, format, arguments);
  va_end(arguments);
}

// Each formats into a copy, because an argument may be the old message.
bool error_set(Error *error, const char *format, ...) {
  Error made = {0};
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(made.message, sizeof made.message, format, arguments);
  va_end(arguments);
  *error = made;
  return false;
}

bool error_at(Error *error, const char *file, long line, const char *format, ...) {
  char cause[sizeof error->message];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  error_set(error, "%s:%ld: %s", file, line, cause);
  error->located = true;
  return false;
}

bool error_prefix(Error *error, const char *format, ...) {
  if (error->located) return false;
  Error made = {0};
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(made.message, sizeof made.message, format, arguments);
  va_end(arguments);
  append(&made, "%s", error->message);
  *error = made;
  return false;
}
