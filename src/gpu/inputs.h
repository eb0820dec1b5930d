// What a linked program takes, found by asking the driver, and what the current call gives it.
#pragma once

#include "gpu/program.h"

typedef enum InputKind {
  INPUT_VALUE,
  INPUT_STORAGE,
  INPUT_UNIFORM_BLOCK,
  INPUT_TEXELS, // a buffer, read through a sampler
  INPUT_SAMPLER,
  INPUT_IMAGE,
  INPUT_VERTEX,
} InputKind;

typedef struct GlslType {
  uint32_t gl_type;
  const char *name;
  InputKind kind;
  ElementType scalar; // float, int or uint; a bool is an int
  uint8_t rows, columns;
  TextureKind texture;
} GlslType;

typedef struct Input {
  char *name;
  InputKind kind;
  const GlslType *type; // of a storage block, only if it is one plain array
  int32_t slot;         // its location, binding or unit
  bool writes;
  size_t count;          // values: array elements that the compiler kept
  size_t declared_count; // values: all of them, or 0 if that is not known
  size_t first_word;     // values: where they are in the program's three copies
  size_t least_bytes;    // blocks
  size_t stride;         // storage blocks that have a type
  char *image_format;    // may be NULL

  // Bound for this call.
  VertexSource source;
  Texture *texture;
} Input;

struct Program {
  Gpu *gpu;
  uint32_t name;
  Text key;
  uint64_t key_hash;
  uint64_t own_hashes[2]; // 0 for a stage without code of the user's
  bool used_by_load, used_by_good_load;
  uint32_t group_size[3];
  Array(Input) inputs;
  size_t word_count;
  Word *defaults, *staged, *uploaded;
};

// `sources` is the GLSL of every stage; some may be NULL.
bool inputs_reflect(Program *program, const Glsl *const sources[4], Error *error);
void inputs_free(Program *program);
// Anything but a vertex input.
Input *inputs_find(Program *program, const char *name);

static inline size_t input_words(const Input *input) {
  return input->count * input->type->rows * input->type->columns;
}
