#include "sim/particles.h"

#include "base/suggest.h"

#include <string.h>

static void finish(void *self) {
  Particles *particles = self;
  array_each (Attribute, attribute, &particles->attributes) {
    free(attribute->name);
    object_release(attribute->buffer);
  }
  array_free(&particles->attributes);
  object_release(particles->shown);
}

static bool check_capacity(const Gpu *gpu, size_t capacity, const char *name, ElementType type,
                           Error *error) {
  if (capacity <= buffer_limit(gpu, type)) return true;
  return error_set(error,
                   "a capacity of %zu is too large: this driver holds at most %zu of '%s' (%s)",
                   capacity, buffer_limit(gpu, type), name, element_type_names[type]);
}

static bool check_specs(const Gpu *gpu, size_t capacity, const AttributeSpec *specs, size_t count,
                        Error *error) {
  if (count == 0) return error_set(error, "a particle set needs at least one attribute");
  for (size_t i = 0; i < count; i++) {
    const char *name = specs[i].name;
    if (!attribute_name_is_valid(name))
      return error_set(error, "'%s' cannot name an attribute: use letters, digits and _", name);
    for (size_t earlier = 0; earlier < i; earlier++)
      if (string_equal(specs[earlier].name, name))
        return error_set(error, "the attribute '%s' is listed twice", name);
    if (!check_capacity(gpu, capacity, name, specs[i].type, error)) return false;
  }
  return true;
}

static bool add_attribute(Particles *particles, const AttributeSpec *spec, const Mesh *mesh,
                          Error *error) {
  const Column *column = mesh ? mesh_column(mesh, spec->name) : NULL;
  if (column && column->type != spec->type) {
    // A script's own attribute shadows a built-in one, and so does not get its values.
    if (!attribute_builtin(spec->name))
      return error_set(error, "the attribute '%s' is a %s, but the geometry's is a %s", spec->name,
                       element_type_names[spec->type], element_type_names[column->type]);
    column = NULL;
  }
  Buffer *buffer = buffer_create(particles->gpu, spec->type, particles->capacity,
                                 column ? column->words : NULL, error);
  if (!buffer) return false;
  bool zeros = true;
  for (size_t i = 0; i < COUNT_OF(spec->initial.words); i++) zeros &= !spec->initial.words[i].u;
  if (!column && !zeros) buffer_fill(buffer, 0, particles->capacity, spec->initial);
  array_push(&particles->attributes, (Attribute){string_copy(spec->name), buffer, spec->initial});
  return true;
}

Particles *particles_create(Gpu *gpu, size_t capacity, const AttributeSpec *specs, size_t count,
                            const Mesh *mesh, Error *error) {
  if (!check_specs(gpu, capacity, specs, count, error)) return NULL;
  Particles *particles = object_new(sizeof *particles, finish);
  particles->gpu = gpu;
  particles->capacity = capacity;
  for (size_t i = 0; i < count; i++) {
    if (add_attribute(particles, &specs[i], mesh, error)) continue;
    object_release(particles);
    return NULL;
  }
  return particles;
}

static Element initial_value(const Particles *particles, const Attribute *attribute, bool alive) {
  bool is_dead = attribute->buffer == particles_builtin(particles, BUILTIN_DEAD);
  return is_dead ? (Element){{{alive ? 0 : 1}}} : attribute->initial;
}

bool particles_resize(Particles *particles, size_t capacity, Error *error) {
  size_t old = particles->capacity;
  bool resized = true;
  array_each (const Attribute, attribute, &particles->attributes)
    resized = resized && check_capacity(particles->gpu, capacity, attribute->name,
                                        attribute->buffer->type, error);
  array_each (const Attribute, attribute, &particles->attributes)
    resized = resized && buffer_resize(attribute->buffer, capacity, error);
  array_each (const Attribute, attribute, &particles->attributes) {
    if (!resized)
      buffer_resize(attribute->buffer, old, error);
    else if (capacity > old)
      buffer_fill(attribute->buffer, old, capacity - old,
                  initial_value(particles, attribute, false));
  }
  if (!resized) return false;

  if (capacity > old) particles->head = old;
  if (particles->head >= capacity) particles->head = 0;
  particles->capacity = capacity;
  return true;
}

const Attribute *particles_find(const Particles *particles, const char *name) {
  array_each (const Attribute, attribute, &particles->attributes)
    if (string_equal(attribute->name, name)) return attribute;
  return NULL;
}

const Attribute *particles_require(const Particles *particles, const char *name, Error *error) {
  const Attribute *found = particles_find(particles, name);
  if (found) return found;
  Suggestion suggestion = {.wrong = name};
  array_each (const Attribute, attribute, &particles->attributes)
    suggestion_offer(&suggestion, attribute->name);
  if (attribute_builtin(name))
    error_set(error,
              "the particle set has no attribute '%s': add it to `attributes` (nearest: '%s')",
              name, suggestion.nearest);
  else
    suggestion_fail(&suggestion, "attribute", error);
  return NULL;
}

Buffer *particles_builtin(const Particles *particles, Builtin builtin) {
  const AttributeSpec *spec = &builtin_attributes[builtin];
  const Attribute *attribute = particles_find(particles, spec->name);
  return attribute && attribute->buffer->type == spec->type ? attribute->buffer : NULL;
}

bool particles_count_alive(Simulation *simulation, const Particles *particles, size_t *alive,
                           Error *error) {
  Buffer *dead = particles_builtin(particles, BUILTIN_DEAD);
  *alive = particles->capacity;
  if (!dead) return true;

  Selection *selection = &simulation->selection;
  if (!selection_begin(particles->gpu, selection, particles->capacity, 1, error)) return false;
  Program *program = program_compute(particles->gpu, "sim/alive.comp", "", NULL, error);
  if (!program) return false;
  program_bind_buffer(program, "dead", dead);
  program_bind_buffer(program, "mask", selection->mask);
  program_set_uint(program, "capacity", (uint32_t)particles->capacity);
  return program_dispatch(program, selection->words, error) &&
         selection_count(selection, alive, error);
}

bool particles_check_emission(const Particles *particles, size_t count, Error *error) {
  if (count <= particles->capacity) return true;
  return error_set(error, "cannot emit %zu particles into a set whose capacity is %zu", count,
                   particles->capacity);
}

void particles_emit(Particles *particles, size_t count, const Birth *births) {
  if (count == 0) return;
  size_t head = particles->head;
  size_t before_wrap = count < particles->capacity - head ? count : particles->capacity - head;
  for (size_t i = 0; i < particles->attributes.count; i++) {
    const Attribute *attribute = &particles->attributes.items[i];
    Buffer *buffer = attribute->buffer;
    Birth birth = births ? births[i] : (Birth){0};
    if (birth.words && !birth.is_shared) {
      buffer_write(buffer, head, before_wrap, birth.words);
      buffer_write(buffer, 0, count - before_wrap,
                   birth.words + before_wrap * element_components(buffer->type));
      continue;
    }
    Element value = initial_value(particles, attribute, true);
    if (birth.words) memcpy(&value, birth.words, element_bytes(buffer->type));
    buffer_fill(buffer, head, before_wrap, value);
    buffer_fill(buffer, 0, count - before_wrap, value);
  }
  particles->head = (head + count) % particles->capacity;
}
