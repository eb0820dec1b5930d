// Reading other programs' PLY, and the round trip of our own.
#include "asset/ply.h"
#include "clouds.h"

#define XYZ "property float x\nproperty float y\nproperty float z\n"
#define ASCII "ply\nformat ascii 1.0\n"
#define BINARY "ply\nformat binary_little_endian 1.0\n"
#define FACES "property list uchar int vertex_indices\nend_header\n"

#define decode(cloud, literal)                                                                     \
  ply_decode(cloud, "t.ply", literal, sizeof(literal) - 1, &(CloudOptions){0}, &error)
#define assert_refused(literal, words) assert_fails(decode(&(Cloud){0}, literal), words)

TEST(every_type_reads_in_both_byte_orders) {
  static const struct {
    const char *property;
    size_t bytes;
    uint64_t bits;
  } values[] = {{"double z", 8, UINT64_C(0xC004000000000000)},
                {"uchar blue", 1, 51},
                {"char x", 1, 0x80},
                {"list uint8 int16 skipped", 1, 0},
                {"uint8 RED", 1, 255},
                {"short y", 2, 0xFFFE},
                {"ushort level", 2, 0xFFFE},
                {"uchar green", 1, '\n'},
                {"int32 label", 4, 0x80000001},
                {"uint id", 4, 0xFFFFFFFE},
                {"float32 heat", 4, 0x3FC00000}};
  for (int big = 0; big < 2; big++) {
    Text file = {0};
    text_format(&file, "ply\r\nformat binary_%s_endian 1.0\r\nelement vertex 1\r\n",
                big ? "big" : "little");
    for (size_t i = 0; i < COUNT_OF(values); i++)
      text_format(&file, "property %s\r\n", values[i].property);
    text_format(&file, "end_header\r\n");
    for (size_t i = 0; i < COUNT_OF(values); i++)
      for (size_t b = 0; b < values[i].bytes; b++)
        text_append(&file,
                    &(char){(char)(values[i].bits >> 8 * (big ? values[i].bytes - 1 - b : b))}, 1);
    Cloud cloud = {0};
    assert_succeeds(
        ply_decode(&cloud, "t.ply", file.chars, file.length, &(CloudOptions){0}, &error));
    assert_column(&cloud.mesh, "position", ELEMENT_VEC3, -128, -2, -2.5);
    assert_column(&cloud.mesh, "color", ELEMENT_VEC4, 1, 10 / 255.0, 0.2, 1);
    assert_column(&cloud.mesh, "level", ELEMENT_FLOAT, 65534);
    assert_column(&cloud.mesh, "label", ELEMENT_INT, -2147483647);
    assert_column(&cloud.mesh, "id", ELEMENT_UINT, 4294967294);
    assert_column(&cloud.mesh, "heat", ELEMENT_FLOAT, 1.5);
    cloud_free(&cloud);
    text_free(&file);
  }
}

TEST(data_may_start_with_a_line_end) {
  Cloud cloud = {0};
  assert_succeeds(decode(&cloud, BINARY "element vertex 1\nproperty uchar x\nproperty uchar y\n"
                                        "end_header\n\n\r"));
  assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 10, 13, 0);
  cloud_free(&cloud);
}

TEST(faces_become_triangles_that_cover_them) {
  // An L whose first corner cannot see all the others, with the faces before the vertices.
  Cloud cloud = {0};
  assert_succeeds(decode(&cloud, ASCII "element face 1\nproperty list uchar int vertex_index\n"
                                       "element vertex 6\n" XYZ "end_header\n6 0 1 2 3 4 5\n"
                                       "2 0 0\n2 1 0\n1 1 0\n1 2 0\n0 2 0\n0 0 0\n"));
  assert_int_equal(cloud.mesh.index_count, 12);
  assert_near(twice_area(&cloud.mesh, true), 6, 0);
  assert_near(twice_area(&cloud.mesh, false), 6, 0);
  cloud_free(&cloud);
  assert_succeeds(decode(&cloud, ASCII "element vertex 4\n" XYZ "element tristrips 1\n" FACES
                                       "0 0 0\n1 0 0\n0 1 0\n1 1 0\n8 0 1 2 3 -1 0 1 2\n"));
  assert_near(twice_area(&cloud.mesh, true), 3, 0);
  cloud_free(&cloud);
}

TEST(faults_are_named_with_their_place) {
  assert_refused("", "t.ply:1: the file is empty");
  assert_refused("x,y,z\n", "t.ply:1: this is not a PLY file");
  assert_refused(ASCII "element vertex 1\nproperty flo", "t.ply:4: the file ends early");
  assert_refused(ASCII "element vertex -1\n" XYZ, "t.ply:3: '-1' is not a count");
  assert_refused(ASCII "element vertex 1\nproperty real x\n" XYZ, "t.ply:4: unknown property type");
  assert_refused(ASCII "element vertex 2\n" XYZ "end_header\n1 2 3\n",
                 "t.ply:8: the file ends early");
  assert_refused(ASCII "element vertex 2\n" XYZ "end_header\n1 2\n3 4 5 6\n",
                 "t.ply:8: a line is short");
  assert_refused(ASCII "element vertex 1\n" XYZ "end_header\n1 2 3\n4 5 6\n",
                 "t.ply:9: there is more data");
  assert_refused(ASCII "element vertex 1\n" XYZ "end_header\n1 nan 3\n", "t.ply:8: 'y' is nan");
  assert_refused(ASCII "element vertex 1\nproperty uchar x\nend_header\n300\n", "300 does not fit");
  assert_refused(ASCII "element vertex 1\n" XYZ "element face 1\n" FACES "1 2 3\n3 0 0 1\n",
                 "t.ply:11: there is no vertex 1");
  assert_refused(BINARY "element vertex 999999999999999\n" XYZ "end_header\n0123456789ab0",
                 "vertex 2 of 999999999999999: the file ends early");
  assert_refused(BINARY "element vertex 1\n" XYZ "end_header\n0123456789ab0", "there is more data");
  assert_refused(BINARY "comment mote version 2\nelement vertex 0\nend_header\n", "a newer mote");
}

