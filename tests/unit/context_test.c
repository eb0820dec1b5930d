// No driver loses its context on request, so these stand in for the two calls that would tell.
#include "gpu/gpu.h"
#include "platform/platform.h"
#include "unit.h"

#include <epoxy/gl.h>

static GLenum GLAPIENTRY guilty(void) {
  return GL_GUILTY_CONTEXT_RESET;
}

static GLenum GLAPIENTRY context_lost(void) {
  return GL_CONTEXT_LOST;
}

static void check_loss(PFNGLGETERRORPROC *call, PFNGLGETERRORPROC stand_in) {
  Error failure;
  Gpu *gpu = gpu_create((GpuOptions){0}, &failure);
  assert_non_null(gpu);
  assert_succeeds(gpu_check(gpu, &error));
  PFNGLGETERRORPROC real = *call;
  *call = stand_in;
  assert_fails(gpu_check(gpu, &error), "the OpenGL context was lost");
  // A script may have caught that error, and the driver does not say it again.
  *call = real;
  assert_fails(gpu_check(gpu, &error), "the OpenGL context was lost");
  assert_fails(gpu_check_context(gpu, &error), "the OpenGL context was lost");
  gpu_destroy(gpu);
}

TEST(a_lost_context_is_reported_from_then_on) {
  Error failure;
  Platform *platform = platform_open((PlatformOptions){.headless = true}, &failure);
  assert_non_null(platform);
  check_loss(&epoxy_glGetGraphicsResetStatus, guilty);
  check_loss(&epoxy_glGetError, context_lost);
  platform_close(platform);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_lost_context_is_reported_from_then_on)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
