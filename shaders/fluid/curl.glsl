// The vorticity at each cell's top left corner: clockwise, a second. It is 0 along a wall.
#include "fluid/grid.glsl"

uniform sampler2D velocity;
uniform vec2 shape; // a cell's sides, scaled to an area of 1

vec4 compute(ivec2 cell) {
  vec2 before = vec2(fetch(velocity, cell - DOWN).x, fetch(velocity, cell - ACROSS).y);
  vec2 shear = (texelFetch(velocity, cell, 0).xy - before) * shape / shape.yx;
  return vec4(shear.y - shear.x);
}
