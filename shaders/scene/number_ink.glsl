// A digit of a font, a little bold, over its outline.
#include "mote/color.glsl"
#include "mote/glyph.glsl"

uniform sampler2D atlas;
uniform vec4 outline;

void surface(inout Surface s) {
  float ink = glyph_coverage(atlas, s.uv, 0.02);
  float covered = mix(outline.a * glyph_coverage(atlas, s.uv, 0.08), 1.0, ink);
  s.albedo.rgb = mix_colors(outline.rgb, s.albedo.rgb, ink / max(covered, 1e-6));
  s.albedo.a *= covered;
}
