// One level of a reduction: each invocation sums up a run of what is below it, which with TEXELS
// is an attribute, and otherwise the summaries of the last level.
#include "stock/summary.glsl"

uniform uint count, run_length;

layout(std430) writeonly buffer Summaries { Summary summaries[]; };

const Summary NOTHING = Summary(dvec4(1e300lf), dvec4(-1e300lf), dvec4(0), dvec4(0));

#ifdef TEXELS
uniform TEXELS values;
uniform samplerBuffer dead;
uniform bool has_dead;

Summary part_at(uint slot) {
  vec4 rough = vec4(texelFetch(values, int(slot)));
  bool is_dead = has_dead && texelFetch(dead, int(slot)).x != 0.0;
  if (is_dead || any(isnan(rough)) || any(isinf(rough))) return NOTHING;
  dvec4 value = dvec4(texelFetch(values, int(slot)));
  return Summary(value, value, value, dvec4(1));
}
#else
layout(std430) readonly buffer Below { Summary below[]; };

Summary part_at(uint run) {
  return below[run];
}
#endif

void main() {
  uint run = invocation();
  if (run >= particle_count) return;
  Summary whole = NOTHING;
  for (uint i = run * run_length; i < min((run + 1u) * run_length, count); i++) {
    Summary part = part_at(i);
    whole = Summary(min(whole.least, part.least), max(whole.greatest, part.greatest),
                    whole.sum + part.sum, whole.count + part.count);
  }
  summaries[run] = whole;
}
