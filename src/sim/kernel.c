#include "sim/kernel.h"

#include "base/hash.h"
#include "gpu/section.h"
#include "sim/particle_glsl.h"

typedef struct Run {
  Simulation *simulation;
  const Kernel *kernel;
  const Particles *particles; // NULL for a bare dispatch
  const Uniforms *uniforms;
  bool emits;
} Run;

static void finish(void *self) {
  Kernel *kernel = self;
  object_release(kernel->glsl);
  uniforms_free(&kernel->uniforms);
}

static Program *compile(Gpu *gpu, const Kernel *kernel, const Particles *particles, bool emits,
                        Error *error) {
  const Glsl *glsl = kernel->glsl;
  bool has_dead = particles && particles_builtin(particles, BUILTIN_DEAD);
  ParticleCode code = {particles, {glsl}, has_dead && !kernel->include_dead && !emits};
  Text defines = {0};
  if (kernel->is_long) {
    define_if(&defines, "MOTE_OWN_GROUP_SIZE",
              glsl_mentions(glsl, "local_size_x") || glsl_mentions(glsl, "local_size_y") ||
                  glsl_mentions(glsl, "local_size_z"));
    particle_code_define_presence(&code, &defines);
  } else {
    define_if(&defines, "MOTE_EMITS", emits);
    define_if(&defines, "MOTE_ORDERED", glsl_find(glsl, "slot_order", DECLARES_FUNCTION));
    define_if(&defines, "MOTE_SKIPS_DEAD", code.needs_dead);
    particle_code_define(&code, &defines);
    particle_code_define_stores(&code, &defines);
  }
  const char *file = kernel->is_long ? "kernel/long.comp" : "kernel/short.comp";
  Program *program = program_compute(gpu, file, text_string(&defines), glsl, error);
  text_free(&defines);
  if (kernel->is_long) return program;
  if (program)
    particle_code_bind(&code, program);
  else
    particle_code_explain(&code, error);
  return program;
}

Kernel *kernel_create(Gpu *gpu, Glsl *glsl, bool include_dead, Error *error) {
  Kernel *kernel = object_new(sizeof *kernel, finish);
  kernel->glsl = object_retain(glsl);
  kernel->is_long = glsl_find(glsl, "main", DECLARES_FUNCTION) != NULL;
  kernel->include_dead = include_dead;

  // The short form cannot be compiled until a set gives its attributes their types. A slip such as
  // a lost brace can hide its function from the scanner, and is better reported by the compiler.
  bool usable = kernel->is_long || glsl_mentions(glsl, "update");
  if (!usable && glsl_mentions(glsl, "main")) usable = kernel->is_long = true;
  if (!usable) error_set(error, "a kernel needs `void update(inout Particle p)` or `void main()`");
  if (usable && (!kernel->is_long || compile(gpu, kernel, NULL, false, error))) return kernel;
  object_release(kernel);
  return NULL;
}

bool kernel_set(Gpu *gpu, Kernel *kernel, const Uniforms *uniforms, Error *error) {
  if (!uniforms_check_names(uniforms, kernel->glsl, NULL, error)) return false;
  if (kernel->is_long) {
    Program *program = compile(gpu, kernel, NULL, false, error);
    if (!program || !uniforms_apply(uniforms, program, error)) return false;
  }
  uniforms_put_all(&kernel->uniforms, uniforms);
  return true;
}

static bool is_given(const Run *run, const char *name) {
  return uniforms_find(run->uniforms, name) || uniforms_find(&run->kernel->uniforms, name);
}

// A storage block that was given no buffer takes the attribute of its name.
static bool bind_blocks(const Run *run, Program *program, Error *error) {
  if (!run->particles) return true;
  const char *name = NULL;
  for (size_t next = 0; (name = program_next_buffer(program, &next));) {
    if (is_given(run, name) || string_starts_with(name, "mote_")) continue;
    const Attribute *attribute = particles_require(run->particles, name, error);
    if (!attribute) return error_prefix(error, "no buffer was given for the kernel's block, and ");
    Uniform block = {.name = attribute->name, .buffer = attribute->buffer};
    if (!uniform_apply(&block, program, error)) return false;
  }
  return true;
}

static bool bind_uniforms(const Run *run, Program *program, Error *error) {
  array_each (const Uniform, kept, &run->kernel->uniforms)
    if (!uniforms_find(run->uniforms, kept->name) && !uniform_apply(kept, program, error))
      return false;
  return uniforms_apply(run->uniforms, program, error);
}

// Gives a program that is ready to dispatch.
static Program *prepare(const Run *run, size_t capacity, Error *error) {
  Simulation *simulation = run->simulation;
  if (!uniforms_check_names(run->uniforms, run->kernel->glsl, NULL, error)) return NULL;
  Program *program = compile(simulation->gpu, run->kernel, run->particles, run->emits, error);
  if (!program || !bind_uniforms(run, program, error) || !bind_blocks(run, program, error) ||
      !program_ready(program, error))
    return NULL;

  uint64_t hash = hash_bytes(HASH_START, &simulation->seed, sizeof simulation->seed);
  hash = hash_bytes(hash, &simulation->dispatches, sizeof simulation->dispatches);
  simulation->dispatches++;
  program_set_uint(program, "mote_random_stream", (uint32_t)(hash ^ hash >> 32));
  program_set_uint(program, "mote_capacity", (uint32_t)capacity);
  simulation_set_clock(simulation, program);
  return program;
}

static bool dispatch(const Run *run, Program *program, const uint32_t size[3], bool is_grid,
                     Error *error) {
  gpu_section(run->simulation->gpu, "kernels");
  bool done = is_grid ? program_dispatch_grid(program, size, error)
                      : program_dispatch(program, size[0], error);
  gpu_section(run->simulation->gpu, NULL);
  return done;
}

bool kernel_apply(Simulation *simulation, const Kernel *kernel, Particles *particles,
                  const Uniforms *uniforms, Error *error) {
  Run run = {simulation, kernel, particles, uniforms};
  Program *program = prepare(&run, particles->capacity, error);
  return program &&
         dispatch(&run, program, (uint32_t[3]){(uint32_t)particles->capacity}, false, error);
}

bool kernel_emit(Simulation *simulation, const Kernel *kernel, Particles *particles, size_t count,
                 const Uniforms *uniforms, Error *error) {
  if (!particles_check_emission(particles, count, error)) return false;
  Run run = {simulation, kernel, particles, uniforms, .emits = true};
  Program *program = prepare(&run, particles->capacity, error);
  if (!program) return false;
  uint32_t range[4] = {(uint32_t)particles->head, (uint32_t)count, (uint32_t)particles->capacity};
  program_set(program, "mote_emit_range", range, 4);
  particles_emit(particles, count, NULL);
  return dispatch(&run, program, (uint32_t[3]){(uint32_t)count}, false, error);
}

bool kernel_dispatch(Simulation *simulation, const Kernel *kernel, const uint32_t size[3],
                     bool is_grid, const Uniforms *uniforms, Error *error) {
  if (!kernel->is_long)
    return error_set(error, "dispatch needs a kernel with its own `void main()`; run this one with "
                            "particles:apply");
  if ((double)size[0] * size[1] * size[2] > INT32_MAX)
    return error_set(error, "a dispatch has at most %d invocations", INT32_MAX);
  Run run = {simulation, kernel, NULL, uniforms};
  Program *program = prepare(&run, (size_t)size[0] * size[1] * size[2], error);
  return program && dispatch(&run, program, size, is_grid, error);
}
