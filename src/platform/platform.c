#include "platform/platform.h"

#include "base/memory.h"
#include "base/text.h"
#include "platform/egl_reset.h"

#include <SDL.h>
#include <math.h>
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

enum { NEEDED_VERSION = 45, FIRST_WINDOW_SIDE = 64, USUAL_REFRESH_RATE = 60 };

struct Platform {
  SDL_Window *window;
  SDL_GLContext context;
  void *egl_context; // in use in place of that one, if not NULL
  bool vsync;
};

static const char driver_advice[] =
    "Update the graphics driver, or render on the CPU: install Mesa (on Debian and Ubuntu,\n"
    "libgl1-mesa-dri and libegl1) and set LIBGL_ALWAYS_SOFTWARE=1.";

// Asked before SDL is, which would try every driver, noisily, and might take over the console.
static bool may_have_display(void) {
#ifdef __linux__
  static const char *const variables[] = {"DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"};
  for (size_t i = 0; i < COUNT_OF(variables); i++) {
    const char *value = SDL_getenv(variables[i]);
    if (value && value[0]) return true;
  }
  return false;
#else
  return true;
#endif
}

static bool start_video(bool headless, Error *error) {
  // SDL would turn Ctrl-C into an event, which a busy script never gets to read.
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  if (headless) {
    if (SDL_VideoInit("offscreen") == 0) return true;
    return error_set(error, "cannot start SDL's offscreen driver: %s", SDL_GetError());
  }
  // With no display SDL falls back on a driver whose windows nobody can see.
  bool started = may_have_display() && SDL_VideoInit(NULL) == 0;
  const char *driver = started ? SDL_GetCurrentVideoDriver() : NULL;
  if (driver && !string_equal(driver, "offscreen") && !string_equal(driver, "dummy")) return true;
  return error_set(error, "there is no display to open a window on; to render without one, use "
                          "--headless --screenshot out.png");
}

// `version` is 45 for 4.5.
static SDL_GLContext create_context(SDL_Window *window, int version, int flags) {
  bool robust = flags & SDL_GL_CONTEXT_ROBUST_ACCESS_FLAG;
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, version / 10);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, version % 10);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, version >= 32 ? SDL_GL_CONTEXT_PROFILE_CORE : 0);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, flags);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_RESET_NOTIFICATION,
                      robust ? SDL_GL_CONTEXT_RESET_LOSE_CONTEXT
                             : SDL_GL_CONTEXT_RESET_NO_NOTIFICATION);
  return SDL_GL_CreateContext(window);
}

static bool no_opengl(Error *error) {
  return error_set(error, "OpenGL 4.5 is needed, but no OpenGL driver was found (%s).\n%s",
                   SDL_GetError(), driver_advice);
}

static bool explain_missing_context(SDL_Window *window, Error *error) {
  static const int older_versions[] = {44, 43, 42, 41, 40, 33, 32, 31, 30, 21};
  no_opengl(error);
  for (size_t i = 0; i < COUNT_OF(older_versions); i++) {
    int version = older_versions[i];
    SDL_GLContext context = create_context(window, version, 0);
    if (!context) continue;
    SDL_GL_DeleteContext(context);
    return error_set(error, "OpenGL 4.5 is needed, but this driver offers only OpenGL %d.%d.\n%s",
                     version / 10, version % 10, driver_advice);
  }
  return false;
}

static bool open_window(Platform *platform, PlatformOptions options, Error *error) {
  SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
  SDL_GL_SetAttribute(SDL_GL_GREEN_SIZE, 8);
  SDL_GL_SetAttribute(SDL_GL_BLUE_SIZE, 8);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0); // the window only ever receives a finished picture
  platform->window = SDL_CreateWindow(
      "mote", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, FIRST_WINDOW_SIDE, FIRST_WINDOW_SIDE,
      SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  if (!platform->window) return no_opengl(error);

  int flags = options.debug ? SDL_GL_CONTEXT_DEBUG_FLAG : 0;
  platform->context =
      create_context(platform->window, NEEDED_VERSION, flags | SDL_GL_CONTEXT_ROBUST_ACCESS_FLAG);
  if (platform->context)
    platform->egl_context = egl_reset_open(NEEDED_VERSION, options.debug);
  else
    platform->context = create_context(platform->window, NEEDED_VERSION, flags);
  return platform->context || explain_missing_context(platform->window, error);
}

Platform *platform_open(PlatformOptions options, Error *error) {
  Platform *platform = memory_new(sizeof *platform);
  if (start_video(options.headless, error) && open_window(platform, options, error))
    return platform;
  platform_close(platform);
  return NULL;
}

void platform_close(Platform *platform) {
  if (!platform) return;
#ifdef __SANITIZE_ADDRESS__
  // Now, and not at exit: once the driver is unloaded, what its globals held looks leaked.
  __lsan_do_leak_check();
#endif
  egl_reset_close(platform->egl_context);
  if (platform->context) SDL_GL_DeleteContext(platform->context);
  if (platform->window) SDL_DestroyWindow(platform->window);
  SDL_VideoQuit();
  SDL_Quit();
  free(platform);
}

void platform_set_title(Platform *platform, const char *title) {
  SDL_SetWindowTitle(platform->window, title);
}

void platform_set_size(Platform *platform, int width, int height) {
  SDL_SetWindowSize(platform->window, width, height);
}

void platform_set_fullscreen(Platform *platform, bool on) {
  SDL_SetWindowFullscreen(platform->window, on ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

void platform_show(Platform *platform) {
  SDL_SetWindowPosition(platform->window, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
  SDL_ShowWindow(platform->window);
  SDL_StopTextInput(); // or an input method would take keys for itself
  platform->vsync = SDL_GL_SetSwapInterval(1) == 0;
}

WindowSize platform_size(const Platform *platform) {
  WindowSize size;
  SDL_GetWindowSize(platform->window, &size.width, &size.height);
  SDL_GL_GetDrawableSize(platform->window, &size.pixel_width, &size.pixel_height);
  return size;
}

void platform_swap(Platform *platform) {
  SDL_GL_SwapWindow(platform->window);
}

double platform_frame_period(const Platform *platform) {
  bool minimized = SDL_GetWindowFlags(platform->window) & SDL_WINDOW_MINIMIZED;
  SDL_DisplayMode mode = {0};
  SDL_GetDesktopDisplayMode(SDL_GetWindowDisplayIndex(platform->window), &mode);
  double period = 1.0 / (mode.refresh_rate > 0 ? mode.refresh_rate : USUAL_REFRESH_RATE);
  // Where vsync works, it does the waiting; but some drivers accept it and then never wait.
  return platform->vsync && !minimized ? period / 2 : period;
}

void platform_sleep(double seconds) {
  if (seconds > 0) SDL_Delay((Uint32)ceil(seconds * 1000));
}
