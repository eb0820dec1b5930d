// Signed distance fields, from finer pictures of what a shape covers.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { FIELD_FINENESS = 3 }; // odd, so that a pixel of the picture is at the center of each texel

// `coverage` is FIELD_FINENESS times the field's size each way. A texel is 128 on the shape's edge,
// and reaches 0 outside and 255 inside at `spread` texels from it. False if the edge is so long
// that this would take seconds.
bool distance_field_make(uint8_t *field, int width, int height, int spread,
                         const uint8_t *coverage);
