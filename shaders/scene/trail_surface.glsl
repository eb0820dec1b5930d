// Colours and fades a trail by its age, which is u.
#include "mote/color.glsl"

uniform vec4 colors[16];
uniform int color_count;
uniform float fade;

void surface(inout Surface s) {
  if (s.uv.x >= 1.0) discard;
  float age = max(s.uv.x, 0.0), place = age * float(color_count - 1);
  vec4 color = mix(colors[int(place)], colors[min(int(place) + 1, color_count - 1)], fract(place));
  s.albedo.rgb = linear_to_srgb(srgb_to_linear(s.albedo.rgb) * srgb_to_linear(color.rgb));
  s.albedo.a *= color.a * pow(1.0 - age, fade);
}
