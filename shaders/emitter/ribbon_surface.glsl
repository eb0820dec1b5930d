// Fades a ribbon toward its edges.
void surface(inout Surface s) {
  s.albedo.a *= 4.0 * s.uv.y * (1.0 - s.uv.y);
}
