// What flows out of each cell, as a share of the cell a second.
#include "fluid/grid.glsl"

uniform sampler2D velocity;

vec4 compute(ivec2 cell) {
  return vec4(divergence_at(velocity, cell));
}
