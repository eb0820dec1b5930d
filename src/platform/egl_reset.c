#include "platform/egl_reset.h"

#include <epoxy/egl.h>

// A context that was made with no config has none to find, and this gives EGL_NO_CONFIG_KHR.
static EGLConfig current_config(EGLDisplay display) {
  EGLint wanted[] = {EGL_CONFIG_ID, 0, EGL_NONE};
  EGLConfig config = NULL;
  eglQueryContext(display, eglGetCurrentContext(), EGL_CONFIG_ID, &wanted[1]);
  if (wanted[1]) eglChooseConfig(display, wanted, &config, 1, &(EGLint){0});
  return config;
}

void *egl_reset_open(int version, bool debug) {
  if (!epoxy_has_egl() || !eglGetCurrentContext()) return NULL;
  EGLint flags = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
  if (debug) flags |= EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
  // clang-format off
  const EGLint attributes[] = {
      EGL_CONTEXT_MAJOR_VERSION_KHR, version / 10,
      EGL_CONTEXT_MINOR_VERSION_KHR, version % 10,
      EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT_KHR,
      EGL_CONTEXT_FLAGS_KHR, flags,
      EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR, EGL_LOSE_CONTEXT_ON_RESET_KHR,
      EGL_NONE};
  // clang-format on
  EGLDisplay display = eglGetCurrentDisplay();
  EGLSurface surface = eglGetCurrentSurface(EGL_DRAW);
  EGLContext context = eglCreateContext(display, current_config(display), NULL, attributes);
  if (!context || eglMakeCurrent(display, surface, surface, context)) return context;
  eglDestroyContext(display, context);
  return NULL;
}

void egl_reset_close(void *context) {
  if (!context) return;
  EGLDisplay display = eglGetCurrentDisplay();
  eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  eglDestroyContext(display, context);
}
