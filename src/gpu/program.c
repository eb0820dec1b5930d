// Compiling, linking and the cache. A program's key is the text that makes it, so no field can be
// left out of it.
#include "gpu/program.h"

#include "base/hash.h"
#include "gpu/device.h"
#include "gpu/glsl_advice.h"
#include "gpu/glsl_assemble.h"
#include "gpu/inputs.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

typedef struct StageKind {
  GLenum type;
  const char *define, *extension;
} StageKind;

static const StageKind compute_kinds[] = {{GL_COMPUTE_SHADER, "MOTE_COMPUTE", "comp"}};
static const StageKind graphics_kinds[] = {{GL_VERTEX_SHADER, "MOTE_VERTEX", "vert"},
                                           {GL_FRAGMENT_SHADER, "MOTE_FRAGMENT", "frag"}};

typedef struct Recipe {
  const StageKind *kinds;
  Stage stages[2];
  size_t stage_count;
  const char *defines;
} Recipe;

void define_if(Text *defines, const char *name, bool on) {
  if (on) text_format(defines, "#define %s\n", name);
}

static void destroy(Program *program) {
  glDeleteProgram(program->name);
  inputs_free(program);
  text_free(&program->key);
  free(program);
}

void program_cache_free(Gpu *gpu) {
  array_each (Program *, program, &gpu->programs) destroy(*program);
  array_free(&gpu->programs);
}

void program_cache_begin_load(Gpu *gpu) {
  gpu->loading = true;
}

void program_cache_end_load(Gpu *gpu, bool good) {
  gpu->loading = false;
  array_each (Program *, program, &gpu->programs) {
    if (good) (*program)->used_by_good_load = (*program)->used_by_load;
    (*program)->used_by_load = false;
  }
}

// Run only before compiling, so a script that remakes one kernel every frame keeps its program.
static void forget_orphans(Gpu *gpu) {
  size_t kept = 0;
  array_each (Program *, program, &gpu->programs) {
    bool wanted = true;
    for (size_t i = 0; i < 2; i++)
      wanted &=
          !(*program)->own_hashes[i] || glsl_library_has(&gpu->library, (*program)->own_hashes[i]);
    if (wanted || (*program)->used_by_load || (*program)->used_by_good_load)
      gpu->programs.items[kept++] = *program;
    else
      destroy(*program);
  }
  gpu->counters.programs = gpu->programs.count = kept;
}

static void dump(const char *folder, const Text *source, const char *extension) {
  Text path = {0};
  text_format(&path, "%s/%016" PRIx64 ".%s", folder,
              hash_bytes(HASH_START, source->chars, source->length), extension);
  FILE *file = fopen(path.chars, "w");
  if (file) fputs(source->chars, file);
  if (!file || fclose(file) != 0) fprintf(stderr, "mote: cannot write %s\n", path.chars);
  text_free(&path);
}

static bool attach_shader(const Program *program, GLenum type, const Assembly *assembly,
                          Error *error) {
  GLuint shader = glCreateShader(type);
  const char *source = assembly->text.chars;
  glShaderSource(shader, 1, &source, NULL);
  glCompileShader(shader);
  GLint compiled = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  if (compiled) {
    glAttachShader(program->name, shader);
  } else {
    char log[8192] = "";
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    glsl_explain_log(assembly, log, error);
    glsl_advise(assembly->parts[1], error);
  }
  glDeleteShader(shader);
  return compiled;
}

static bool compile_stage(const Program *program, const Recipe *recipe, size_t index,
                          const Glsl *builtin, Error *error) {
  const StageKind *kind = &recipe->kinds[index];
  Text defines = {0};
  text_format(&defines, "#define %s\n%s", kind->define, recipe->defines);
  Assembly assembly = glsl_assemble(defines.chars, builtin, recipe->stages[index].own);
  bool compiled = attach_shader(program, kind->type, &assembly, error);
  const char *folder = program->gpu->options.shader_folder;
  if (compiled && folder) dump(folder, &assembly.text, kind->extension);
  text_free(&assembly.text);
  text_free(&defines);
  return compiled;
}

static bool link_stages(const Program *program, Error *error) {
  glLinkProgram(program->name);
  GLint linked = 0;
  glGetProgramiv(program->name, GL_LINK_STATUS, &linked);
  if (linked) return true;
  char log[1024] = "";
  glGetProgramInfoLog(program->name, sizeof log, NULL, log);
  const char *cause = log + (string_starts_with(log, "error: ") ? strlen("error: ") : 0);
  size_t length = strlen(cause);
  while (length > 0 && cause[length - 1] == '\n') length--;
  return error_set(error, "GLSL error: %.*s", (int)length, cause);
}

static bool build(Program *program, const Recipe *recipe, Error *error) {
  const Glsl *sources[4] = {0};
  for (size_t i = 0; i < recipe->stage_count; i++) {
    const Glsl *own = recipe->stages[i].own;
    const Glsl *builtin = glsl_embedded(&program->gpu->library, recipe->stages[i].file, error);
    if (!builtin || !compile_stage(program, recipe, i, builtin, error)) return false;
    sources[2 * i] = builtin;
    sources[2 * i + 1] = own;
    program->own_hashes[i] = own ? own->hash : 0;
  }
  if (!link_stages(program, error) || !inputs_reflect(program, sources, error))
    return glsl_blame_script(sources[3] ? sources[3] : sources[1], error);
  if (recipe->kinds == compute_kinds)
    glGetProgramiv(program->name, GL_COMPUTE_WORK_GROUP_SIZE, (GLint *)program->group_size);
  return true;
}

static Program *start_call(Program *program) {
  program->used_by_load |= program->gpu->loading;
  memcpy(program->staged, program->defaults, program->word_count * sizeof(Word));
  array_each (Input, input, &program->inputs) {
    input->source = (VertexSource){0};
    input->texture = NULL;
  }
  return program;
}

static Program *get(Gpu *gpu, const Recipe *recipe, Error *error) {
  Text key = {0};
  for (size_t i = 0; i < recipe->stage_count; i++) {
    const Stage *stage = &recipe->stages[i];
    text_format(&key, "%s %" PRIx64 "\n", stage->file, stage->own ? stage->own->hash : 0);
  }
  text_format(&key, "%s", recipe->defines);
  uint64_t hash = hash_bytes(HASH_START, key.chars, key.length);
  array_each (Program *, cached, &gpu->programs) {
    if ((*cached)->key_hash != hash || !string_equal((*cached)->key.chars, key.chars)) continue;
    text_free(&key);
    return start_call(*cached);
  }

  forget_orphans(gpu);
  gpu->counters.compiles++;
  Program *program = memory_new(sizeof *program);
  *program = (Program){.gpu = gpu, .name = glCreateProgram(), .key = key, .key_hash = hash};
  if (!build(program, recipe, error)) {
    destroy(program);
    return NULL;
  }
  glObjectLabel(GL_PROGRAM, program->name, -1, recipe->stages[recipe->stage_count - 1].file);
  array_push(&gpu->programs, program);
  gpu->counters.programs++;
  program->used_by_load = gpu->loading;
  return program;
}

Program *program_compute(Gpu *gpu, const char *file, const char *defines, const Glsl *own,
                         Error *error) {
  return get(gpu, &(Recipe){compute_kinds, {{file, own}}, 1, defines}, error);
}

Program *program_graphics(Gpu *gpu, Stage vertex, Stage fragment, const char *defines,
                          Error *error) {
  return get(gpu, &(Recipe){graphics_kinds, {vertex, fragment}, 2, defines}, error);
}
