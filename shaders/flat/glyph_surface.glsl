// The fill, where the glyph is.
#include "mote/glyph.glsl"

uniform sampler2D atlas;

void surface(inout Surface s) { s.albedo.a *= glyph_coverage(atlas, s.uv); }
