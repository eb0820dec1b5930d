#include "gpu/uniforms.h"

#include "base/suggest.h"
#include "gpu/inputs.h"

#include <string.h>

static void free_uniform(Uniform *uniform) {
  free(uniform->name);
  free(uniform->numbers);
  object_release(uniform->buffer);
  object_release(uniform->texture);
}

void uniforms_put(Uniforms *uniforms, const Uniform *uniform) {
  Uniform copy = *uniform;
  copy.name = string_copy(uniform->name);
  copy.numbers = memory_copy(uniform->numbers, uniform->count * sizeof(double));
  object_retain(copy.buffer);
  object_retain(copy.texture);

  size_t at = 0;
  while (at < uniforms->count && strcmp(uniforms->items[at].name, copy.name) < 0) at++;
  if (at < uniforms->count && string_equal(uniforms->items[at].name, copy.name)) {
    free_uniform(&uniforms->items[at]);
  } else {
    array_reserve(uniforms, uniforms->count + 1);
    size_t later = uniforms->count++ - at;
    memmove(uniforms->items + at + 1, uniforms->items + at, later * sizeof copy);
  }
  memcpy(uniforms->items + at, &copy, sizeof copy);
}

void uniforms_put_all(Uniforms *uniforms, const Uniforms *others) {
  array_each (const Uniform, uniform, others) uniforms_put(uniforms, uniform);
}

const Uniform *uniforms_find(const Uniforms *uniforms, const char *name) {
  array_each (const Uniform, uniform, uniforms)
    if (string_equal(uniform->name, name)) return uniform;
  return NULL;
}

bool uniforms_equal(const Uniforms *a, const Uniforms *b) {
  if (a->count != b->count) return false;
  for (size_t i = 0; i < a->count; i++) {
    const Uniform *x = &a->items[i];
    const Uniform *y = &b->items[i];
    if (!string_equal(x->name, y->name) || x->buffer != y->buffer || x->texture != y->texture ||
        x->count != y->count || memcmp(x->numbers, y->numbers, x->count * sizeof(double)) != 0)
      return false;
  }
  return true;
}

void uniforms_free(Uniforms *uniforms) {
  array_each (Uniform, uniform, uniforms) free_uniform(uniform);
  array_free(uniforms);
}

// "lights[1].color" belongs to the declaration "lights".
static bool declares(const Glsl *glsl, const char *name, Suggestion *suggestion) {
  if (!glsl) return false;
  size_t length = strcspn(name, "[.");
  array_each (const Declaration, declared, &glsl->declarations) {
    if (declared->kind != DECLARES_UNIFORM && declared->kind != DECLARES_STORAGE) continue;
    if (strncmp(declared->name, name, length) == 0 && !declared->name[length]) return true;
    if (suggestion) suggestion_offer(suggestion, declared->name);
  }
  return false;
}

bool uniforms_check_names(const Uniforms *uniforms, const Glsl *first, const Glsl *second,
                          Error *error) {
  array_each (const Uniform, uniform, uniforms) {
    if (declares(first, uniform->name, NULL) || declares(second, uniform->name, NULL)) continue;
    Suggestion suggestion = {.wrong = uniform->name};
    declares(first, uniform->name, &suggestion);
    declares(second, uniform->name, &suggestion);
    return suggestion_fail(&suggestion, "uniform", error);
  }
  return true;
}

void uniforms_drop_undeclared(Uniforms *uniforms, const Glsl *first, const Glsl *second) {
  size_t kept = 0;
  array_each (Uniform, uniform, uniforms) {
    if (declares(first, uniform->name, NULL) || declares(second, uniform->name, NULL))
      uniforms->items[kept++] = *uniform;
    else
      free_uniform(uniform);
  }
  uniforms->count = kept;
}

static bool check_layout(const Input *input, const Buffer *buffer, Error *error) {
  const GlslType *type = input->type;
  if (!type || input->stride == 0) return true;
  const char *held = element_type_names[buffer->type];
  bool same_scalar = (type->scalar == ELEMENT_FLOAT) == element_is_float(buffer->type);
  bool by_component = input->stride == sizeof(Word);
  bool by_element = input->stride == element_bytes(buffer->type);
  bool by_matrix = type->columns > 1 && type->rows != 3 && buffer->type != ELEMENT_VEC3;
  if (same_scalar && (by_component || by_element || by_matrix)) return true;
  if (type->rows == 3 && buffer->type == ELEMENT_VEC3)
    return error_set(error,
                     "the block declares '%s %s[]', whose stride is 16 bytes, but the buffer is "
                     "packed at 12; declare 'float %s[]' and index it by 3 * i",
                     type->name, input->name, input->name);
  if (type->rows == 1 && !by_component)
    return error_set(error, "the block of '%s' needs layout(std430)", input->name);
  return error_set(error, "the block declares '%s %s[]', but the buffer holds %s", type->name,
                   input->name, held);
}

