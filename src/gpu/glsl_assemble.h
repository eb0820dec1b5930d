// Puts one shader's text together: the version, the defines, mote's code, then the user's.
// The user's comes last, so that its macros and globals cannot disturb mote's.
#pragma once

#include "gpu/glsl.h"

typedef struct Assembly {
  Text text;
  const Glsl *parts[2];
  long first_lines[2];
} Assembly;

// `own` may be NULL. Names of mote's that it also declares are renamed, so that the user's win.
// The caller frees the text.
Assembly glsl_assemble(const char *defines, const Glsl *builtin, const Glsl *own);
// Turns the first error in a driver's log into one at the user's file and line.
bool glsl_explain_log(const Assembly *assembly, const char *log, Error *error);
