// mote.kernels.noise(): moves each axis by smooth noise, at most `strength`.
#include "mote/noise.glsl"

uniform float scale = 1.0;
uniform float strength = 1.0;
uniform float time = 0.0;

// Noise is zero on its lattice, so the field is shifted off the round numbers where particles
// often start. Time slides it along a line that meets no axis.
const vec3 SHIFT = vec3(0.31, 0.57, 0.13);
const vec3 DRIFT = vec3(0.36, 0.48, 0.8);

void update(inout Particle p) {
  p.position += strength * noise_vec3(p.position * scale + SHIFT + time * DRIFT);
}
