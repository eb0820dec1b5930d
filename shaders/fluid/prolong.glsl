// A first guess at the pressure, from that of a coarser grid. It interpolates by hand, since a
// GPU's filter has weights of eight bits, whose steps would show as divergence.
#include "fluid/grid.glsl"

uniform sampler2D coarse, divergence;
uniform float detail; // makes up for what averaging and interpolating smooth away

vec4 compute(ivec2 cell) {
  vec2 texel = (vec2(cell) + 0.5) * (vec2(textureSize(coarse, 0)) / vec2(imageSize(result))) - 0.5;
  ivec2 first = ivec2(floor(texel));
  vec2 share = fract(texel);
  float top = mix(fetch(coarse, first).x, fetch(coarse, first + ACROSS).x, share.x);
  float bottom = mix(fetch(coarse, first + DOWN).x, fetch(coarse, first + 1).x, share.x);
  return vec4(mix(top, bottom, share.y) - detail * texelFetch(divergence, cell, 0).x);
}
