// Integer hashes: the same input gives the same bits on every driver. They are the `pcg` and
// `pcg3d` of Jarzynski and Olano, "Hash Functions for GPU Rendering" (2020).

uint hash(uint value) {
  uint state = value * 747796405u + 2891336453u;
  uint word = ((state >> ((state >> 28u) + 4u)) ^ state) * 277803737u;
  return (word >> 22u) ^ word;
}

uvec3 mote_cross_feed(uvec3 v) {
  v.x += v.y * v.z;
  v.y += v.z * v.x;
  v.z += v.x * v.y;
  return v;
}

uvec3 hash3(uvec3 value) {
  uvec3 state = mote_cross_feed(value * 1664525u + 1013904223u);
  return mote_cross_feed(state ^ (state >> 16u));
}

// In [0, 1). Only the 24 bits that a float holds are used, so that rounding cannot reach 1.
float unit_float(uint bits) {
  return float(bits >> 8u) / 16777216.0;
}

// In [0, 1) and fixed for an id: hash_float(p.index) is a trait that a particle keeps.
float hash_float(uint id) {
  return unit_float(hash(id));
}

vec3 hash_vec3(uint id) {
  return vec3(hash3(uvec3(id, 1u, 2u)) >> 8u) / 16777216.0;
}
