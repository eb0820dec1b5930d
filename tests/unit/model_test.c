// OBJ, STL and FBX through Assimp. glTF, with its skins and animations, is tested from Lua.
#include "asset/load.h"
#include "base/save.h"
#include "clouds.h"

#include <assimp/cexport.h>
#include <assimp/cimport.h>
#include <sys/stat.h>

#define TRIANGLE "v 9 9 0\nv 0.5 0 0\nv 2 0 0\nf 1 2 3\n"
#define FACET                                                                                      \
  "facet normal 0 0 0\nouter loop\nvertex 9 9 0\nvertex .5 0 0\nvertex 2 0 0\nendloop\nendfacet\n"

#define put(path, literal) assert_succeeds(save_file(path, literal, sizeof(literal) - 1, &error))
#define load(cloud, path) load_cloud(cloud, path, &(CloudOptions){0}, (ModelOptions){0}, &error)
#define assert_refused(path, literal, words)                                                       \
  assert_fails(                                                                                    \
      model_decode(&(Model){0}, path, literal, sizeof(literal) - 1, &(ModelOptions){0}, &error),   \
      words)

static void assert_triangle(const char *path) {
  Cloud cloud = {0};
  assert_succeeds(load(&cloud, path));
  assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 9, 9, 0, 0.5, 0, 0, 2, 0, 0);
  assert_column(&cloud.mesh, "normal", ELEMENT_VEC3, 0, 0, 1, 0, 0, 1, 0, 0, 1);
  assert_near(twice_area(&cloud.mesh, true), 13.5, 1e-5);
  cloud_free(&cloud);
}

TEST(text_reads_however_it_was_saved) {
  put("marked é.OBJ", "\xEF\xBB\xBF" TRIANGLE);
  assert_triangle("marked é.OBJ");
  put("loose.obj", "# C:\\\r\n  v 9 9 0 # tip\r\n\r\nv .5 \\\r\n 0 0\r\nv\t2,0 0 0\r\nf -3 -2 -1");
  assert_triangle("loose.obj");
  Text wide = {0};
  text_append(&wide, "\xFF\xFE", 2);
  for (const char *at = TRIANGLE; *at; at++) text_append(&wide, (char[]){*at, 0}, 2);
  assert_succeeds(save_file("wide.obj", wide.chars, wide.length, &error));
  text_free(&wide);
  assert_triangle("wide.obj");
  put("text.stl", "\xEF\xBB\xBFSOLID a\r\n" FACET "ENDSOLID");
  assert_triangle("text.stl");
}

TEST(what_assimp_writes_reads_back_unless_it_is_cut_short) {
  put("source.obj", TRIANGLE);
  const struct aiScene *scene = aiImportFile("source.obj", 0);
  static const char *const formats[][2] = {{"stlb", "t.stl"}, {"fbxa", "a.fbx"}, {"glb2", "t.glb"}};
  for (size_t i = 0; i < COUNT_OF(formats); i++) {
    assert_int_equal(aiExportScene(scene, formats[i][0], formats[i][1], 0), aiReturn_SUCCESS);
    assert_triangle(formats[i][1]);
    struct stat status;
    assert_int_equal(stat(formats[i][1], &status), 0);
    assert_int_equal(truncate(formats[i][1], status.st_size * 2 / 3), 0);
    assert_fails(load(&(Cloud){0}, formats[i][1]), formats[i][1]);
  }
  aiReleaseImport(scene);
}

TEST(an_obj_may_be_points_alone) {
  put("points.obj", "v 1 2 3 255 0 51\nv 4 5 6 0 255 0\n");
  Cloud cloud = {0};
  assert_succeeds(load(&cloud, "points.obj"));
  assert_column(&cloud.mesh, "position", ELEMENT_VEC3, 1, 2, 3, 4, 5, 6);
  assert_column(&cloud.mesh, "color", ELEMENT_VEC4, 1, 0, 0.2, 1, 0, 1, 0, 1);
  cloud_free(&cloud);
}

TEST(faults_are_named_with_their_line) {
  assert_refused("t.obj", "v 1 2\n" TRIANGLE, "t.obj:1: the line ends early");
  assert_refused("t.obj", "v 1 \\\n2 3\nv 1 nan 3\n", "t.obj:3: 'nan' is not finite");
  assert_refused("t.obj", TRIANGLE "f 1 2 4\n", "t.obj:5: there is no vertex 4");
  assert_refused("t.obj", TRIANGLE "f 1 2", "t.obj:5: the face ends early");
  assert_refused("t.obj", "Dear diary\n", "t.obj:1: there are no vertices");
  assert_refused("t.stl", "solid\n" FACET, "t.stl:8: the file ends early");
  assert_refused("t.gltf", "{\"asset\": {", "cannot read t.gltf: it is damaged, cut short");
}

static bool admit(void *context, const char *path, Error *error) {
  return !strstr(path, context) || error_set(error, "%s is not admitted", path);
}

TEST(every_file_is_asked_for_and_a_missing_one_is_a_warning) {
  assert_int_equal(mkdir("in", 0700), 0);
  put("in/t.obj", "mtllib t.mtl\nusemtl skin\n" TRIANGLE);
  put("in/t.mtl", "\xEF\xBB\xBFnewmtl skin\nd 0.5\nmap_Kd C:\\art\\skin.png\n");
  assert_succeeds(
      image_save_png(&(Image){1, 1, false, (uint8_t[]){1, 2, 3, 4}}, "in/skin.png", &error));

  Model model = {0};
  assert_succeeds(model_load(&model, "in/t.obj", &(ModelOptions){admit, "none"}, &error));
  ModelMaterial material = model.materials.items[model.shapes.items[0].material];
  assert_true(material.is_blended);
  assert_memory_equal(model.textures.items[material.texture].image.pixels, "\1\2\3\4", 4);
  assert_string_equal(text_string(&model.warnings), "");
  model_free(&model);

  assert_fails(model_load(&model, "in/t.obj", &(ModelOptions){admit, ".obj"}, &error),
               "t.obj is not admitted");
  assert_fails(model_load(&model, "in/t.obj", &(ModelOptions){admit, ".mtl"}, &error),
               "t.mtl is not admitted");
  assert_succeeds(model_load(&model, "in/t.obj", &(ModelOptions){admit, ".png"}, &error));
  assert_non_null(strstr(text_string(&model.warnings), "skin.png is not admitted"));
  model_free(&model);

  assert_int_equal(remove("in/t.mtl"), 0);
  assert_succeeds(model_load(&model, "in/t.obj", &(ModelOptions){0}, &error));
  assert_non_null(strstr(text_string(&model.warnings), "cannot read in/t.mtl"));
  model_free(&model);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      scratch_test(text_reads_however_it_was_saved),
      scratch_test(what_assimp_writes_reads_back_unless_it_is_cut_short),
      scratch_test(an_obj_may_be_points_alone),
      scratch_test(faults_are_named_with_their_line),
      scratch_test(every_file_is_asked_for_and_a_missing_one_is_a_warning),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
