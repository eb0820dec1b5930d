// Fits kernel/particle.glsl to one set and the user's code that will see it.
#pragma once

#include "sim/particles.h"

typedef struct ParticleCode {
  const Particles *particles; // NULL where there are none, as in g:draw
  const Glsl *sources[2];     // either may be NULL
  bool needs_dead;
} ParticleCode;

// HAS_name for each attribute that the code asks about.
void particle_code_define_presence(const ParticleCode *code, Text *defines);
// Those, and MOTE_ATTRIBUTES.
void particle_code_define(const ParticleCode *code, Text *defines);
// MOTE_WRITTEN.
void particle_code_define_stores(const ParticleCode *code, Text *defines);
void particle_code_bind(const ParticleCode *code, Program *program);
// After the code failed to compile: if it names an attribute that the set lacks, says that instead.
void particle_code_explain(const ParticleCode *code, Error *error);
