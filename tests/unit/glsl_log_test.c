// Each driver words its errors in its own way, and only one of them is here to ask.
#include "base/save.h"
#include "gpu/glsl_assemble.h"
#include "unit.h"

static long line_of(const Text *text, const char *word) {
  long line = 1;
  const char *found = strstr(text->chars, word);
  for (const char *at = text->chars; at < found; at++) line += *at == '\n';
  return line;
}

static void save_text(const char *path, const char *text) {
  assert_succeeds(save_file(path, text, strlen(text), &error));
}

static void assert_explained(const Assembly *assembly, const char *word, const char *wanted) {
  static const char *const logs[][2] = {
      {"0:1(1): warning: unused\n0:", "(12): error: no such name\n"}, // Mesa
      {"0(", ") : error C1008: no such name\n"},                      // NVIDIA
      {"ERROR: 0:", ": no such name\nERROR: 1 compilation errors."},  // AMD and Intel
  };
  for (size_t i = 0; i < COUNT_OF(logs); i++) {
    Text log = {0};
    text_format(&log, "%s%ld%s", logs[i][0], line_of(&assembly->text, word), logs[i][1]);
    Error error;
    glsl_explain_log(assembly, log.chars, &error);
    assert_string_equal(error.message, wanted);
    text_free(&log);
  }
}

TEST(every_drivers_log_leads_to_the_users_line) {
  save_text("part.glsl", "\nfloat inner = first_slip;\n");
  save_text("main.glsl", "#include \"part.glsl\"\n#extension GL_ARB_gpu_shader5 : enable\n"
                         "/* two\nlines */\nvoid main() { second_slip; }\n");
  GlslLibrary library = {0};
  Error error;
  Glsl *own = glsl_create(&library, &(GlslSource){.path = "main.glsl"}, &error);
  assert_non_null(own);
  Assembly assembly =
      glsl_assemble("#define A\n", glsl_embedded(&library, "kernel/long.comp", &error), own);
  assert_explained(&assembly, "first_slip", "part.glsl:2: GLSL error: no such name");
  assert_explained(&assembly, "second_slip", "main.glsl:5: GLSL error: no such name");
  assert_int_equal(line_of(&assembly.text, "#extension"), 2);
  text_free(&assembly.text);
  object_release(own);
  glsl_library_free(&library);
}

int main(void) {
  const struct CMUnitTest tests[] = {scratch_test(every_drivers_log_leads_to_the_users_line)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
