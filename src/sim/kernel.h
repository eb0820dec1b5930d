// A user's compute shader. The short form is an update() for one particle, compiled for each kind
// of set that it meets; the long form has its own main() and storage blocks.
#pragma once

#include "gpu/uniforms.h"
#include "sim/particles.h"

typedef struct Kernel {
  Object object;
  Glsl *glsl;
  bool is_long, include_dead;
  Uniforms uniforms;
} Kernel;

// Takes its own reference to `glsl`.
Kernel *kernel_create(Gpu *gpu, Glsl *glsl, bool include_dead, Error *error);
// Keeps the values, or none of them if one is wrong.
bool kernel_set(Gpu *gpu, Kernel *kernel, const Uniforms *uniforms, Error *error);

// `uniforms` last for the call. A failure changes nothing.
bool kernel_apply(Simulation *simulation, const Kernel *kernel, Particles *particles,
                  const Uniforms *uniforms, Error *error);
bool kernel_emit(Simulation *simulation, const Kernel *kernel, Particles *particles, size_t count,
                 const Uniforms *uniforms, Error *error);
// `size` is a grid of invocations if `is_grid`, and otherwise a count and two ones.
bool kernel_dispatch(Simulation *simulation, const Kernel *kernel, const uint32_t size[3],
                     bool is_grid, const Uniforms *uniforms, Error *error);
