// All that mote does to GLSL before and after the driver: includes, scanning, assembly, the log.
// What follows a NUL stands for the driver's log. Includes find only mote's own files.
#include "fuzz.h"
#include "gpu/glsl_assemble.h"

#include <string.h>

static void assemble(const Glsl *glsl, const char *log) {
  Error error;
  static GlslLibrary lasting; // so that this is scanned only once
  const Glsl *builtin = glsl_embedded(&lasting, "kernel/long.comp", &error);
  REQUIRE(builtin);
  Assembly assembly = glsl_assemble("", builtin, glsl);
  REQUIRE(assembly.first_lines[0] > 0 && assembly.first_lines[1] > assembly.first_lines[0]);
  glsl_explain_log(&assembly, log, &error);
  text_free(&assembly.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
  Text input = {0};
  text_append(&input, (const char *)bytes, count);
  const char *text = text_string(&input);
  GlslLibrary library = {0};
  Error error = {0};
  Glsl *glsl = glsl_create(&library, &(GlslSource){.text = text}, &error);
  REQUIRE(glsl || error.message[0]);
  if (glsl) {
    array_each (const Declaration, declaration, &glsl->declarations)
      REQUIRE(declaration->offset < glsl->text.length);
    array_each (const MemberUse, member, &glsl->members)
      REQUIRE(glsl_member_access(glsl, member->owner ? member->owner : "", member->name));
    assemble(glsl, text + strlen(text) + (strlen(text) < count));
  }
  object_release(glsl);
  glsl_library_free(&library);
  text_free(&input);
  return 0;
}
