// Values that a script gives to GLSL by name, kept until the program that takes them is known.
#pragma once

#include "gpu/program.h"

typedef struct Uniform {
  char *name;
  Buffer *buffer; // one of these three
  Texture *texture;
  double *numbers;
  size_t count;
  size_t width;  // if the numbers came as a list of vectors, the length of each; else 0
  bool is_color; // written as "#rrggbb[aa]"
} Uniform;

// In order of name. Zeroed, it is empty.
typedef Array(Uniform) Uniforms;

// Copies the name and numbers, and takes its own reference to a buffer or texture.
void uniforms_put(Uniforms *uniforms, const Uniform *uniform);
void uniforms_put_all(Uniforms *uniforms, const Uniforms *others);
const Uniform *uniforms_find(const Uniforms *uniforms, const char *name);
bool uniforms_equal(const Uniforms *a, const Uniforms *b);
void uniforms_free(Uniforms *uniforms);

// Fails on a name that neither piece of GLSL declares. Either may be NULL.
bool uniforms_check_names(const Uniforms *uniforms, const Glsl *first, const Glsl *second,
                          Error *error);
// Removes those.
void uniforms_drop_undeclared(Uniforms *uniforms, const Glsl *first, const Glsl *second);
// Stages them for the program's call. Fails on a value that does not fit its declaration.
bool uniforms_apply(const Uniforms *uniforms, Program *program, Error *error);
bool uniform_apply(const Uniform *uniform, Program *program, Error *error);
