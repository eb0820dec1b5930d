// Smooth gradient noise in [-1, 1], with features about one unit across.
//
// Space is cut into tetrahedra (a simplex lattice), so a sample blends four corners, not a cube's
// eight. One hash of a corner holds a gradient for each of three independent fields, and their
// derivatives are exact, so curl noise costs four hashes too. What a caller leaves unused, the
// compiler removes.
#include "mote/hash.glsl"

// With every gradient pointing at the sample, the four corners sum to at most 0.00929.
const float MOTE_NOISE_GAIN = 107.0;

// A unit vector from three runs of ten bits. No component can be zero.
vec3 mote_noise_gradient(uint bits) {
  return normalize(vec3((uvec3(bits) >> uvec3(2, 12, 22)) & 1023u) - 511.5);
}

void mote_noise_add_corner(ivec3 corner, vec3 offset, inout vec3 value, inout mat3 gradients) {
  uvec3 bits = hash3(uvec3(corner));
  mat3 slopes = mat3(mote_noise_gradient(bits.x), mote_noise_gradient(bits.y),
                     mote_noise_gradient(bits.z));
  vec3 ramps = offset * slopes;
  float falloff = max(0.5 - dot(offset, offset), 0.0);
  float cubed = MOTE_NOISE_GAIN * falloff * falloff * falloff;
  value += cubed * falloff * ramps;
  gradients += cubed * falloff * slopes - outerProduct(8.0 * cubed * offset, ramps);
}

// Three independent noises. gradients[i] is the gradient of component i.
vec3 noise_vec3(vec3 point, out mat3 gradients) {
  vec3 cell = floor(point + (point.x + point.y + point.z) / 3.0);
  vec3 offset = point - cell + (cell.x + cell.y + cell.z) / 6.0;

  // The tetrahedron steps along the axes from the largest offset to the least. One comparison is
  // strict, so that three equal offsets still have an order.
  vec3 leads = vec3(offset.x >= offset.y, offset.y >= offset.z, offset.z > offset.x);
  vec3 second = min(leads, 1.0 - leads.zxy);
  vec3 third = max(leads, 1.0 - leads.zxy);

  vec3 value = vec3(0);
  gradients = mat3(0);
  mote_noise_add_corner(ivec3(cell), offset, value, gradients);
  mote_noise_add_corner(ivec3(cell + second), offset - second + 1.0 / 6.0, value, gradients);
  mote_noise_add_corner(ivec3(cell + third), offset - third + 1.0 / 3.0, value, gradients);
  mote_noise_add_corner(ivec3(cell + 1.0), offset - 0.5, value, gradients);
  return value;
}

vec3 noise_vec3(vec3 point) {
  mat3 gradients;
  return noise_vec3(point, gradients);
}

float noise(vec3 point, out vec3 gradient) {
  mat3 gradients;
  float value = noise_vec3(point, gradients).x;
  gradient = gradients[0];
  return value;
}

float noise(vec3 point) {
  return noise_vec3(point).x;
}

float noise(vec2 point) {
  return noise(vec3(point, 0.37));
}

// Layers of noise, each twice as fine and half as strong as the last. Still in [-1, 1].
float fbm(vec3 point, int octaves) {
  float sum = 0.0;
  float total = 0.0;
  float weight = 1.0;
  for (int i = 0; i < max(octaves, 1); i++) {
    sum += weight * noise(point);
    total += weight;
    weight *= 0.5;
    point = 2.0 * point.yzx + vec3(17.3, 5.9, 11.1); // so that the lattices do not line up
  }
  return sum / total;
}

// A swirling velocity, about 1 long on average. It has no divergence: particles that follow it
// neither bunch nor thin out.
vec3 curl_noise(vec3 point) {
  mat3 d;
  noise_vec3(point, d);
  return 0.3 * vec3(d[2].y - d[1].z, d[0].z - d[2].x, d[1].x - d[0].y);
}
