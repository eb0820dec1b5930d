// Shapes against their formulae. A signed volume is right only if every face winds outward.
#include "asset/shapes.h"
#include "unit.h"

#include <cglm/vec3.h>

static float *value(const Mesh *mesh, const char *name, size_t vertex) {
  const Column *column = mesh_column(mesh, name);
  return &column->words[vertex * element_components(column->type)].f;
}

static void assert_vector(const float *actual, double x, double y, double z) {
  assert_near(actual[0], x, 1e-6);
  assert_near(actual[1], y, 1e-6);
  assert_near(actual[2], z, 1e-6);
}

// It has an area, its normals lean its way, and its texture is not mirrored.
static void check_triangle(const Mesh *mesh, const uint32_t *corners, vec3 face) {
  const float *uv[3];
  for (int i = 0; i < 3; i++) {
    float *normal = value(mesh, "normal", corners[i]);
    assert_near(glm_vec3_norm(normal), 1, 1e-6);
    assert_near(glm_vec3_dot(normal, face) / glm_vec3_norm(face), 1, 0.01);
    uv[i] = value(mesh, "uv", corners[i]);
    assert_near(uv[i][0], 0.5, 0.5);
    assert_near(uv[i][1], 0.5, 0.5);
  }
  assert_true((uv[1][0] - uv[0][0]) * (uv[2][1] - uv[0][1]) <
              (uv[1][1] - uv[0][1]) * (uv[2][0] - uv[0][0]));
}

static void check_and_free(Mesh *mesh, double volume, double area, vec3 half_size) {
  double volume_sum = 0, area_sum = 0;
  for (size_t i = 0; i < mesh->index_count; i++) assert_true(mesh->indices[i] < mesh->vertex_count);
  for (size_t i = 0; i < mesh->index_count; i += 3) {
    const uint32_t *corners = mesh->indices + i;
    float *origin = value(mesh, "position", corners[0]);
    vec3 first, second, face;
    glm_vec3_sub(value(mesh, "position", corners[1]), origin, first);
    glm_vec3_sub(value(mesh, "position", corners[2]), origin, second);
    glm_vec3_cross(first, second, face);
    check_triangle(mesh, corners, face);
    volume_sum += glm_vec3_dot(origin, face) / 6;
    area_sum += glm_vec3_norm(face) / 2;
  }
  assert_near(volume_sum, volume, volume * 0.005);
  assert_near(area_sum, area, area * 0.005);
  vec3 least, most;
  mesh_bounds(mesh, least, most);
  assert_vector(least, -half_size[0], -half_size[1], -half_size[2]);
  assert_vector(most, half_size[0], half_size[1], half_size[2]);
  mesh_free(mesh);
}

TEST(box) {
  Mesh mesh = {0};
  assert_succeeds(shape_box(&mesh, 2, 3, 5, &error));
  assert_int_equal(mesh.vertex_count, 24);
  assert_int_equal(mesh.solid.kind, SOLID_BOX);
  assert_vector(mesh.solid.half_size, 1, 1.5, 2.5);
  check_and_free(&mesh, 30, 62, (vec3){1, 1.5F, 2.5F});
}

TEST(sphere) {
  Mesh mesh = {0};
  assert_succeeds(shape_sphere(&mesh, 2, 64, 48, &error));
  assert_int_equal(mesh.vertex_count, 65 * 49);
  assert_int_equal(mesh.solid.kind, SOLID_SPHERE);
  double t = M_PI * 7 / 48, p = 2 * M_PI * 5 / 64;
  assert_vector(value(&mesh, "position", 7 * 65 + 5), 2 * sin(t) * sin(p), 2 * cos(t),
                2 * sin(t) * cos(p));
  assert_memory_equal(value(&mesh, "position", 65), value(&mesh, "position", 129), sizeof(vec3));
  check_and_free(&mesh, 32 * M_PI / 3, 16 * M_PI, (vec3){2, 2, 2});
}

TEST(plane) {
  Mesh mesh = {0};
  assert_succeeds(shape_plane(&mesh, 4, 6, 3, 2, &error));
  assert_int_equal(mesh.vertex_count, 12);
  assert_vector(value(&mesh, "normal", 0), 0, 1, 0);
  check_and_free(&mesh, 0, 24, (vec3){2, 0, 3});
}

