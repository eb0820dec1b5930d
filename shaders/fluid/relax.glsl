// One weighted Jacobi sweep towards the pressure whose Laplacian is the divergence.
#include "fluid/grid.glsl"

uniform sampler2D pressure, divergence;
uniform vec2 coupling; // 1 over the square of each side of a cell
uniform float rate;

vec4 compute(ivec2 cell) {
  float own = texelFetch(pressure, cell, 0).x;
  vec2 before = vec2(fetch(pressure, cell - ACROSS).x, fetch(pressure, cell - DOWN).x);
  vec2 after = vec2(fetch(pressure, cell + ACROSS).x, fetch(pressure, cell + DOWN).x);
  float laplacian = dot(coupling, (before - own) + (after - own));
  return vec4(own + rate * (laplacian - texelFetch(divergence, cell, 0).x));
}
