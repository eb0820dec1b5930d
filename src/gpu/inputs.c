#include "gpu/inputs.h"

#include "gpu/device.h"

#include <string.h>

#define VALUE(gl, name, scalar, rows, columns)                                                     \
  { GL_##gl, name, INPUT_VALUE, ELEMENT_##scalar, rows, columns }
#define TEXTURE(gl, name, kind, scalar, shape)                                                     \
  { GL_##gl, name, INPUT_##kind, ELEMENT_##scalar, 1, 1, TEXTURE_##shape }

static const GlslType types[] = {
    VALUE(FLOAT, "float", FLOAT, 1, 1),
    VALUE(FLOAT_VEC2, "vec2", FLOAT, 2, 1),
    VALUE(FLOAT_VEC3, "vec3", FLOAT, 3, 1),
    VALUE(FLOAT_VEC4, "vec4", FLOAT, 4, 1),
    VALUE(INT, "int", INT, 1, 1),
    VALUE(INT_VEC2, "ivec2", INT, 2, 1),
    VALUE(INT_VEC3, "ivec3", INT, 3, 1),
    VALUE(INT_VEC4, "ivec4", INT, 4, 1),
    VALUE(UNSIGNED_INT, "uint", UINT, 1, 1),
    VALUE(UNSIGNED_INT_VEC2, "uvec2", UINT, 2, 1),
    VALUE(UNSIGNED_INT_VEC3, "uvec3", UINT, 3, 1),
    VALUE(UNSIGNED_INT_VEC4, "uvec4", UINT, 4, 1),
    VALUE(BOOL, "bool", INT, 1, 1),
    VALUE(BOOL_VEC2, "bvec2", INT, 2, 1),
    VALUE(BOOL_VEC3, "bvec3", INT, 3, 1),
    VALUE(BOOL_VEC4, "bvec4", INT, 4, 1),
    VALUE(FLOAT_MAT2, "mat2", FLOAT, 2, 2),
    VALUE(FLOAT_MAT3, "mat3", FLOAT, 3, 3),
    VALUE(FLOAT_MAT4, "mat4", FLOAT, 4, 4),
    TEXTURE(SAMPLER_BUFFER, "samplerBuffer", TEXELS, FLOAT, 2D),
    TEXTURE(INT_SAMPLER_BUFFER, "isamplerBuffer", TEXELS, INT, 2D),
    TEXTURE(UNSIGNED_INT_SAMPLER_BUFFER, "usamplerBuffer", TEXELS, UINT, 2D),
    TEXTURE(SAMPLER_2D, "sampler2D", SAMPLER, FLOAT, 2D),
    TEXTURE(SAMPLER_2D_ARRAY, "sampler2DArray", SAMPLER, FLOAT, ARRAY),
    TEXTURE(SAMPLER_3D, "sampler3D", SAMPLER, FLOAT, 3D),
    TEXTURE(UNSIGNED_INT_SAMPLER_2D, "usampler2D", SAMPLER, UINT, 2D),
    TEXTURE(UNSIGNED_INT_SAMPLER_2D_ARRAY, "usampler2DArray", SAMPLER, UINT, ARRAY),
    TEXTURE(UNSIGNED_INT_SAMPLER_3D, "usampler3D", SAMPLER, UINT, 3D),
    TEXTURE(IMAGE_2D, "image2D", IMAGE, FLOAT, 2D),
    TEXTURE(IMAGE_2D_ARRAY, "image2DArray", IMAGE, FLOAT, ARRAY),
    TEXTURE(IMAGE_3D, "image3D", IMAGE, FLOAT, 3D),
    TEXTURE(UNSIGNED_INT_IMAGE_2D, "uimage2D", IMAGE, UINT, 2D),
    TEXTURE(UNSIGNED_INT_IMAGE_2D_ARRAY, "uimage2DArray", IMAGE, UINT, ARRAY),
    TEXTURE(UNSIGNED_INT_IMAGE_3D, "uimage3D", IMAGE, UINT, 3D),
};

typedef struct Reflection {
  Program *program;
  const Glsl *const *sources;
  GLint next_slot[INPUT_VERTEX];
} Reflection;

// One entry in one of the driver's lists.
typedef struct Entry {
  GLuint program;
  GLenum list;
  GLuint index;
} Entry;

static GLint property(Entry entry, GLenum name) {
  GLint value = 0;
  glGetProgramResourceiv(entry.program, entry.list, entry.index, 1, &name, 1, NULL, &value);
  return value;
}

static char *entry_name(Entry entry) {
  GLint size = property(entry, GL_NAME_LENGTH);
  char *name = memory_new((size_t)size + 1);
  glGetProgramResourceName(entry.program, entry.list, entry.index, size, NULL, name);
  size_t length = strlen(name);
  if (length > 3 && string_equal(name + length - 3, "[0]")) name[length - 3] = '\0';
  return name;
}

static const GlslType *entry_type(Entry entry) {
  GLint type = property(entry, GL_TYPE);
  for (size_t i = 0; i < COUNT_OF(types); i++)
    if (types[i].gl_type == (uint32_t)type) return &types[i];
  return NULL;
}

static bool is_referenced(Entry entry) {
  return property(entry, GL_REFERENCED_BY_COMPUTE_SHADER) ||
         property(entry, GL_REFERENCED_BY_VERTEX_SHADER) ||
         property(entry, GL_REFERENCED_BY_FRAGMENT_SHADER);
}

// Adds what the source says. Under #if a name may be declared in several ways: any may write.
static void consult_source(const Reflection *reflection, Input *input, const char *block) {
  size_t matches = 0;
  for (size_t i = 0; i < 4; i++) {
    if (!reflection->sources[i]) continue;
    array_each (const Declaration, declared, &reflection->sources[i]->declarations) {
      if (declared->kind != (block ? DECLARES_STORAGE : DECLARES_UNIFORM)) continue;
      if (!string_equal(block ? block : input->name, block ? declared->block : declared->name))
        continue;
      bool first = matches++ == 0;
      input->writes = !declared->read_only || (!first && input->writes);
      input->declared_count = first ? declared->array_length : 0;
      free(input->image_format);
      input->image_format =
          first && declared->image_format ? string_copy(declared->image_format) : NULL;
      if (!block) continue;
      free(input->name);
      input->name = string_copy(declared->name);
    }
  }
}

static bool reflect_uniform(Reflection *reflection, Entry entry, Error *error) {
  if (property(entry, GL_BLOCK_INDEX) != -1) return true;
  Program *program = reflection->program;
  Input *input =
      array_push(&program->inputs, (Input){.name = entry_name(entry),
                                           .type = entry_type(entry),
                                           .slot = property(entry, GL_LOCATION),
                                           .count = (size_t)property(entry, GL_ARRAY_SIZE),
                                           .writes = true});
  if (!input->type || (input->type->kind != INPUT_VALUE && input->count > 1))
    return error_set(error, "the uniform '%s' has a type that a script cannot set", input->name);
  input->kind = input->type->kind;
  consult_source(reflection, input, NULL);
  input->writes &= input->kind == INPUT_IMAGE;

  if (input->kind == INPUT_VALUE) {
    input->first_word = program->word_count;
    program->word_count += input_words(input);
  } else {
    GLint unit = reflection->next_slot[input->kind == INPUT_IMAGE ? INPUT_IMAGE : INPUT_SAMPLER]++;
    glProgramUniform1i(program->name, input->slot, unit);
    input->slot = unit;
  }
  return true;
}

// Names a block after its last member, and notes the type of one that is a single plain array.
static void reflect_members(Entry block, const char *block_name, Input *input) {
  GLint count = property(block, GL_NUM_ACTIVE_VARIABLES);
  GLint *indices = memory_new((size_t)count * sizeof *indices);
  const GLenum active = GL_ACTIVE_VARIABLES;
  glGetProgramResourceiv(block.program, block.list, block.index, 1, &active, count, NULL, indices);
  Entry last = {block.program, GL_BUFFER_VARIABLE, (GLuint)indices[0]};
  for (GLint i = 1; i < count; i++) {
    Entry member = {block.program, GL_BUFFER_VARIABLE, (GLuint)indices[i]};
    if (property(member, GL_OFFSET) > property(last, GL_OFFSET)) last = member;
  }
  free(indices);

  char *full_name = entry_name(last);
  bool qualified =
      string_starts_with(full_name, block_name) && full_name[strlen(block_name)] == '.';
  input->name = string_copy(full_name + (qualified ? strlen(block_name) + 1 : 0));
  free(full_name);
  char *nested = strpbrk(input->name, "[.");
  if (nested) *nested = '\0';
  if (count > 1 || nested || property(last, GL_OFFSET) != 0) return;
  input->type = entry_type(last);
  input->stride = (size_t)property(last, GL_ARRAY_STRIDE);
}

static bool reflect_block(Reflection *reflection, Entry entry, Error *error) {
  (void)error;
  // Mesa calls a block unreferenced if only its unsized array is used, so every storage block
  // counts.
  bool storage = entry.list == GL_SHADER_STORAGE_BLOCK;
  if (!storage && !is_referenced(entry)) return true;
  Input input = {.kind = storage ? INPUT_STORAGE : INPUT_UNIFORM_BLOCK,
                 .least_bytes = (size_t)property(entry, GL_BUFFER_DATA_SIZE)};
  input.slot = reflection->next_slot[input.kind]++;
  char *block_name = entry_name(entry);
  if (storage) {
    glShaderStorageBlockBinding(entry.program, entry.index, (GLuint)input.slot);
    input.writes = true;
    reflect_members(entry, block_name, &input);
    consult_source(reflection, &input, block_name);
    free(block_name);
  } else {
    glUniformBlockBinding(entry.program, entry.index, (GLuint)input.slot);
    input.name = block_name;
  }
  array_push(&reflection->program->inputs, input);
  return true;
}

static bool reflect_vertex_input(Reflection *reflection, Entry entry, Error *error) {
  GLint location = property(entry, GL_LOCATION);
  if (location < 0) return true; // gl_VertexID and its like
  Input *input = array_push(&reflection->program->inputs, (Input){.name = entry_name(entry),
                                                                  .kind = INPUT_VERTEX,
                                                                  .type = entry_type(entry),
                                                                  .slot = location});
  return input->type || error_set(error, "the input '%s' has an unusable type", input->name);
}

static bool reflect_list(Reflection *reflection, GLenum list,
                         bool (*reflect)(Reflection *, Entry, Error *), Error *error) {
  GLint count = 0;
  glGetProgramInterfaceiv(reflection->program->name, list, GL_ACTIVE_RESOURCES, &count);
  for (GLint i = 0; i < count; i++)
    if (!reflect(reflection, (Entry){reflection->program->name, list, (GLuint)i}, error))
      return false;
  return true;
}

static void read_default(const Program *program, const Input *input, size_t element) {
  Text name = {0};
  text_format(&name, "%s[%zu]", input->name, element);
  GLint location = element ? glGetUniformLocation(program->name, name.chars) : input->slot;
  text_free(&name);
  if (location < 0) return;
  Word *words =
      program->defaults + input->first_word + element * input->type->rows * input->type->columns;
  if (input->type->scalar == ELEMENT_FLOAT) glGetUniformfv(program->name, location, &words->f);
  if (input->type->scalar == ELEMENT_INT) glGetUniformiv(program->name, location, &words->i);
  if (input->type->scalar == ELEMENT_UINT) glGetUniformuiv(program->name, location, &words->u);
}

bool inputs_reflect(Program *program, const Glsl *const sources[4], Error *error) {
  Reflection reflection = {.program = program, .sources = sources};
  if (!reflect_list(&reflection, GL_UNIFORM, reflect_uniform, error) ||
      !reflect_list(&reflection, GL_SHADER_STORAGE_BLOCK, reflect_block, error) ||
      !reflect_list(&reflection, GL_UNIFORM_BLOCK, reflect_block, error) ||
      !reflect_list(&reflection, GL_PROGRAM_INPUT, reflect_vertex_input, error))
    return false;

  size_t bytes = program->word_count * sizeof(Word);
  program->defaults = memory_new(bytes);
  array_each (const Input, input, &program->inputs)
    for (size_t i = 0; input->kind == INPUT_VALUE && i < input->count; i++)
      read_default(program, input, i);
  program->staged = memory_copy(program->defaults, bytes);
  program->uploaded = memory_copy(program->defaults, bytes);
  return true;
}

void inputs_free(Program *program) {
  array_each (Input, input, &program->inputs) {
    free(input->name);
    free(input->image_format);
  }
  array_free(&program->inputs);
  free(program->defaults);
  free(program->staged);
  free(program->uploaded);
}

Input *inputs_find(Program *program, const char *name) {
  array_each (Input, input, &program->inputs)
    if (input->kind != INPUT_VERTEX && string_equal(input->name, name)) return input;
  return NULL;
}
