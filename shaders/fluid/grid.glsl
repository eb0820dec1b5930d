// A pass that works out each texel of `result`.
#include "fluid/cells.glsl"

layout(local_size_x = 16, local_size_y = 8) in;

uniform writeonly image2D result;

vec4 compute(ivec2 cell);

vec2 place_of(ivec2 cell, vec2 anchor) {
  return (vec2(cell) + anchor) / vec2(imageSize(result));
}

// OpenGL drops a store outside an image, so the overhang needs no branch.
void main() {
  ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
  imageStore(result, texel, compute(min(texel, imageSize(result) - 1)));
}
