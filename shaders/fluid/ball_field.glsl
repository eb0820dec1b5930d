// The two accumulation targets. One sums (velocity, 0, 1) times weight, and the other (colour, 1)
// times weight over HEADROOM, since eight bits stop at 1.
#include "fluid/cells.glsl"

const float HEADROOM = 4.0, LEAST_WEIGHT = 1e-5, LARGEST_HALF = 65504.0;

// The texel that holds the centre of a cell, on a grid of any size. An overflow reads as finite.
vec4 sums_at(sampler2D sums, ivec2 cell, ivec2 grid) {
  ivec2 texel = (2 * cell + 1) * textureSize(sums, 0) / (2 * grid);
  return clamp(texelFetch(sums, texel, 0), -LARGEST_HALF, LARGEST_HALF);
}

vec2 mean_velocity(vec4 sums) {
  return sums.w > LEAST_WEIGHT ? sums.xy / sums.w : vec2(0.0);
}

// The mean colour times the weight, and the weight.
vec4 weighted_color(vec4 sums) {
  return sums.w * HEADROOM > LEAST_WEIGHT ? sums * HEADROOM : vec4(0.0);
}
