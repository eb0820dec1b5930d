// mote.kernels.field(). FIELD_SAMPLER is sampler2D or sampler3D.
#include "stock/forces/step.glsl"

uniform FIELD_SAMPLER vectors;
uniform vec3 position, size;
uniform float strength, zero;

void update(inout Particle p) {
  p.velocity += acceleration(Field(position, size, strength, zero), vectors, p.position) * seconds;
}
