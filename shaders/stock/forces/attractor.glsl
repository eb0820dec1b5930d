// mote.kernels.attractor()
#include "stock/forces/step.glsl"

uniform vec3 position;
uniform float strength, radius, falloff;

void update(inout Particle p) {
  p.velocity += acceleration(Attractor(position, strength, radius, falloff), p.position) * seconds;
}
