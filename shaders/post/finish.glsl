// All the effects that need only one texel, in one pass. Each is there if its name is defined, and
// with none this makes a clean copy.
#include "mote/color.glsl"
#include "post/pass.glsl"
#include "post/tone.glsl"

uniform sampler2D glow, lut;
uniform float glow_block, glow_strength;
uniform float gain = 1.0;
uniform vec3 tint, shadows;
uniform float contrast, saturation;
uniform vec3 vignette_color;
uniform float vignette_strength, vignette_radius;

const float MIDDLE_GREY = 0.18;

vec3 graded(vec3 light) {
  light *= srgb_to_linear(tint);
  light = MIDDLE_GREY * pow(max(light, 1e-20) / MIDDLE_GREY, vec3(contrast));
  light = min(light, 65504.0);
  light = max(mix(vec3(luminance(light)), light, saturation), 0.0);
  return light + srgb_to_linear(shadows) * max(1.0 - light, 0.0);
}

// The table is a row of squares: red runs across each, green down, and blue from one to the next.
vec3 looked_up(vec3 light) {
  vec2 size = vec2(textureSize(lut, 0));
  vec3 cell = linear_to_srgb(min(light, 1.0)) * (size.y - 1.0);
  float square = min(floor(cell.b), size.y - 2.0);
  vec2 place = cell.rg + 0.5 + vec2(square * size.y, 0.0);
  vec3 below = textureLod(lut, place / size, 0.0).rgb;
  vec3 above = textureLod(lut, (place + vec2(size.y, 0.0)) / size, 0.0).rgb;
  return srgb_to_linear(mix(below, above, cell.b - square));
}

vec4 post_texel(ivec2 texel, vec2 size) {
  vec2 centre = vec2(texel) + 0.5;
  vec4 color = post_fetch(texel);
  vec3 light = color.rgb;
#ifdef BLOOM
  light += glow_strength * textureLod(glow, centre / glow_block / textureSize(glow, 0), 0.0).rgb;
#endif
  light = min(light * gain, 65504.0);

  // Curves are for straight colour. Added light has no alpha, and counts as covering what it lights.
  float cover = clamp(max(max(light.r, light.g), max(light.b, color.a)), 1e-9, 1.0);
  light /= cover;
#ifdef TONE_CURVE
  light = TONE_CURVE(light);
#endif
#ifdef GRADE
  light = graded(light);
#endif
#ifdef LUT
  light = looked_up(light);
#endif
  light *= cover;

#ifdef VIGNETTE
  float outward = length(2.0 * centre / size - 1.0) / sqrt(2.0);
  float shade = vignette_strength * smoothstep(vignette_radius, 1.0, outward);
  light = mix(light, srgb_to_linear(vignette_color) * color.a, shade);
#endif
  return vec4(light, color.a);
}
