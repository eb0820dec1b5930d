// What kernels share: the clock, the source of their randomness, and working storage.
#pragma once

#include "sim/selection.h"

typedef struct Clock {
  float dt, time;
  int32_t frame;
} Clock;

typedef struct Simulation {
  Gpu *gpu;
  Clock clock;
  int64_t seed;
  int64_t dispatches; // of the script's kernels: with the seed, it picks each one's random numbers
  Selection selection;
} Simulation;

// Sets what kernel/clock.glsl declares.
void simulation_set_clock(const Simulation *simulation, Program *program);
void simulation_free(Simulation *simulation);
