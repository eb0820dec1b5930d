// Makes the square a glyph. Its data is a corner in ems, then for x and for y, 1024 times the
// start of its region plus the length.
void vertex(inout Vertex v) {
  const float EM = 64.0; // texels
  ivec2 region = ivec2(v.data.zw);
  vec2 within = v.position.xy * vec2(region & 1023);
  v.uv = vec2(region >> 10) + within;
  v.position.xy = v.data.xy + within / EM;
}
