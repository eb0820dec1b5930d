// Lit boxes or spheres, or additive squares. Every choice favours the baseline: a mesh is indexed
// and its back faces culled, squares test no depth, colours are decoded once, and the cloud is
// turned by a matrix, not by a kernel.
#include "baseline.h"

#include "asset/shapes.h"
#include "base/color.h"

#include <cglm/cglm.h>

// As the shaders number their inputs and uniforms.
enum { VERTEX_POSITION, VERTEX_NORMAL, POSITION, COLOR, ROTATION, SCALE };
enum { VIEW_PROJECTION, EYE, LIGHTS, HALF_SIZE = LIGHTS + 3 };

static void bind_buffer(GLenum target, const void *data, size_t bytes) {
  GLuint buffer = 0;
  glCreateBuffers(1, &buffer);
  glNamedBufferStorage(buffer, (GLsizeiptr)bytes, data, 0);
  glBindBuffer(target, buffer);
}

// Gives the first float after those that it took.
static float *feed(GLuint input, GLint components, float *data, size_t count) {
  size_t floats = count * (size_t)components;
  bind_buffer(GL_ARRAY_BUFFER, data, floats * sizeof *data);
  glVertexAttribPointer(input, components, GL_FLOAT, GL_FALSE, 0, NULL);
  glVertexAttribDivisor(input, input >= POSITION);
  glEnableVertexAttribArray(input);
  return data + floats;
}

static bool feed_shape(Drawing *drawing, const Scene *scene, Error *error) {
  Mesh mesh = {0};
  bool made = scene->segments
                  ? shape_sphere(&mesh, scene->size / 2, scene->segments, scene->rings, error)
                  : shape_box(&mesh, scene->size, scene->size, scene->size, error);
  if (!made) return false;
  feed(VERTEX_POSITION, 3, (float *)mesh_column(&mesh, "position")->words, mesh.vertex_count);
  feed(VERTEX_NORMAL, 3, (float *)mesh_column(&mesh, "normal")->words, mesh.vertex_count);
  bind_buffer(GL_ELEMENT_ARRAY_BUFFER, mesh.indices, mesh.index_count * sizeof *mesh.indices);
  drawing->index_count = (GLsizei)mesh.index_count;
  mesh_free(&mesh);
  return true;
}

static bool feed_particles(const Scene *scene, const Text *file, Error *error) {
  size_t count = scene->count;
  if (file->length != sizeof *scene + count * (scene->oriented ? 14 : 7) * sizeof(float))
    return error_set(error, "the scene does not hold %zu particles", count);
  float *data = feed(POSITION, 3, (float *)(file->chars + sizeof *scene), count);
  for (size_t i = 0; i < 4 * count; i++) data[i] = srgb_to_linear(data[i]);
  data = feed(COLOR, 4, data, count);
  if (scene->oriented) feed(SCALE, 3, feed(ROTATION, 4, data, count), count);
  return true;
}

static bool prepare_meshes(Drawing *drawing, const Scene *scene, Error *error) {
  glEnable(GL_CULL_FACE);
  glEnable(GL_DEPTH_TEST);
  drawing->program = program_load("meshes", scene->oriented ? "#define ORIENTED\n" : "", error);
  return drawing->program && feed_shape(drawing, scene, error);
}

static bool prepare_sprites(Drawing *drawing, const Scene *scene, Error *error) {
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE);
  *drawing = (Drawing){.program = program_load("sprites", "", error)};
  if (!drawing->program) return false;
  glProgramUniform2f(drawing->program, HALF_SIZE, scene->size / (float)scene->width,
                     scene->size / (float)scene->height);
  return true;
}

bool drawing_prepare(Drawing *drawing, const Scene *scene, const Text *file, Error *error) {
  GLuint inputs = 0;
  glCreateVertexArrays(1, &inputs);
  glBindVertexArray(inputs);
  return (scene->sprites ? prepare_sprites : prepare_meshes)(drawing, scene, error) &&
         feed_particles(scene, file, error);
}

// The camera and the lights turn the other way, so that no vertex has to.
void drawing_draw(const Drawing *drawing, const Scene *scene) {
  mat4 turn;
  glm_rotate_make(turn, -scene->turn, GLM_YUP);
  vec4 eye = {0, 0, 0, 1};
  for (int i = 0; i < 3; i++) eye[i] = scene->eye[i] + scene->eye_step[i];
  glm_mat4_mulv(turn, eye, eye);

  mat4 view;
  mat4 projection;
  float aspect = (float)scene->width / (float)scene->height;
  float top = scene->ortho / 2;
  glm_lookat(eye, GLM_VEC3_ZERO, GLM_YUP, view);
  glm_perspective(GLM_PIf / 3, aspect, 0.5F, 1000, projection);
  if (scene->ortho > 0) {
    glm_ortho(-top * aspect, top * aspect, -top, top, 0.5F, 1000, projection);
    eye[3] = 0;
  }
  glm_mat4_mul(projection, view, projection);

  glUseProgram(drawing->program);
  glUniformMatrix4fv(VIEW_PROJECTION, 1, GL_FALSE, projection[0]);
  if (scene->sprites) {
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, (GLsizei)scene->count);
    return;
  }
  glUniform4fv(EYE, 1, eye);
  vec3 lights[3];
  for (int i = 0; i < 3; i++) {
    glm_mat4_mulv3(turn, (float *)scene->lights[i], 0, lights[i]);
    glm_vec3_normalize(lights[i]);
  }
  glUniform3fv(LIGHTS, 3, lights[0]);
  glDrawElementsInstanced(GL_TRIANGLES, drawing->index_count, GL_UNSIGNED_INT, NULL,
                          (GLsizei)scene->count);
}
