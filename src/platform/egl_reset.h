// SDL 2 asks GLX to report GPU resets, but never EGL, which headless runs and Wayland use.
#pragma once

#include <stdbool.h>

// If the current context is EGL's, makes current a like one that reports resets, and returns it.
// NULL leaves things as they were. `version` is 45 for 4.5.
void *egl_reset_open(int version, bool debug);
void egl_reset_close(void *context); // accepts NULL
