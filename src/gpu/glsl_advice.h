// The remedy for a compiler's complaint, where it is something that mote offers.
#pragma once

#include "gpu/glsl.h"

// Appends to an error whose cause, in the driver's own words, is about the user's GLSL.
void glsl_advise(const Glsl *own, Error *error);
