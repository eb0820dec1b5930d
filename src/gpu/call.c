// Running a program: staging its inputs, checking them, then barriers, bindings and the command.
#include "gpu/device.h"
#include "gpu/inputs.h"

#include <string.h>

void program_set(Program *program, const char *name, const void *words, size_t count) {
  const Input *input = inputs_find(program, name);
  if (!input || input->kind != INPUT_VALUE) return;
  if (count > input_words(input)) count = input_words(input);
  memcpy(program->staged + input->first_word, words, count * sizeof(Word));
}

void program_set_uint(Program *program, const char *name, uint32_t value) {
  program_set(program, name, &value, 1);
}

void program_set_float(Program *program, const char *name, float value) {
  program_set(program, name, &value, 1);
}

void program_bind_buffer(Program *program, const char *name, Buffer *buffer) {
  // Two stages may each have a block for one array.
  array_each (Input, input, &program->inputs)
    if (input->kind != INPUT_VERTEX && string_equal(input->name, name))
      input->source.buffer = buffer;
}

const char *program_next_buffer(const Program *program, size_t *next) {
  while (*next < program->inputs.count) {
    const Input *input = &program->inputs.items[(*next)++];
    if (input->kind == INPUT_STORAGE || input->kind == INPUT_TEXELS) return input->name;
  }
  return NULL;
}

void program_bind_texture(Program *program, const char *name, Texture *texture) {
  Input *input = inputs_find(program, name);
  if (input) input->texture = texture;
}

void program_bind_vertices(Program *program, const char *name, VertexSource source) {
  array_each (Input, input, &program->inputs)
    if (input->kind == INPUT_VERTEX && string_equal(input->name, name)) input->source = source;
}

static size_t bound_bytes(const Buffer *buffer) {
  return (buffer->count ? buffer->count : 1) * element_bytes(buffer->type);
}

static bool check_buffer(const Gpu *gpu, const Input *input, Error *error) {
  const Buffer *buffer = input->source.buffer;
  if (!buffer) return error_set(error, "no buffer was given for '%s'", input->name);
  if (input->kind == INPUT_VERTEX) return true;
  ElementType scalar = element_is_float(buffer->type) ? ELEMENT_FLOAT : buffer->type;
  if (input->kind == INPUT_TEXELS && scalar != input->type->scalar)
    return error_set(error, "'%s' is a %s, which cannot take a buffer of %s", input->name,
                     input->type->name, element_type_names[buffer->type]);
  size_t bytes = bound_bytes(buffer);
  if (bytes > gpu->limits.buffer_bytes)
    return error_set(error, "'%s' holds %zu bytes, and this driver lets a shader reach %zu",
                     input->name, bytes, gpu->limits.buffer_bytes);
  // Drivers round a block's least size up to a whole vec4.
  if (bytes + sizeof(Element) <= input->least_bytes)
    return error_set(error, "'%s' needs a buffer of at least %zu bytes, and has %zu", input->name,
                     input->least_bytes, bytes);
  return true;
}

static bool is_attached(const Gpu *gpu, const Texture *texture) {
  for (size_t i = 0; i < gpu->pass.color_count; i++)
    if (gpu->pass.colors[i] == texture) return true;
  return gpu->pass.depth == texture;
}

static bool check_texture(const Program *program, const Input *input, Error *error) {
  static const char *const kinds[] = {"2D", "layered", "3D"};
  const Texture *texture = input->texture;
  if (!texture) return error_set(error, "no texture was given for '%s'", input->name);
  Format format = texture->spec.format;
  if (texture->spec.kind != input->type->texture ||
      (format == FORMAT_R32UI) != (input->type->scalar == ELEMENT_UINT) ||
      (format == FORMAT_DEPTH && input->kind == INPUT_IMAGE))
    return error_set(error, "'%s' is a %s, which cannot take a %s %s texture", input->name,
                     input->type->name, kinds[texture->spec.kind], format_names[format]);
  const char *layout = format_names[format == FORMAT_SRGB8 ? FORMAT_RGBA8 : format];
  if (input->kind == INPUT_IMAGE && input->image_format &&
      !string_equal(input->image_format, layout))
    return error_set(error, "'%s' is declared layout(%s), but its texture needs layout(%s)",
                     input->name, input->image_format, layout);
  if (program->group_size[0] == 0 && is_attached(program->gpu, texture))
    return error_set(error, "a target's own texture cannot be used while drawing to that target");
  return true;
}

