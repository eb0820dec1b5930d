// XYZ, CSV and TSV, as people save them.
#include "asset/span.h"
#include "asset/table.h"
#include "clouds.h"

static bool decode(Cloud *cloud, const char *text, CloudOptions options, Error *error) {
  return table_decode(cloud, "t.csv", text, strlen(text), &options, error);
}

static Cloud load_with(const char *text, CloudOptions options) {
  Cloud cloud = {0};
  Error error;
  if (!decode(&cloud, text, options, &error)) fail_msg("%s, for:\n%s", error.message, text);
  return cloud;
}

static Cloud load(const char *text) {
  return load_with(text, (CloudOptions){0});
}

#define assert_refused(text, words)                                                                \
  assert_fails(decode(&(Cloud){0}, text, (CloudOptions){0}, &error), words)

TEST(numbers_agree_with_the_c_library) {
  uint64_t random = 1;
  for (int i = 0; i < 20000; i++) {
    char text[64];
    double value = ldexp((int32_t)next_random(&random), (int)(next_random(&random) % 160) - 110);
    int digits = (int)(next_random(&random) % 18);
    snprintf(text, sizeof text, i % 2 && fabs(value) < 10 ? "%.*f" : "%.*e", digits, value);
    double read = 0;
    assert_true(span_number(span_of(text), '.', &read));
    assert_near(read, strtod(text, NULL), 0);
  }
  const char *const others[] = {"", "-", ".", "1e", "1.2.3", "0x10", "1 2", "1,5", "e5", "--1"};
  for (size_t i = 0; i < COUNT_OF(others); i++)
    assert_false(span_number(span_of(others[i]), '.', &(double){0}));
}

TEST(every_way_of_saving_gives_the_same_points) {
  const char *const texts[] = {
      "x,y,z\n1.5,2,3\n-4,5,6\n",
      "1.5 2 3\n-4 5 6",
      "  1.5 \t2\t\t3 \n\n-4e0 +5 6. # last\n\n",
      "\xEF\xBB\xBFX, Y, Z\r\n1.5, 2, 3\r\n-4, 5, 6\r\n",
      "x\ty\tz\r1.5\t2\t3\r-4\t5\t6\r",
      "z;x;y\n3;1,5;2\n6;-4;5\n;;\n",
      "1,5;2;3\n-4;5;6\n",
      "1,5 2,0 3,0\n-4,0 5,0 6,0\n",
      "sep=;\n\"x\";\"y\";\"z\"\n\"1,5\";\"2\";\"3\"\n\"-4\";\"5\";\"6\"\n",
      "Scan of 5 3 2024,,\nPoints x y z in metres\n\nx,y,z\n1.5,2,3\n# a gap\n-4,5,6\n",
      "My point cloud\n1.5 2 3\n-4 5 6\n",
      "//Z,X,Y\n3 1.5 2\n6 -4 5\n",
      "# x y z in metres\n1.5 2 3\n-4 5 6\n",
      "Pos_X (m),Pos_Y (m),Pos_Z (m),\n1.5,2,3,\n-4,5,6\n",
      "name,x,y,z,note\n\"a, \"\"b\"\"\",1.5,2,3,\"two\nlines\"\n5\" nail,-4,5,6,\n",
      "2\nwater\nO 1.5 2 3\nH -4 5 6\n",
  };
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    Cloud cloud = load(texts[i]);
    assert_int_equal(cloud.mesh.columns.count, 1);
    assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 1.5, 2, 3, -4, 5, 6);
    assert_true(cloud.origin[0] == 0 && cloud.origin[1] == 0 && cloud.origin[2] == 0);
    cloud_free(&cloud);
  }
}

TEST(columns_become_attributes) {
  Cloud cloud = load(",X,Y,Red,GREEN,blue,VX,VY,VZ,Size,Temp (C),id,2nd,u,v,w\n"
                     "0,1,2,255,0,51,7,8,9,4,20.5,16777217,1,2,3,4\n");
  const Mesh *mesh = &cloud.mesh;
  assert_column(mesh, "position", ELEMENT_VEC3, 1, 2, 0);
  assert_column(mesh, "color", ELEMENT_VEC4, 1, 0, 0.2, 1);
  assert_column(mesh, "velocity", ELEMENT_VEC3, 7, 8, 9);
  assert_column(mesh, "size", ELEMENT_FLOAT, 4);
  assert_column(mesh, "Temp_C", ELEMENT_FLOAT, 20.5);
  assert_column(mesh, "id", ELEMENT_INT, 16777217);
  assert_column(mesh, "_2nd", ELEMENT_FLOAT, 1);
  assert_column(mesh, "column1", ELEMENT_FLOAT, 0);
  assert_column(mesh, "w", ELEMENT_FLOAT, 4);
  assert_null(mesh_column(mesh, "uv"));
  cloud_free(&cloud);
}

