// A particle set: one buffer for each attribute, and the head of the ring that emission fills.
#pragma once

#include "asset/mesh.h"
#include "sim/attribute.h"
#include "sim/simulation.h"

typedef struct Attribute {
  char *name;
  Buffer *buffer;
  Element initial;
} Attribute;

typedef struct Particles {
  Object object;
  Gpu *gpu;
  Array(Attribute) attributes;
  size_t capacity, head;
  Buffer *shown; // the rasteriser's: a bit for each slot that showed when it last drew the set
} Particles;

// With a mesh, whose vertex count the capacity must be, an attribute starts as the column of its
// name if there is one.
Particles *particles_create(Gpu *gpu, size_t capacity, const AttributeSpec *specs, size_t count,
                            const Mesh *mesh, Error *error);
// Changes nothing if it fails.
bool particles_resize(Particles *particles, size_t capacity, Error *error);

const Attribute *particles_find(const Particles *particles, const char *name);
// The same, with an error that names the nearest attribute.
const Attribute *particles_require(const Particles *particles, const char *name, Error *error);
// NULL if the set lacks it, or has given the name to an attribute of another type.
Buffer *particles_builtin(const Particles *particles, Builtin builtin);
// Waits for the GPU.
bool particles_count_alive(Simulation *simulation, const Particles *particles, size_t *alive,
                           Error *error);

// What the next slots of one attribute get.
typedef struct Birth {
  const Word *words; // NULL for its default
  bool is_shared;    // one element for all, not one each
} Birth;

bool particles_check_emission(const Particles *particles, size_t count, Error *error);
// Writes the `count` slots from the head, alive unless `births` says otherwise, and moves the head.
// `births` is NULL or has an entry for each attribute.
void particles_emit(Particles *particles, size_t count, const Birth *births);