bool program_ready(Program *program, Error *error) {
  array_each (const Input, input, &program->inputs) {
    if (input->kind == INPUT_VALUE) continue;
    bool is_texture = input->kind == INPUT_SAMPLER || input->kind == INPUT_IMAGE;
    if (is_texture ? !check_texture(program, input, error)
                   : !check_buffer(program->gpu, input, error))
      return false;
  }
  return true;
}

static void upload_value(Program *program, const Input *input) {
  const Word *words = program->staged + input->first_word;
  size_t bytes = input_words(input) * sizeof(Word);
  if (memcmp(program->uploaded + input->first_word, words, bytes) == 0) return;
  memcpy(program->uploaded + input->first_word, words, bytes);

  const PFNGLUNIFORM1FVPROC floats[] = {glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv};
  const PFNGLUNIFORM1IVPROC ints[] = {glUniform1iv, glUniform2iv, glUniform3iv, glUniform4iv};
  const PFNGLUNIFORM1UIVPROC uints[] = {glUniform1uiv, glUniform2uiv, glUniform3uiv, glUniform4uiv};
  const PFNGLUNIFORMMATRIX2FVPROC matrices[] = {glUniformMatrix2fv, glUniformMatrix3fv,
                                                glUniformMatrix4fv};
  const GlslType *type = input->type;
  GLsizei count = (GLsizei)input->count;
  if (type->columns > 1)
    matrices[type->columns - 2](input->slot, count, GL_FALSE, &words->f);
  else if (type->scalar == ELEMENT_FLOAT)
    floats[type->rows - 1](input->slot, count, &words->f);
  else if (type->scalar == ELEMENT_INT)
    ints[type->rows - 1](input->slot, count, &words->i);
  else
    uints[type->rows - 1](input->slot, count, &words->u);
}

static void bind_vertices(const Gpu *gpu, const Input *input) {
  const VertexSource *source = &input->source;
  GLuint array = gpu->vertex_array;
  GLuint location = (GLuint)input->slot;
  size_t stride = source->stride ? source->stride : element_bytes(source->buffer->type);
  glVertexArrayVertexBuffer(array, location, source->buffer->resource.name,
                            (GLintptr)source->offset, (GLsizei)stride);
  glVertexArrayBindingDivisor(array, location, source->per_instance);
  if (input->type->scalar == ELEMENT_FLOAT)
    glVertexArrayAttribFormat(array, location, input->type->rows, GL_FLOAT, GL_FALSE, 0);
  else
    glVertexArrayAttribIFormat(array, location, input->type->rows,
                               input->type->scalar == ELEMENT_INT ? GL_INT : GL_UNSIGNED_INT, 0);
  glEnableVertexArrayAttrib(array, location);
}

static void bind_input(Program *program, const Input *input) {
  Buffer *buffer = input->source.buffer;
  GLuint slot = (GLuint)input->slot;
  bool storage = input->kind == INPUT_STORAGE;
  switch (input->kind) {
  case INPUT_VALUE: upload_value(program, input); break;
  case INPUT_STORAGE:
  case INPUT_UNIFORM_BLOCK:
    resource_use(&buffer->resource, storage ? USE_STORAGE : USE_UNIFORMS, input->writes);
    glBindBufferRange(storage ? GL_SHADER_STORAGE_BUFFER : GL_UNIFORM_BUFFER, slot,
                      buffer->resource.name, 0, (GLsizeiptr)bound_bytes(buffer));
    break;
  case INPUT_TEXELS:
    resource_use(&buffer->resource, USE_SAMPLER, false);
    buffer_bind_texels(buffer, slot);
    break;
  case INPUT_SAMPLER:
    resource_use(&input->texture->resource, USE_SAMPLER, false);
    glBindTextureUnit(slot, input->texture->resource.name);
    break;
  case INPUT_IMAGE:
    resource_use(&input->texture->resource, USE_IMAGE, input->writes);
    texture_bind_image(input->texture, slot, input->writes);
    break;
  case INPUT_VERTEX:
    resource_use(&buffer->resource, USE_VERTICES, false);
    bind_vertices(program->gpu, input);
    break;
  }
}

static bool bind_inputs(Program *program, Error *error) {
  if (!program_ready(program, error)) return false;
  array_each (const Input, input, &program->inputs)
    if (input->kind == INPUT_SAMPLER) texture_refresh_mipmaps(input->texture);
  glUseProgram(program->name);
  array_each (const Input, input, &program->inputs) bind_input(program, input);
  return true;
}

