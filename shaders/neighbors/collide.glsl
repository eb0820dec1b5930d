// Spheres that push each other apart. Every contact is resolved at once, so each takes a share:
// one over the most contacts that either sphere has. That keeps momentum and adds no energy.
// With COUNTS, this pass only counts them.
#include "neighbors/pairs.glsl"

uniform float diameter, bounce;
uniform vec3 axes;

#ifdef HAS_size
#define SIZE_OF(sphere) sphere.size
#else
#define SIZE_OF(sphere) 1.0
#endif

#ifdef HAS_mass
#define MASS_OF(sphere) max(sphere.mass, 1e-30)
#else
#define MASS_OF(sphere) max(SIZE_OF(sphere) * SIZE_OF(sphere) * SIZE_OF(sphere), 1e-30)
#endif

float overlap_of(Particle p, Neighbor other) {
  return 0.5 * diameter * (SIZE_OF(p) + SIZE_OF(other)) - length(other.offset * axes);
}

#ifdef COUNTS
layout(std430) writeonly buffer Contacts { float contacts[]; }; // by rank

void update(inout Particle p) {
  float count = 0.0;
  for_neighbors(other, p) count += float(overlap_of(p, other) > 0.0);
  contacts[invocation()] = count;
}
#else
uniform samplerBuffer contacts;

void update(inout Particle p) {
  float own_contacts = texelFetch(contacts, int(invocation())).x;
  vec3 shift = vec3(0), kick = vec3(0);
  for_neighbors(other, p) {
    float overlap = overlap_of(p, other);
    if (overlap <= 0.0) continue;
    float share = 1.0 / max(max(own_contacts, texelFetch(contacts, int(other.mote_rank)).x), 1.0);
    float give = MASS_OF(other) / (MASS_OF(p) + MASS_OF(other));
    vec3 apart = -other.offset * axes, normal = away_from(other, apart, length(apart), axes);
    shift += min(2.0 * share, 1.0) * give * overlap * normal;
#ifdef HAS_velocity
    float closing = max(dot(other.velocity - p.velocity, normal), 0.0);
    kick += share * give * (1.0 + bounce) * closing * normal;
#endif
  }
  p.position += shift;
#ifdef HAS_velocity
  p.velocity += kick;
#endif
}
#endif
