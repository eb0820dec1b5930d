// Random numbers, points and directions, drawn from the random() that a kernel is given.
// Every shape is of radius 1, and is covered evenly.

float random_range(float low, float high) {
  return mix(low, high, random());
}

// A point in the box between two corners.
vec3 random_range(vec3 low, vec3 high) {
  return mix(low, high, vec3(random(), random(), random()));
}

vec2 random_on_circle() {
  float angle = radians(360.0) * random();
  return vec2(cos(angle), sin(angle));
}

vec2 random_in_disc() {
  return random_on_circle() * sqrt(random());
}

// A unit vector whose z is at least `lowest`. Slices of a sphere that are equally thick have equal
// areas, so an even height covers it evenly.
vec3 mote_random_on_cap(float lowest) {
  float z = mix(1.0, lowest, random());
  return vec3(random_on_circle() * sqrt(max(1.0 - z * z, 0.0)), z);
}

vec3 random_direction() {
  return mote_random_on_cap(-1.0);
}

vec3 random_in_sphere() {
  return random_direction() * pow(1.0 - random(), 1.0 / 3.0);
}

// A unit vector at most `angle` radians from `axis`, which need not be of unit length.
vec3 random_in_cone(vec3 axis, float angle) {
  vec3 forward = normalize(axis);
  vec3 side = normalize(cross(forward, abs(forward.x) < 0.5 ? vec3(1, 0, 0) : vec3(0, 1, 0)));
  float lowest = cos(min(angle, radians(180.0)));
  return mat3(side, cross(forward, side), forward) * mote_random_on_cap(lowest);
}

// Normally distributed, with mean 0 and deviation 1 (the Box-Muller transform).
float random_gaussian() {
  return sqrt(max(-2.0 * log(1.0 - random()), 0.0)) * random_on_circle().x;
}

vec3 random_gaussian_vec3() {
  return vec3(random_gaussian(), random_gaussian(), random_gaussian());
}
