// For the tests of readers: what a mesh should hold.
#pragma once

#include "asset/mesh.h"
#include "unit.h"

// Every number in a column, in order.
#define assert_column(mesh, name, wanted_type, ...)                                                \
  do {                                                                                             \
    const double numbers[] = {__VA_ARGS__};                                                        \
    const Column *column = mesh_column(mesh, name);                                                \
    if (!column) fail_msg("there is no column '%s'", name);                                        \
    assert_int_equal(column ? (int)column->type : -1, wanted_type);                                \
    assert_int_equal((mesh)->vertex_count *element_components(wanted_type), COUNT_OF(numbers));    \
    for (size_t at = 0; column && at < COUNT_OF(numbers); at++)                                    \
      assert_near(word_to_number(column->words[at], wanted_type), numbers[at], 1e-5);              \
  } while (0)

// Twice the area of the triangles seen from +z; one that faces away counts against it.
static inline double twice_area(const Mesh *mesh, bool is_signed) {
  const Word *words = mesh_column(mesh, "position")->words;
  double sum = 0;
  for (size_t i = 0; i < mesh->index_count; i += 3) {
    const Word *a = words + 3 * mesh->indices[i], *b = words + 3 * mesh->indices[i + 1],
               *c = words + 3 * mesh->indices[i + 2];
    double area = (b[0].f - a[0].f) * (c[1].f - a[1].f) - (b[1].f - a[1].f) * (c[0].f - a[0].f);
    sum += is_signed ? area : fabs(area);
  }
  return sum;
}

static inline uint32_t next_random(uint64_t *state) {
  *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
  return (uint32_t)(*state >> 32);
}
