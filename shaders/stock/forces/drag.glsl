// mote.kernels.drag()
#include "stock/forces/step.glsl"

uniform float drag = 1.0;
uniform vec3 wind;

void update(inout Particle p) {
  p.velocity = mix(wind, p.velocity, exp(-drag * seconds));
}
