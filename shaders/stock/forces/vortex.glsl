// mote.kernels.vortex()
#include "stock/forces/step.glsl"

uniform vec3 position, axis;
uniform float strength, pull, radius;

void update(inout Particle p) {
  p.velocity += acceleration(Vortex(position, axis, strength, pull, radius), p.position) * seconds;
}
