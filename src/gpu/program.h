// Linked shaders, cached by all that goes into them, and fed by name.
//
//   Program *program = program_compute(gpu, "sim/scan.comp", defines, NULL, error);
//   program_bind_buffer(program, "values", buffer);
//   program_dispatch(program, count, error);
//
// Getting a program starts a call with every uniform at its default and nothing bound. A name that
// the compiler removed is ignored. The pointer holds until another program is compiled.
#pragma once

#include "gpu/buffer.h"
#include "gpu/glsl.h"
#include "gpu/pass.h"

typedef struct Program Program;

typedef struct Stage {
  const char *file; // under shaders/
  const Glsl *own;  // the user's code, or NULL
} Stage;

// `defines` is preprocessor lines, or "". A draw's stages also get MOTE_VERTEX or MOTE_FRAGMENT.
Program *program_compute(Gpu *gpu, const char *file, const char *defines, const Glsl *own,
                         Error *error);
Program *program_graphics(Gpu *gpu, Stage vertex, Stage fragment, const char *defines,
                          Error *error);
void program_cache_free(Gpu *gpu);
// A program is forgotten some time after its GLSL has gone, unless it was used between these two in
// the last `good` load of a script: the next version will most likely want it again.
void program_cache_begin_load(Gpu *gpu);
void program_cache_end_load(Gpu *gpu, bool good);

// Appends "#define NAME" if `on`.
void define_if(Text *defines, const char *name, bool on);

// `words` are floats, ints or uints as the uniform is declared; matrices go by columns.
void program_set(Program *program, const char *name, const void *words, size_t count);
void program_set_uint(Program *program, const char *name, uint32_t value);
void program_set_float(Program *program, const char *name, float value);
// A storage block by the name of its array, a uniform block by its own, or a samplerBuffer.
void program_bind_buffer(Program *program, const char *name, Buffer *buffer);
// Names the storage blocks and samplerBuffers in turn, from a `next` of 0, and then gives NULL.
const char *program_next_buffer(const Program *program, size_t *next);
// A sampler or an image.
void program_bind_texture(Program *program, const char *name, Texture *texture);

// Zero strides step by the buffer's element. The components are those that the input declares.
typedef struct VertexSource {
  Buffer *buffer;
  size_t offset, stride; // in bytes
  bool per_instance;
} VertexSource;

void program_bind_vertices(Program *program, const char *name, VertexSource source);

// At least `count` invocations, numbered by mote_invocation() of kernel/invocation.glsl.
bool program_dispatch(Program *program, size_t count, Error *error);
// At least this many along each axis, numbered by gl_GlobalInvocationID.
bool program_dispatch_grid(Program *program, const uint32_t size[3], Error *error);
// `groups` holds three group counts from element `first`.
bool program_dispatch_indirect(Program *program, Buffer *groups, size_t first, Error *error);
// Whether all that the program needs is bound and fits, as each dispatch and draw checks.
bool program_ready(Program *program, Error *error);

// OpenGL's layout for an indirect draw with indices.
typedef struct DrawArguments {
  uint32_t index_count, instances, first_index, base_vertex, first_instance;
} DrawArguments;

typedef struct Draw {
  DrawState state;
  bool strip;      // else separate triangles
  Buffer *indices; // may be NULL
  // Either these, with `count` of vertices or indices...
  uint32_t count, instances, first_instance;
  // ...or a run of DrawArguments, all as one call. With no indices, each has no `base_vertex`.
  Buffer *indirect;
  size_t first_arguments, argument_count;
} Draw;

// Inside a pass.
bool program_draw(Program *program, const Draw *draw, Error *error);
