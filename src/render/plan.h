// Turns one layer's commands into draws: culls meshes, orders what is transparent, and gathers
// into one batch whatever can be drawn together without changing the picture.
#pragma once

#include "render/commands.h"

typedef enum Phase {
  PHASE_OPAQUE,      // in any order
  PHASE_SKY,         // by bias, then in call order
  PHASE_TRANSPARENT, // back to front
  PHASE_ON_TOP,      // with no depth test: in call order
} Phase;

// As mesh.vert takes it.
typedef struct Instance {
  float rows[3][4], fill[4], data[4];
} Instance;

typedef struct Batch {
  const Command *command; // the first of them
  Geometry *geometry;     // for meshes, the level that they chose
  Phase phase;
  uint32_t run; // commands may change places only within a run
  uint32_t first, count;
  bool has_mirrored;
} Batch;

typedef struct PlanEntry {
  const Command *command;
  Geometry *geometry;
  Phase phase;
  float away; // further is earlier
  uint32_t batch;
} PlanEntry;

// Zeroed, it is ready. It keeps its storage from one use to the next.
typedef struct Plan {
  Array(Batch) batches;
  Array(Instance) instances;
  size_t culled;

  Array(PlanEntry) entries;
  Array(uint32_t) slots; // a hash table of batch numbers, from 1
} Plan;

void plan_layer(Plan *plan, const CommandList *list, Layer layer, const View *view);
// What casts shadows into `view`, at the levels of detail that `viewer` sees.
void plan_shadows(Plan *plan, const CommandList *list, const View *view, const View *viewer);
void plan_free(Plan *plan);
