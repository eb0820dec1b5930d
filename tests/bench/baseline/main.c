// bench_baseline SCENE PICTURE: draws a frame twice, prints the milliseconds of the second, and
// saves it.
#include "baseline.h"

#include "asset/image.h"
#include "base/file.h"
#include "base/timer.h"
#include "platform/platform.h"

#include <stdio.h>
#include <string.h>

static void attach(const Scene *scene, GLenum attachment, GLenum format) {
  GLuint storage = 0;
  glCreateRenderbuffers(1, &storage);
  glNamedRenderbufferStorage(storage, format, (GLsizei)scene->width, (GLsizei)scene->height);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, storage);
}

// Top row first.
static void bind_target(const Scene *scene, GLenum format) {
  GLuint target = 0;
  glCreateFramebuffers(1, &target);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target);
  attach(scene, GL_COLOR_ATTACHMENT0, format);
  attach(scene, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F);
  glEnable(GL_FRAMEBUFFER_SRGB);
  glClipControl(GL_UPPER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
  glViewport(0, 0, (GLsizei)scene->width, (GLsizei)scene->height);
  glClearColor(0, 0, 0, 1);
}

static void read_what_was_drawn(void) {
  GLint target = 0;
  glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &target);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, (GLuint)target);
}

static bool save_picture(const Scene *scene, const char *path, Error *error) {
  GLint width = (GLint)scene->width, height = (GLint)scene->height;
  read_what_was_drawn();
  bind_target(scene, GL_SRGB8_ALPHA8);
  glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  read_what_was_drawn();

  Image image = {0};
  if (!image_create(&image, scene->width, scene->height, false, error)) return false;
  glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels);
  bool saved = image_save_png(&image, path, error);
  image_free(&image);
  return saved;
}

static double time_frame(const Drawing *drawing, const Scene *scene) {
  double start = timer_now();
  glClear(GL_COLOR_BUFFER_BIT | (scene->sprites ? 0 : GL_DEPTH_BUFFER_BIT));
  drawing_draw(drawing, scene);
  glFinish();
  return 1000 * (timer_now() - start);
}

static bool run(const Text *file, const char *picture, Error *error) {
  Scene scene;
  if (file->length < sizeof scene) return error_set(error, "the scene is cut short");
  memcpy(&scene, file->chars, sizeof scene);
  // Blending is quicker in linear floats. Encoding them afterwards is not counted.
  bind_target(&scene, scene.sprites ? GL_RGBA16F : GL_SRGB8_ALPHA8);
  Drawing drawing;
  if (!drawing_prepare(&drawing, &scene, file, error)) return false;
  // A driver compiles and allocates on first use, which is not to be counted.
  time_frame(&drawing, &scene);
  printf("%.3f\n", time_frame(&drawing, &scene));
  if (glGetError() != GL_NO_ERROR) return error_set(error, "OpenGL refused a call");
  return save_picture(&scene, picture, error);
}

int main(int count, char **arguments) {
  if (count != 3) {
    (void)fputs("usage: bench_baseline SCENE PICTURE\n", stderr);
    return 2;
  }
  Error error = {0};
  Text file = {0};
  Platform *platform = platform_open((PlatformOptions){.headless = true}, &error);
  bool done =
      platform && file_read(arguments[1], &file, &error) && run(&file, arguments[2], &error);
  if (!done) (void)fprintf(stderr, "bench_baseline: %s\n", error.message);
  text_free(&file);
  platform_close(platform); // and with it, every OpenGL object
  return done ? 0 : 1;
}
