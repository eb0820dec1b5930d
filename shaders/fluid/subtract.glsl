// Takes the gradient of a pressure off the velocity, and adds that pressure to the step's total.
#include "fluid/grid.glsl"

uniform sampler2D velocity, pressure;
layout(r32f) uniform image2D total;
uniform vec2 coupling; // 1 over the square of each side of a cell
uniform bool is_first;

vec4 compute(ivec2 cell) {
  float own = texelFetch(pressure, cell, 0).x;
  ivec2 texel = ivec2(gl_GlobalInvocationID.xy); // unlike `cell`, it is this invocation's alone
  imageStore(total, texel, own + (is_first ? vec4(0.0) : imageLoad(total, texel)));

  vec2 before = vec2(fetch(pressure, cell - ACROSS).x, fetch(pressure, cell - DOWN).x);
  return vec4(texelFetch(velocity, cell, 0).xy - coupling * (own - before), 0.0, 0.0);
}
