// Carries particles along a fluid, for as long as its last step took.
#include "mote/fluid.glsl"

uniform float inertia = 0.0;

void update(inout Particle p) {
  vec2 start = p.position.xy;
  vec2 flow = fluid_velocity(fluid_confine(start + 0.5 * fluid_dt * fluid_velocity(start)));
  bool inside = fluid_contains(start);
#ifdef HAS_velocity
  if (inertia > 0.0) flow = mix(flow, p.velocity.xy, exp(-fluid_dt / inertia));
  if (inside) p.velocity.xy = flow;
#endif
  if (inside) p.position.xy = fluid_confine(start + fluid_dt * flow);
}