TEST(cylinder) {
  Mesh mesh = {0};
  assert_succeeds(shape_cylinder(&mesh, 2, 3, 64, &error));
  check_and_free(&mesh, 12 * M_PI, 20 * M_PI, (vec3){2, 1.5F, 2});
}

TEST(cone) {
  Mesh mesh = {0};
  assert_succeeds(shape_cone(&mesh, 3, 4, 64, &error));
  assert_vector(value(&mesh, "position", 0), 0, 2, 0);
  assert_vector(value(&mesh, "normal", 0), 0, 0.6, 0.8);
  check_and_free(&mesh, 12 * M_PI, 24 * M_PI, (vec3){3, 2, 3});
}

TEST(torus) {
  Mesh mesh = {0};
  assert_succeeds(shape_torus(&mesh, 3, 0.5F, 64, 64, &error));
  check_and_free(&mesh, 1.5 * M_PI * M_PI, 6 * M_PI * M_PI, (vec3){3.5F, 0.5F, 3.5F});
}

TEST(grid_is_centred_with_x_fastest) {
  Mesh mesh = {0};
  assert_succeeds(shape_grid(&mesh, 2, 3, 4, 2, &error));
  assert_int_equal(mesh.vertex_count, 24);
  assert_int_equal(mesh.index_count, 0);
  assert_vector(value(&mesh, "position", 0), -1, -2, -3);
  assert_vector(value(&mesh, "position", 1), 1, -2, -3);
  assert_vector(value(&mesh, "position", 2), -1, 0, -3);
  assert_vector(value(&mesh, "position", 23), 1, 2, 3);
  mesh_free(&mesh);
}

TEST(grid_goes_past_16_million_points) {
  Mesh mesh = {0};
  assert_succeeds(shape_grid(&mesh, 257, 257, 257, 1, &error));
  assert_vector(value(&mesh, "position", 257 * 257 * 257 - 1), 128, 128, 128);
  mesh_free(&mesh);
}

TEST(bad_argument_is_named) {
  Mesh mesh = {0};
  assert_fails(shape_box(&mesh, 1, -1, 1, &error), "height must be a finite number, 0 or more");
  assert_fails(shape_sphere(&mesh, NAN, 8, 8, &error), "radius must be");
  assert_fails(shape_sphere(&mesh, 1, 8, 1, &error), "rings must be at least 2, not 1");
  assert_fails(shape_cone(&mesh, 1, INFINITY, 8, &error), "height must be");
  assert_fails(shape_cylinder(&mesh, 1, 1, 2, &error), "segments must be at least 3");
  assert_fails(shape_plane(&mesh, 1, 1, 1, 0, &error), "z_segments must be");
  assert_fails(shape_torus(&mesh, 1, 1, 8, 2, &error), "sides must be");
  assert_fails(shape_grid(&mesh, 1, 0, 1, 1, &error), "ny must be");
  assert_fails(shape_grid(&mesh, 9, 1, 1, 3e38F, &error), "too wide");
  assert_int_equal(mesh.columns.count, 0);
}

TEST(counts_that_would_wrap_are_refused) {
  Mesh mesh = {0};
  assert_fails(shape_sphere(&mesh, 1, UINT32_MAX, UINT32_MAX, &error), "the most is 33554432");
  assert_fails(shape_plane(&mesh, 1, 1, 65535, 65535, &error), "too many segments");
  assert_fails(shape_grid(&mesh, 1U << 31, 1U << 31, 4, 1, &error), "the most is 134217728");
  assert_int_equal(mesh.vertex_count, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(box),
      cmocka_unit_test(sphere),
      cmocka_unit_test(plane),
      cmocka_unit_test(cylinder),
      cmocka_unit_test(cone),
      cmocka_unit_test(torus),
      cmocka_unit_test(grid_is_centred_with_x_fastest),
      cmocka_unit_test(grid_goes_past_16_million_points),
      cmocka_unit_test(bad_argument_is_named),
      cmocka_unit_test(counts_that_would_wrap_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
