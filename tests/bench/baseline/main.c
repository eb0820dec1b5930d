// bench_baseline SCENE PICTURE: draws one frame, prints its milliseconds, and saves it.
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

// Straight to eight bits, top row first: no pass follows the draw.
static void bind_target(const Scene *scene) {
  GLuint target = 0;
  glCreateFramebuffers(1, &target);
  glBindFramebuffer(GL_FRAMEBUFFER, target);
  attach(scene, GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8);
  attach(scene, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F);
  glEnable(GL_FRAMEBUFFER_SRGB);
  glClipControl(GL_UPPER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
  glViewport(0, 0, (GLsizei)scene->width, (GLsizei)scene->height);
  glClearColor(0, 0, 0, 1);
}

static bool save_picture(const Scene *scene, const char *path, Error *error) {
  Image image = {0};
  if (!image_create(&image, scene->width, scene->height, false, error)) return false;
  glReadPixels(0, 0, (GLsizei)scene->width, (GLsizei)scene->height, GL_RGBA, GL_UNSIGNED_BYTE,
               image.pixels);
  bool saved = image_save_png(&image, path, error);
  image_free(&image);
  return saved;
}

static double time_frame(const Drawing *drawing, const Scene *scene, uint32_t count) {
  double start = timer_now();
  glClear(GL_COLOR_BUFFER_BIT | (scene->sprites ? 0 : GL_DEPTH_BUFFER_BIT));
  drawing_draw(drawing, scene, count);
  glFinish();
  return 1000 * (timer_now() - start);
}

static bool run(const Text *file, const char *picture, Error *error) {
  Scene scene;
  if (file->length < sizeof scene) return error_set(error, "the scene is cut short");
  memcpy(&scene, file->chars, sizeof scene);
  bind_target(&scene);
  Drawing drawing;
  if (!drawing_prepare(&drawing, &scene, file, error)) return false;
  // A driver compiles and allocates on first use, which is not to be counted.
  time_frame(&drawing, &scene, scene.count / 20);
  printf("%.3f\n", time_frame(&drawing, &scene, scene.count));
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