// Any bits at all, under names that the guesses for other files would trip on.
static Cloud random_cloud(uint64_t *random, size_t count) {
  static const char *const names[] = {"position", "color", "x",    "X",  "red",
                                      "a",        "a_x",   "a_x_", "uv", "s"};
  Cloud cloud = {.mesh.vertex_count = count, .head = count ? next_random(random) % count : 0};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    if (next_random(random) % 2 && (cloud.defaults.count || i + 1 < COUNT_OF(names))) continue;
    ElementType type = (ElementType)(next_random(random) % (ELEMENT_UINT + 1));
    Word *words = mesh_add_column(&cloud.mesh, names[i], type, &(Error){0});
    for (size_t w = 0; w < count * element_components(type); w++)
      words[w].u = next_random(random) | (w % 5 ? 0 : 0x7F800000);
    Element *initial = array_push(&cloud.defaults, (Element){0});
    for (size_t c = 0; c < element_components(type); c++) initial->words[c].u = next_random(random);
  }
  return cloud;
}

typedef struct Comparison {
  const Cloud *saved;
  size_t seen;
} Comparison;

static bool compare(void *context, const Cloud *batch, size_t first, Error *error) {
  (void)error;
  Comparison *comparison = context;
  const Cloud *saved = comparison->saved;
  assert_int_equal(first, comparison->seen);
  assert_int_equal(batch->count, saved->mesh.vertex_count);
  assert_int_equal(batch->head, saved->head);
  assert_int_equal(batch->mesh.columns.count, saved->mesh.columns.count);
  assert_memory_equal(batch->defaults.items, saved->defaults.items,
                      saved->defaults.count * sizeof(Element));
  for (size_t i = 0; i < saved->mesh.columns.count; i++) {
    Column got = batch->mesh.columns.items[i], wanted = saved->mesh.columns.items[i];
    assert_string_equal(got.name, wanted.name);
    assert_int_equal(got.type, wanted.type);
    assert_memory_equal(got.words, wanted.words + first * element_components(got.type),
                        batch->mesh.vertex_count * element_bytes(got.type));
  }
  comparison->seen += batch->mesh.vertex_count;
  return true;
}

TEST(any_set_loads_back_bit_for_bit) {
  static const size_t counts[] = {0, 1, CLOUD_BATCH, CLOUD_BATCH + 1};
  for (uint64_t seed = 0; seed < 60; seed++) {
    uint64_t random = seed;
    size_t count = seed < COUNT_OF(counts) ? counts[seed] : next_random(&random) % 50;
    Cloud saved = random_cloud(&random, count), loaded = {0};
    Comparison comparison = {&saved};
    CloudOptions options = {.sink = compare, .context = &comparison};
    assert_succeeds(ply_save(&saved, "t.ply", &error));
    assert_succeeds(ply_load(&loaded, "t.ply", &options, &error));
    assert_int_equal(comparison.seen, count);
    assert_int_equal(loaded.mesh.columns.count, saved.mesh.columns.count);
    cloud_free(&saved);
    cloud_free(&loaded);
  }
}

TEST(a_saved_file_that_another_program_changed_is_read_by_its_properties) {
  Cloud cloud = {0};
  assert_succeeds(decode(&cloud,
                         BINARY "comment mote version 1\n"
                                "comment mote attribute position vec2 x 00000000 y 00000000\n"
                                "element vertex 1\nproperty float y\nproperty float x\n"
                                "end_header\n\0\0\x80\x3F\0\0\0\x40"));
  assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 2, 1, 0);
  cloud_free(&cloud);
}

// This file is never to be made again: it stands for those that users have.
TEST(version_1_still_loads) {
  Cloud cloud = {0};
  assert_succeeds(ply_load(&cloud, "tests/data/particles_v1.ply", &(CloudOptions){0}, &error));
  assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 1, 2, 3, 5000000.5, -5, 6);
  assert_column(&cloud.mesh, "color", ELEMENT_VEC4, 200, 100, 0, 1, 0.25, 0.5, 0.75, 0.5);
  assert_column(&cloud.mesh, "x", ELEMENT_INT, -7, 2147483647);
  assert_column(&cloud.mesh, "id", ELEMENT_UINT, 0, 4294967295);
  assert_column(&cloud.mesh, "span", ELEMENT_VEC2, 0.5, 1.5, 2.5, 3.5);
  assert_column(&cloud.mesh, "dead", ELEMENT_FLOAT, 0, 1);
  assert_near(cloud.defaults.items[4].words[1].f, 9, 0);
  assert_int_equal(cloud.head, 1);
  cloud_free(&cloud);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(version_1_still_loads),
      cmocka_unit_test(every_type_reads_in_both_byte_orders),
      cmocka_unit_test(data_may_start_with_a_line_end),
      cmocka_unit_test(faces_become_triangles_that_cover_them),
      cmocka_unit_test(faults_are_named_with_their_place),
      cmocka_unit_test(a_saved_file_that_another_program_changed_is_read_by_its_properties),
      scratch_test(any_set_loads_back_bit_for_bit),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
