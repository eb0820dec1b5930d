// A pass that treats dye and velocity alike: with STAGGERED, each channel has a place of its own.
#include "fluid/grid.glsl"

vec4 value_at(ivec2 cell, vec2 anchor);

vec4 compute(ivec2 cell) {
#ifdef STAGGERED
  return vec4(vec2(value_at(cell, FLUID_LEFT).x, value_at(cell, FLUID_TOP).y) * open_faces(cell),
              0.0, 0.0);
#else
  return value_at(cell, FLUID_CENTER);
#endif
}
