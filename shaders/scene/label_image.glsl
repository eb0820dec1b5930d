// A label that shows the region of a texture which its data gives.
#include "scene/label.glsl"

void vertex(inout Vertex v) {
  place_label(v, v.uv);
  v.uv = mix(v.data.xy, v.data.zw, v.uv);
}
