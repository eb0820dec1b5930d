#include "baseline.h"

#include "base/file.h"

static bool attach(GLuint program, GLenum stage, const char *name, const char *defines,
                   Error *error) {
  Text path = {0};
  Text source = {0};
  text_format(&path, "%s/%s.%s", BASELINE_FOLDER, name,
              stage == GL_VERTEX_SHADER ? "vert" : "frag");
  bool read = file_read_text(path.chars, &source, error);
  if (read) {
    const char *parts[] = {"#version 450 core\n", defines, text_string(&source)};
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 3, parts, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
  }
  text_free(&path);
  text_free(&source);
  return read;
}

static bool link_program(GLuint program, const char *name, Error *error) {
  GLint linked = 0;
  glLinkProgram(program);
  glGetProgramiv(program, GL_LINK_STATUS, &linked);
  if (linked) return true;
  char log[1024];
  glGetProgramInfoLog(program, sizeof log, NULL, log);
  return error_set(error, "the %s shaders do not link: %s", name, log);
}

GLuint program_load(const char *name, const char *defines, Error *error) {
  GLuint program = glCreateProgram();
  if (attach(program, GL_VERTEX_SHADER, name, defines, error) &&
      attach(program, GL_FRAGMENT_SHADER, name, defines, error) &&
      link_program(program, name, error))
    return program;
  glDeleteProgram(program);
  return 0;
}
