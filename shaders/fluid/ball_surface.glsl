// What one ball adds to a texel of each accumulation target.
#include "fluid/ball_field.glsl"

const float BRIGHTEST = 64.0; // sRGB; decoded, it fits a half float

void surface(inout Surface s) {
  float inside = max(1.0 - dot(s.uv, s.uv), 0.0);
  float weight = inside * inside;
  bool is_nan = any(greaterThan(floatBitsToUint(abs(s.albedo)), uvec4(0x7f800000u)));
  vec4 color = is_nan ? vec4(0.0) : clamp(s.albedo, vec4(0.0), vec4(vec3(BRIGHTEST), 1.0));
  s.outputs[0] = s.data * weight;
  s.outputs[1] = vec4(srgb_to_linear(color.rgb), 1.0) * color.a * weight / HEADROOM;
}
