// mote.kernels.gravity()
#include "stock/forces/step.glsl"

uniform vec3 gravity = vec3(0, -9.8, 0);

void update(inout Particle p) {
  p.velocity += gravity * seconds;
}
