// mote.kernels.turbulence()
#include "stock/forces/step.glsl"

uniform vec3 scroll;
uniform float strength, scale, speed;

void update(inout Particle p) {
  Turbulence turbulence = Turbulence(scroll, strength, scale, speed);
  p.velocity += acceleration(turbulence, p.position, clock.time) * seconds;
}
