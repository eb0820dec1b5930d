// A glyph of a label, or its outline.
#include "mote/glyph.glsl"

uniform sampler2D atlas;
uniform vec4 outline;

void surface(inout Surface s) {
  float grow = s.data.x;
  if (grow > 0.0) s.albedo = vec4(outline.rgb, outline.a * s.albedo.a);
  s.albedo.a *= glyph_coverage(atlas, s.uv, grow);
}
