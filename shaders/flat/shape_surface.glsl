// Rectangles, circles and lines are all rounded boxes. The data is half the width, half the height,
// the corners' radius, and how far in from the edge the fill goes.
void surface(inout Surface s) {
  float radius = s.data.z, thickness = s.data.w;
  vec2 beyond = abs(s.uv) - s.data.xy + radius;
  bool in_corner = min(beyond.x, beyond.y) > 0.0;
  float outside = (in_corner ? length(beyond) : max(beyond.x, beyond.y)) - radius;
  vec2 outward = in_corner ? normalize(beyond) : beyond.x > beyond.y ? vec2(1, 0) : vec2(0, 1);
  outward *= mix(vec2(1.0), vec2(-1.0), lessThan(s.uv, vec2(0.0)));

  // What is inside the outer edge less what is inside the inner one, so hairlines fade evenly.
  float pixel = max(length(vec2(dot(outward, dFdx(s.uv)), dot(outward, dFdy(s.uv)))), 1e-20);
  vec2 inside = clamp(0.5 - vec2(outside, outside + thickness) / pixel, 0.0, 1.0);
  s.albedo.a *= inside.x - inside.y;
}
