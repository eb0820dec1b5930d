// The mean of a finer grid over each cell. A cell is one to two of those across, so where the finer
// grid is odd it overlaps up to three.
#include "fluid/grid.glsl"

uniform sampler2D fine;

vec4 compute(ivec2 cell) {
  ivec2 size = textureSize(fine, 0);
  vec2 span = vec2(size) / vec2(imageSize(result));
  vec2 start = vec2(cell) * span, first = floor(start), end = start + span;
  float sum = 0.0;
  for (int y = 0; y < 3; y++) {
    for (int x = 0; x < 3; x++) {
      vec2 corner = first + vec2(x, y);
      vec2 overlap = max(min(corner + 1.0, end) - max(corner, start), 0.0);
      sum += overlap.x * overlap.y * texelFetch(fine, min(ivec2(corner), size - 1), 0).x;
    }
  }
  return vec4(sum / (span.x * span.y));
}
