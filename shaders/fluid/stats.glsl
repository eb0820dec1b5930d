// The sums behind fluid:stats(), a row to an invocation, so that their order is fixed.
#include "fluid/ball_field.glsl"

uniform sampler2D velocity, divergence, ball_velocity;
uniform vec2 cell_size;

// Two for each row: its sum_flow(), and its sum_balls().
layout(std430) writeonly buffer Rows { vec4 rows[]; };

// Squared speed, the length of the push, and squared divergence before and after.
vec4 sum_flow(int row) {
  ivec2 grid = textureSize(velocity, 0);
  vec4 sum = vec4(0.0);
  for (ivec2 cell = ivec2(0, row); all(lessThan(cell, grid)); cell.x++) {
    vec2 flow = texelFetch(velocity, cell, 0).xy * cell_size;
    vec2 push = mean_velocity(sums_at(ball_velocity, cell, grid)) * cell_size;
    vec2 spread = vec2(texelFetch(divergence, cell, 0).x, divergence_at(velocity, cell));
    sum += vec4(dot(flow, flow), length(push), spread * spread);
  }
  return sum;
}

// The texels covered, and the greatest weight.
vec4 sum_balls(int row) {
  ivec2 grid = textureSize(ball_velocity, 0);
  float covered = 0.0, heaviest = 0.0;
  for (ivec2 cell = ivec2(0, row); all(lessThan(cell, grid)); cell.x++) {
    float weight = sums_at(ball_velocity, cell, grid).w;
    covered += float(weight > LEAST_WEIGHT);
    heaviest = max(heaviest, weight);
  }
  return vec4(covered, heaviest, 0.0, 0.0);
}

void main() {
  int row = int(invocation());
  if (2 * row >= rows.length()) return;
  rows[2 * row] = sum_flow(row);
  rows[2 * row + 1] = sum_balls(row);
}