TEST(colours_are_brought_to_one_range) {
  const char *const texts[] = {"x,y,z,r,g,b\n0,0,0,1,0.2,0\n",
                               "x,y,z,r,g,b,a\n0,0,0,255,51,0,1\n",
                               "x,y,z,r,g,b\n0,0,0,65535,13107,0\n",
                               "0 0 0 255 51 0\n",
                               "0 0 0 255.0 51.0 0.0 255.0\n",
                               "0 0 0 -1200 255 51 0\n",
                               "0 0 0 0 -1 0 255 51 0\n",
                               "0 0 0 255 51 0 0 0 1\n"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    Cloud cloud = load(texts[i]);
    assert_column(&cloud.mesh, "color", ELEMENT_VEC4, 1, 0.2, 0, 1);
    cloud_free(&cloud);
  }
  Cloud cloud = load("0 0 0 0.6 -0.8 0\n");
  assert_column(&cloud.mesh, "normal", ELEMENT_VEC3, 0.6, -0.8, 0);
  cloud_free(&cloud);
}

TEST(survey_coordinates_get_an_origin) {
  Cloud cloud = load("665187.522 5648349.895 241.5\n665180.366 5648347.104 243.25\n");
  const Word *position = cloud.mesh.columns.items[0].words;
  assert_near(position[0].f + cloud.origin[0], 665187.522, 1e-6);
  assert_near(position[4].f + cloud.origin[1], 5648347.104, 1e-6);
  assert_near(position[5].f + cloud.origin[2], 243.25, 1e-6);
  cloud_free(&cloud);
  cloud = load("1000000 2000000 0\n1000001 2000001 1\n"); // floats hold these
  assert_near(cloud.origin[0], 0, 0);
  cloud_free(&cloud);
}

TEST(faults_are_named_with_their_line) {
  assert_refused("", "t.csv:1: there are no points");
  assert_refused("x,y,z\n1,2,3\n4,5", "t.csv:3: the file ends early");
  assert_refused("x,y,z\n1,2,3\n4,5,6,7\n1,2,3\n", "t.csv:3: this row has 4 values");
  assert_refused("x,y,z\n1,5,2,5,3,5\n", "t.csv:2: this row has 6 values");
  assert_refused("x,y,z\n1,2,3\n4,,6\n", "t.csv:3: a value is missing, in column 2 (y)");
  assert_refused("x,y,z\na,b,c\n1,2,3\n", "t.csv:2: 'a' is not a number");
  assert_refused("x,y,z\n1,2,oops\n", "t.csv:2: 'oops' is not a number");
  assert_refused("x,y,z\n1,2,3\n#N/A,2,3\n", "t.csv:3: '#N/A' is not a number");
  assert_refused("1 2 nan\n", "t.csv:1: 'nan' is not finite");
  assert_refused("1 2 3\n1 2 1e39\n", "t.csv:2: '1e39' is not finite");
  assert_refused("1 2x 3y\n4 5 6\n", "t.csv:1: no columns are named x and y");
  assert_refused("lon,lat,alt\n1,2,3\n", "t.csv:1: no columns are named x and y");
  assert_refused("x,y,X\n1,2,3\n", "t.csv:1: the columns 'x' and 'X' mean the same");
  assert_refused("x,y,k,k\n1,2,3,4\n", "two columns are named 'k'");
  assert_refused("3\n1 2 3\n4 5 6\n", "t.csv:3: the file ends early, after 2 of the 3 points");
  assert_refused("n,x,y\na,1,2\nb,3,4\nTotal,4,6\n", "t.csv:4: this row is a summary");
}

TEST(what_is_ambiguous_needs_an_option) {
  const char *grouped = "x\ty\n1,234\t5\n", *glowing = "x,y,r,g,b\n0,0,2.5,1,0\n";
  assert_refused(grouped, "t.csv:2: the comma in '1,234' could mark decimals or thousands");
  assert_refused("x;y\n1.234;5,5\n", "'5,5' has a comma, but '1.234' on line 2 has a point");
  assert_refused(glowing, "the colour values run from 0 to 2.5");
  assert_refused("x,y,r,g,b\n0,0,300,1,0\n", "the colour values run from 0 to 300");
  assert_refused("1 2 3 0 1 0\n", "could be 'r g b' or 'nx ny nz'");
  assert_refused("1 2 3 9 8 7 6\n", "could be 'r g b a' or 'intensity r g b'");

  Cloud cloud = load_with(grouped, (CloudOptions){.decimal_mark = '.'});
  assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 1234, 5, 0);
  cloud_free(&cloud);
  cloud = load_with(grouped, (CloudOptions){.decimal_mark = ','});
  assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 1.234, 5, 0);
  cloud_free(&cloud);
  cloud = load_with(glowing, (CloudOptions){.color_range = 1});
  assert_column(&cloud.mesh, "color", ELEMENT_VEC4, 2.5, 1, 0, 1);
  cloud_free(&cloud);
  cloud = load_with("lon,lat,alt,n\n1,2,3,?\n",
                    (CloudOptions){.columns = (const char *[]){"x", "z", "y", "", NULL}});
  assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 1, 3, 2);
  cloud_free(&cloud);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(numbers_agree_with_the_c_library),
      cmocka_unit_test(every_way_of_saving_gives_the_same_points),
      cmocka_unit_test(columns_become_attributes),
      cmocka_unit_test(colours_are_brought_to_one_range),
      cmocka_unit_test(survey_coordinates_get_an_origin),
      cmocka_unit_test(faults_are_named_with_their_line),
      cmocka_unit_test(what_is_ambiguous_needs_an_option),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
