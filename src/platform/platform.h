// The OpenGL context and the window that holds it. A headless run has a window too, on SDL's
// offscreen driver, which needs no display. There is one Platform at a time.
#pragma once

#include "base/error.h"

typedef struct Platform Platform;

typedef struct PlatformOptions {
  bool headless;
  bool debug; // ask for a debug context
} PlatformOptions;

typedef struct WindowSize {
  int width, height;             // as scripts and the mouse count them
  int pixel_width, pixel_height; // larger on a HiDPI display
} WindowSize;

// Makes an OpenGL 4.5 core context current. The window stays hidden until platform_show.
Platform *platform_open(PlatformOptions options, Error *error);
void platform_close(Platform *platform); // accepts NULL

void platform_set_title(Platform *platform, const char *title);
void platform_set_size(Platform *platform, int width, int height);
void platform_set_fullscreen(Platform *platform, bool on);
void platform_show(Platform *platform);
WindowSize platform_size(const Platform *platform);

// Shows the back buffer. With vsync this waits for the display.
void platform_swap(Platform *platform);
// The least that a frame should last, in seconds.
double platform_frame_period(const Platform *platform);
void platform_sleep(double seconds);
