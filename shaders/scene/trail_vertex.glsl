// Bends a grid along one span of a trail. Its data is the slot of the older sample, a bit each for
// whether a sample comes before and after the span, and the ages of its two ends, from 0 to 1.
uniform samplerBuffer points; // a ring of samples: the base, then the tip
uniform vec3 origin;

// Centripetal Catmull-Rom, which neither loops nor overshoots where samples are unevenly apart.
vec3 spline(vec3 before, vec3 from, vec3 to, vec3 after, float t) {
  vec3 chord = to - from;
  vec3 knots = sqrt(vec3(distance(before, from), length(chord), distance(to, after))) + 1e-12;
  vec3 leaving = chord + knots.y * ((from - before) / knots.x - (to - before) / (knots.x + knots.y));
  vec3 arriving = chord + knots.y * ((after - to) / knots.z - (after - from) / (knots.y + knots.z));
  float s = 1.0 - t; // in this form both ends are exact, so spans meet with no crack
  return s * s * ((1.0 + 2.0 * t) * from + t * leaving) +
         t * t * ((1.0 + 2.0 * s) * to - s * arriving);
}

vec3 point_at(int index) {
  int count = textureSize(points);
  return texelFetch(points, (index + count) % count).xyz - origin;
}

vec3 edge_at(int index, int neighbors, float t) {
  vec3 from = point_at(index), to = point_at(index + 2);
  vec3 before = (neighbors & 1) != 0 ? point_at(index - 2) : 2.0 * from - to;
  vec3 after = (neighbors & 2) != 0 ? point_at(index + 4) : 2.0 * to - from;
  return spline(before, from, to, after, t);
}

void vertex(inout Vertex v) {
  int base = 2 * int(v.data.x), neighbors = int(v.data.y);
  float along = v.uv.x;
  v.position = mix(edge_at(base + 1, neighbors, along), edge_at(base, neighbors, along), v.uv.y);
  v.uv.x = mix(v.data.z, v.data.w, along);
}
