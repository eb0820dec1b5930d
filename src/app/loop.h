// The frame loop. A window and a headless run differ only in where input and time come from, and
// in whether the picture is shown.
#pragma once

#include "app/options.h"
#include "script/script.h"

// Runs the script from its top level to its end, and gives the status that it asked to exit with.
bool loop_run(const Options *options, Platform *platform, Gpu *gpu, int *status, Error *error);
