// One glyph of a label. Its data is a corner in ems, then for x and for y, 1024 times the start of
// its region plus the length. The surface is given the ems of outline in its place.
#include "scene/label.glsl"

void vertex(inout Vertex v) {
  const float EM = 64.0; // texels
  vec2 corner = v.data.xy, texels = v.uv * vec2(ivec2(v.data.zw) & 1023);
  v.uv = vec2(ivec2(v.data.zw) >> 10) + texels;
  v.data.x = v.transform[1].y;
  place_label(v, corner + texels / EM);
}
