// Writes one part of a summary to a buffer of SCALAR, whose values run from LEAST to GREATEST.
#include "stock/summary.glsl"

layout(std430) readonly buffer Whole { Summary whole[]; };
layout(std430) writeonly buffer Results { SCALAR results[]; };

uniform int part; // 1 the least, 2 the greatest, 3 the sum, 4 the mean
uniform uint first; // in components

void main() {
  uint i = invocation();
  if (i >= particle_count) return;
  double count = whole[0].count[i], sum = whole[0].sum[i];
  double parts[4] = { whole[0].least[i], whole[0].greatest[i], sum, sum / max(count, 1.0) };
  results[first + i] = SCALAR(count > 0.0 ? clamp(parts[part - 1], LEAST, GREATEST) : 0.0);
}
