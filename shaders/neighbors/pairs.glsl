// What the kernels that push pairs of particles apart have in common.
#include "mote/hash.glsl"

// The direction from the other particle to this one, within the `axes` that are 1. Two that
// coincide get opposite directions from their ranks, so they part.
vec3 away_from(Neighbor other, vec3 apart, float gap, vec3 axes) {
  uint own = invocation(), its = other.mote_rank;
  vec3 any_way = (fract(float((own + its) & 1023u) * vec3(0.8192, 0.6711, 0.5497)) - 0.49) * axes;
  return gap > 0.0 ? apart / gap : normalize(own < its ? any_way : -any_way);
}
