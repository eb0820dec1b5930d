// The way back from each cell's centre to where its fluid was a step ago. Finding it once here
// spares the dye, which may have many texels to a cell.
#include "fluid/grid.glsl"

uniform sampler2D velocity;
uniform float dt;

// By the midpoint rule.
vec4 compute(ivec2 cell) {
  vec2 place = place_of(cell, FLUID_CENTER);
  vec2 halfway = place - 0.5 * dt * fluid_drift(velocity, place, wraps);
  return vec4(-dt * fluid_drift(velocity, halfway, wraps), 0.0, 0.0);
}
