// Vorticity confinement: pushes the flow round each peak of vorticity, to make up for the small
// eddies that a grid loses.
#include "fluid/grid.glsl"

uniform sampler2D velocity, curl;
uniform vec2 shape; // a cell's sides, scaled to an area of 1
uniform float strength, dt;

float spin(ivec2 corner) {
  return fetch_repeated(curl, corner).x;
}

// The push through the face from `corner` to `corner + along`. `sides` are along it and across it.
float push(ivec2 corner, ivec2 along, vec2 sides) {
  ivec2 aside = along.yx, end = corner + along;
  float first = spin(corner), last = spin(end);
  float beyond = abs(spin(corner + aside)) + abs(spin(end + aside));
  float before = abs(spin(corner - aside)) + abs(spin(end - aside));
  vec2 slope = vec2(abs(last) - abs(first), 0.25 * (beyond - before)) / sides;
  float mean = 0.5 * (first + last);
  // Where the vorticity is nearly level, its slope is only noise.
  float towards_peak = slope.x / (length(slope) + 0.05 * abs(mean) + 1e-20);
  // An eddy that turns too fast for the step to follow is not fed, or it would grow without end.
  return mean * towards_peak * max(1.0 - abs(mean) * dt, 0.0);
}

vec4 compute(ivec2 cell) {
  vec2 force = vec2(push(cell, DOWN, shape.yx), -push(cell, ACROSS, shape)) / shape;
  vec2 pushed = texelFetch(velocity, cell, 0).xy + strength * force;
  return vec4(limit_speed(pushed) * open_faces(cell), 0.0, 0.0);
}
