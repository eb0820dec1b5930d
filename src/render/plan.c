#include "render/plan.h"

#include <cglm/cglm.h>
#include <string.h>

typedef struct Sight {
  const View *view;
  Layer layer;
  vec4 planes[6];
  float pixels_per_unit;
  bool casters_only;
} Sight;

static Phase phase_of(const Command *command, Layer layer) {
  const Look *look = command->look;
  if (layer == LAYER_SCREEN || !look->values.depth_test) return PHASE_ON_TOP;
  if (look->values.sky) return PHASE_SKY;
  bool plain = command->blend == BLEND_OPAQUE && look->values.depth_write != CHOICE_NO;
  return plain && !look->reads_scene_depth ? PHASE_OPAQUE : PHASE_TRANSPARENT;
}

static bool is_in_view(const Sight *sight, vec3 center, float radius) {
  for (size_t i = 0; i < COUNT_OF(sight->planes); i++)
    if (glm_vec3_dot((float *)sight->planes[i], center) + sight->planes[i][3] < -radius)
      return false;
  return true;
}

// False if nothing of it can be seen. Particles are culled on the GPU.
static bool place(const Sight *sight, const Command *command, PlanEntry *entry) {
  vec4 *transform = (vec4 *)command->transform;
  const LookValues *values = &command->look->values;
  vec3 center, offset;
  glm_mat4_mulv3(transform, command->set ? GLM_VEC3_ZERO : command->geometry->center, 1, center);
  glm_vec3_sub(center, (float *)sight->view->position, offset);
  float depth = glm_vec3_dot(offset, (float *)sight->view->forward);
  *entry = (PlanEntry){command, command->geometry, phase_of(command, sight->layer)};
  if (entry->phase == PHASE_TRANSPARENT && isfinite(depth)) entry->away = depth;
  if (entry->phase != PHASE_OPAQUE) entry->away -= values->bias;
  if (command->set) return true;

  float stretch = transform_stretch(transform);
  float radius = command->geometry->radius * stretch;
  float divisor = sight->view->orthographic != 0 ? 1 : glm_max(depth, 0);
  entry->geometry =
      geometry_level(command->geometry, 2 * radius * sight->pixels_per_unit / divisor);
  return values->sky ||
         is_in_view(sight, center, radius + (command->look->vertex ? values->reach * stretch : 0));
}

static int compare_entries(const void *first, const void *second) {
  const PlanEntry *a = first;
  const PlanEntry *b = second;
  if (a->phase != b->phase) return a->phase < b->phase ? -1 : 1;
  if (a->away != b->away) return a->away > b->away ? -1 : 1;
  return (a->command > b->command) - (a->command < b->command);
}

static void sort_entries(Plan *plan) {
  PlanEntry *entries = plan->entries.items;
  for (size_t i = 1; i < plan->entries.count; i++) {
    if (compare_entries(&entries[i - 1], &entries[i]) < 0) continue;
    qsort(entries, plan->entries.count, sizeof *entries, compare_entries);
    return;
  }
}

static bool draw_alike(const PlanEntry *entry, const Command *other, const Geometry *geometry) {
  return !entry->command->set && !other->set && entry->geometry == geometry &&
         entry->command->blend == other->blend && looks_equal(entry->command->look, other->look);
}

static bool only_adds(const Command *command) {
  return command->blend == BLEND_ADD && command->look->values.depth_write != CHOICE_YES;
}

static bool continues_run(const PlanEntry *entry, const PlanEntry *previous) {
  if (entry->phase != previous->phase) return false;
  return entry->phase == PHASE_OPAQUE ||
         (only_adds(entry->command) && only_adds(previous->command)) ||
         draw_alike(entry, previous->command, previous->geometry);
}

// The slot that holds the entry's batch, or the empty one where that belongs.
static uint32_t *find_slot(Plan *plan, const PlanEntry *entry, uint32_t run) {
  uint64_t key = entry->command->look->hash + (uintptr_t)entry->geometry + run;
  for (size_t at = key * UINT64_C(0x9e3779b97f4a7c15) >> 32;; at++) {
    uint32_t *slot = &plan->slots.items[at & (plan->slots.count - 1)];
    if (*slot == 0) return slot;
    const Batch *batch = &plan->batches.items[*slot - 1];
    if (batch->run == run && draw_alike(entry, batch->command, batch->geometry)) return slot;
  }
}

static void gather_batches(Plan *plan) {
  size_t slots = 16;
  while (slots < 2 * plan->entries.count) slots *= 2;
  array_reserve(&plan->slots, slots);
  plan->slots.count = slots;
  memset(plan->slots.items, 0, slots * sizeof *plan->slots.items);

  uint32_t run = 0;
  array_each (PlanEntry, entry, &plan->entries) {
    if (entry > plan->entries.items && !continues_run(entry, entry - 1)) run++;
    uint32_t alone = 0;
    uint32_t *slot = entry->command->set ? &alone : find_slot(plan, entry, run);
    if (*slot == 0) {
      array_push(&plan->batches, (Batch){entry->command, entry->geometry, entry->phase, run});
      *slot = (uint32_t)plan->batches.count;
    }
    entry->batch = *slot - 1;
    plan->batches.items[entry->batch].count += !entry->command->set;
  }
}

static void lay_out_instances(Plan *plan) {
  uint32_t total = 0;
  array_each (Batch, batch, &plan->batches) {
    batch->first = total;
    total += batch->count;
    batch->count = 0;
  }
  array_reserve(&plan->instances, total);
  plan->instances.count = total;

  array_each (const PlanEntry, entry, &plan->entries) {
    const Command *command = entry->command;
    if (command->set) continue;
    Batch *batch = &plan->batches.items[entry->batch];
    Instance *instance = &plan->instances.items[batch->first + batch->count++];
    for (int row = 0; row < 3; row++)
      for (int column = 0; column < 4; column++)
        instance->rows[row][column] = command->transform[column][row];
    memcpy(instance->fill, command->fill, sizeof instance->fill);
    memcpy(instance->data, command->data, sizeof instance->data);
    batch->has_mirrored |= transform_mirrors((vec4 *)command->transform);
  }
}

static void plan_sight(Plan *plan, const CommandList *list, Sight sight, const View *bounds) {
  sight.pixels_per_unit = view_pixels_per_unit(sight.view);
  view_planes(bounds, GLM_MAT4_IDENTITY, sight.planes);
  plan->batches.count = plan->entries.count = plan->culled = 0;
  array_each (const Command, command, &list->layers[sight.layer]) {
    if (sight.casters_only && !casts_shadow(command)) continue;
    PlanEntry entry;
    if (place(&sight, command, &entry))
      array_push(&plan->entries, entry);
    else
      plan->culled++;
  }
  sort_entries(plan);
  gather_batches(plan);
  lay_out_instances(plan);
}

void plan_layer(Plan *plan, const CommandList *list, Layer layer, const View *view) {
  plan_sight(plan, list, (Sight){.view = view, .layer = layer}, view);
}

void plan_shadows(Plan *plan, const CommandList *list, const View *view, const View *viewer) {
  plan_sight(plan, list, (Sight){.view = viewer, .layer = LAYER_WORLD, .casters_only = true}, view);
}

void plan_free(Plan *plan) {
  array_free(&plan->batches);
  array_free(&plan->instances);
  array_free(&plan->entries);
  array_free(&plan->slots);
}