// How many numbers stand for each of the input's vectors, if they are a shorthand; or else 0.
static size_t shorthand_width(const Uniform *uniform, const Input *input) {
  size_t rows = input->type->rows, width = uniform->width ? uniform->width : uniform->count;
  bool is_flat_array = !uniform->width && input_words(input) != rows;
  if (input->type->scalar != ELEMENT_FLOAT || input->type->columns > 1 || is_flat_array) return 0;
  bool even_scale = uniform->count == 1 && string_equal(uniform->name, "scale");
  bool lacks_alpha = width == 3 && rows == 4;
  bool spare_alpha = width == 4 && rows == 3;
  for (size_t i = 3; spare_alpha && !uniform->is_color && i < uniform->count; i += 4)
    spare_alpha = uniform->numbers[i] == 1;
  return even_scale || lacks_alpha || spare_alpha ? width : 0;
}

static bool check_count(const Uniform *uniform, const Input *input, Error *error) {
  size_t width = (size_t)input->type->rows * input->type->columns;
  bool is_array = input->count > 1 || input->declared_count > 0;
  bool right_width =
      !uniform->width || uniform->width == width || uniform->width == input->type->rows;
  if (!right_width || (is_array ? uniform->count % width != 0 : uniform->count != width))
    return error_set(error, "the uniform '%s' is a %s%s, but was given %zu number%s%s", input->name,
                     input->type->name, is_array ? " array" : "",
                     right_width ? uniform->count : uniform->width, uniform->count == 1 ? "" : "s",
                     right_width ? "" : " an element");
  if (input->declared_count && uniform->count / width > input->declared_count)
    return error_set(error, "the uniform '%s' holds %zu elements, but was given %zu", input->name,
                     input->declared_count, uniform->count / width);
  return true;
}

static bool stage_numbers(const Uniform *uniform, const Input *input, Word *words, Error *error) {
  size_t rows = input->type->rows, given = shorthand_width(uniform, input);
  Uniform whole = *uniform;
  if (given) whole = (Uniform){.count = uniform->count / given * rows, .width = rows};
  if (!check_count(&whole, input, error)) return false;
  for (size_t i = 0; i < input_words(input) && i < whole.count; i++) {
    size_t row = given == 1 ? 0 : i % rows;
    double number = !given        ? uniform->numbers[i]
                    : row < given ? uniform->numbers[i / rows * given + row]
                                  : 1;
    if (!word_from_number(&words[i], input->type->scalar, number))
      return error_set(error, "the uniform '%s' is a %s, which cannot hold %.14g", input->name,
                       input->type->name, number);
  }
  return true;
}

static const char *wanted_by(const Input *input) {
  if (input->kind == INPUT_VALUE) return "numbers";
  return input->kind == INPUT_SAMPLER || input->kind == INPUT_IMAGE ? "a texture" : "a buffer";
}

bool uniform_apply(const Uniform *uniform, Program *program, Error *error) {
  Input *input = inputs_find(program, uniform->name);
  if (!input) return true;
  const char *given = uniform->texture ? "a texture" : "numbers";
  if (uniform->buffer) given = "a buffer";
  if (!string_equal(given, wanted_by(input)))
    return error_set(error, "the uniform '%s' takes %s, not %s", input->name, wanted_by(input),
                     given);
  if (input->kind == INPUT_VALUE)
    return stage_numbers(uniform, input, program->staged + input->first_word, error);
  input->texture = uniform->texture;
  program_bind_buffer(program, uniform->name, uniform->buffer);
  return !uniform->buffer || check_layout(input, uniform->buffer, error);
}

bool uniforms_apply(const Uniforms *uniforms, Program *program, Error *error) {
  array_each (const Uniform, uniform, uniforms)
    if (!uniform_apply(uniform, program, error)) return false;
  return true;
}
