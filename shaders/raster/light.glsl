// Added light as integers, whose sum is the same in any order. Atomics are most of the cost, so a
// pixel's three channels share two words, as one 64-bit number with a field of 21 bits for each.
// When a field overflows, it carries into the next, and a counter of its own notes that it did.
const float LIGHT_STEPS = 16384.0; // in a colour of 1
const float MOST_LIGHT = 63.0;     // from one sprite: under half a field
const float FIELD_STEPS = float(1 << 21);

uvec2 pack_light(uvec3 steps) {
  return uvec2(steps.r | steps.g << 21, steps.g >> 11 | steps.b << 10);
}

// Gives a bit for each field that overflows when `added` meets `old`.
uint light_overflows(uvec2 old, uvec2 added) {
  uvec2 carries = old ^ added ^ (old + added);
  return (carries.x >> 21 & 1u) | (carries.y >> 9 & 2u) | (carries.y >> 29 & 4u);
}

vec3 unpack_light(uvec2 sum, uvec3 overflows) {
  ivec3 fields = ivec3(sum.x, sum.x >> 21 | sum.y << 11, sum.y >> 10) & (1 << 21) - 1;
  return (vec3(fields - ivec3(0, overflows.rg)) + vec3(overflows) * FIELD_STEPS) / LIGHT_STEPS;
}
