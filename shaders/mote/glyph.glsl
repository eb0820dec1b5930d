// Reads a font's atlas, in a surface function. `texel` runs over a glyph's region.
const float GLYPH_EM = 64.0, GLYPH_SPREAD = 8.0; // in texels, as in src/asset/font.h

// How far outside the glyph's outline a place is, in ems: from -1/8 to 1/8.
float glyph_distance(sampler2D atlas, vec2 texel) {
  float stored = textureLod(atlas, texel / vec2(textureSize(atlas, 0)), 0.0).x;
  return (1.0 - stored * (255.0 / 128.0)) * (GLYPH_SPREAD / GLYPH_EM);
}

// The share of this pixel that the glyph covers, once it has been grown by up to 0.1 em all round.
// Four samples keep the thin strokes of small text even.
float glyph_coverage(sampler2D atlas, vec2 texel, float grow) {
  vec2 across = dFdx(texel), down = dFdy(texel);
  float pixel = sqrt(0.5 * (dot(across, across) + dot(down, down))) / GLYPH_EM;
  float ramp = clamp(0.5 * pixel, 1e-6, max(2.0 * (GLYPH_SPREAD / GLYPH_EM - grow), 1e-6));
  float near = min(0.25, 0.5 * GLYPH_SPREAD / GLYPH_EM / max(pixel, 1e-6)); // clear of neighbours
  vec2 rising = near * (across - down), falling = near * (across + down);
  vec4 distances =
      vec4(glyph_distance(atlas, texel + rising), glyph_distance(atlas, texel - rising),
           glyph_distance(atlas, texel + falling), glyph_distance(atlas, texel - falling));
  return dot(clamp(0.5 - (distances - grow) / ramp, 0.0, 1.0), vec4(0.25));
}

float glyph_coverage(sampler2D atlas, vec2 texel) { return glyph_coverage(atlas, texel, 0.0); }
