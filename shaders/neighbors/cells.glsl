// Space is cut into cubes as wide as the radius, and their numbers are folded into a ring of
// buckets, so it has no bounds. Cells that follow along x get buckets that follow, so the 27 cells
// round a point are 9 runs of the sorted particles.
uniform uint mote_grid_buckets;  // a power of two; also the key of what is in no cell
uniform uvec2 mote_grid_strides; // the buckets from one cell to the next along y, and along z
uniform float mote_grid_radius;
uniform samplerBuffer mote_grid_unit; // multiplies the radius, which may thus come from the GPU

float mote_search_radius() {
  return clamp(mote_grid_radius * texelFetch(mote_grid_unit, 0).x, 1e-15, 1e15);
}

bool mote_has_cell(vec3 place) {
  return all(lessThan(floatBitsToUint(place) & 0x7fffffffu, uvec3(0x7f800000u))); // it is finite
}

// In floats, rounding would put some neighbours two cells apart far from the origin.
uint mote_bucket_of(vec3 place) {
  const double WRAP = 16777216.0; // a multiple of any number of buckets
  dvec3 cell = floor(dvec3(place) * double(0.9999 / mote_search_radius()));
  uvec3 wrapped = uvec3(cell - WRAP * floor(cell * (1.0 / WRAP)));
  uvec2 rows = wrapped.yz * mote_grid_strides;
  return (wrapped.x + rows.x + rows.y) & (mote_grid_buckets - 1u);
}
