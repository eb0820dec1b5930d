// Whole cells: their neighbours across the edges, and differences on the staggered grid.
#include "fluid/lookup.glsl"

uniform bool wraps;

const ivec2 ACROSS = ivec2(1, 0), DOWN = ivec2(0, 1);
const float TOP_SPEED = 16000.0; // in cells a second; four balls at this speed fit a half float

// `cell` is at most one grid outside.
ivec2 repeated(ivec2 cell, ivec2 size) {
  return cell + size * (ivec2(lessThan(cell, ivec2(0))) - ivec2(greaterThanEqual(cell, size)));
}

// For values on faces and corners.
vec4 fetch_repeated(sampler2D field, ivec2 cell) {
  return texelFetch(field, repeated(cell, textureSize(field, 0)), 0);
}

// For values at centres. Beyond a wall is a copy of the cell before it.
vec4 fetch(sampler2D field, ivec2 cell) {
  ivec2 size = textureSize(field, 0);
  return texelFetch(field, wraps ? repeated(cell, size) : clamp(cell, ivec2(0), size - 1), 0);
}

// For a cell's left and top faces: 0 if it is a wall, and 1 if not.
vec2 open_faces(ivec2 cell) {
  return wraps ? vec2(1.0) : vec2(notEqual(cell, ivec2(0)));
}

vec2 limit_speed(vec2 velocity) {
  return velocity * (TOP_SPEED / max(length(velocity), TOP_SPEED));
}

float divergence_at(sampler2D velocity, ivec2 cell) {
  vec2 own = texelFetch(velocity, cell, 0).xy;
  return (fetch_repeated(velocity, cell + ACROSS).x - own.x) +
         (fetch_repeated(velocity, cell + DOWN).y - own.y);
}