static bool dispatch_groups(Program *program, const uint64_t groups[3], Error *error) {
  Gpu *gpu = program->gpu;
  for (int axis = 0; axis < 3; axis++)
    if (groups[axis] > gpu->limits.groups[axis])
      return error_set(error, "the dispatch needs more than this driver's %u groups along %c",
                       gpu->limits.groups[axis], "xyz"[axis]);
  if (groups[0] == 0 || groups[1] == 0 || groups[2] == 0) return program_ready(program, error);
  if (!bind_inputs(program, error)) return false;
  gpu_barrier(gpu);
  glDispatchCompute((GLuint)groups[0], (GLuint)groups[1], (GLuint)groups[2]);
  gpu->counters.dispatches++;
  return true;
}

static uint64_t divide_up(uint64_t count, uint64_t size) {
  return (count + size - 1) / size;
}

bool program_dispatch(Program *program, size_t count, Error *error) {
  uint32_t group_size = program->group_size[0] * program->group_size[1] * program->group_size[2];
  program_set_uint(program, "mote_group_size", group_size);
  uint64_t groups = divide_up(count, group_size);
  // Too many for one axis fold into rows of equal length, so few are left over.
  uint64_t rows = groups ? divide_up(groups, program->gpu->limits.groups[0]) : 1;
  return dispatch_groups(program, (uint64_t[3]){divide_up(groups, rows), rows, 1}, error);
}

bool program_dispatch_grid(Program *program, const uint32_t size[3], Error *error) {
  const uint32_t *group = program->group_size;
  program_set_uint(program, "mote_group_size", group[0] * group[1] * group[2]);
  uint64_t groups[3];
  for (int axis = 0; axis < 3; axis++) groups[axis] = divide_up(size[axis], group[axis]);
  return dispatch_groups(program, groups, error);
}

bool program_dispatch_indirect(Program *program, Buffer *groups, size_t first, Error *error) {
  const uint32_t *group = program->group_size;
  program_set_uint(program, "mote_group_size", group[0] * group[1] * group[2]);
  if (!bind_inputs(program, error)) return false;
  resource_use(&groups->resource, USE_INDIRECT, false);
  gpu_barrier(program->gpu);
  glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, groups->resource.name);
  glDispatchComputeIndirect((GLintptr)(first * element_bytes(groups->type)));
  program->gpu->counters.dispatches++;
  return true;
}

static void disable_unused_inputs(const Program *program) {
  Gpu *gpu = program->gpu;
  uint32_t used = 0;
  array_each (const Input, input, &program->inputs)
    if (input->kind == INPUT_VERTEX) used |= 1U << (input->slot & 31);
  for (GLuint location = 0; location < 32; location++) {
    if (!((gpu->enabled_inputs & ~used) >> location & 1)) continue;
    glDisableVertexArrayAttrib(gpu->vertex_array, location);
    glVertexArrayVertexBuffer(gpu->vertex_array, location, 0, 0, 0);
  }
  gpu->enabled_inputs = used;
}

static void draw_indirect(GLenum mode, const Draw *draw) {
  size_t stride = draw->indices ? sizeof(DrawArguments) : 4 * sizeof(uint32_t);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
  const void *offset = (const void *)(draw->first_arguments * stride);
  GLsizei count = (GLsizei)draw->argument_count;
  glBindBuffer(GL_DRAW_INDIRECT_BUFFER, draw->indirect->resource.name);
  if (draw->indices)
    glMultiDrawElementsIndirect(mode, GL_UNSIGNED_INT, offset, count, 0);
  else
    glMultiDrawArraysIndirect(mode, offset, count, 0);
}

bool program_draw(Program *program, const Draw *draw, Error *error) {
  Gpu *gpu = program->gpu;
  if (!bind_inputs(program, error)) return false;
  disable_unused_inputs(program);
  if (draw->indices) resource_use(&draw->indices->resource, USE_INDICES, false);
  if (draw->indirect) resource_use(&draw->indirect->resource, USE_INDIRECT, false);
  pass_use_attachments(gpu);
  gpu_barrier(gpu);
  pass_apply_state(&draw->state);
  glVertexArrayElementBuffer(gpu->vertex_array, draw->indices ? draw->indices->resource.name : 0);

  GLenum mode = draw->strip ? GL_TRIANGLE_STRIP : GL_TRIANGLES;
  GLsizei count = (GLsizei)draw->count;
  GLsizei instances = (GLsizei)draw->instances;
  if (draw->indirect) {
    draw_indirect(mode, draw);
  } else if (draw->indices) {
    glDrawElementsInstancedBaseInstance(mode, count, GL_UNSIGNED_INT, NULL, instances,
                                        draw->first_instance);
  } else {
    glDrawArraysInstancedBaseInstance(mode, 0, count, instances, draw->first_instance);
  }
  gpu->counters.draw_calls++;
  return true;
}
