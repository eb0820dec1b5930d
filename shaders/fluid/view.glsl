// Pictures of the fluid's inner fields. One of the VIEW_ names is defined.
#include "fluid/ball_field.glsl"

uniform sampler2D field;
uniform vec2 scale; // from stored values to ones that show well near 1

// The hue is the direction: red to the right, then counter-clockwise.
vec3 show_vector(vec2 v) {
  float size = length(v);
  return size > 0.0 ? hsv(atan(v.y, v.x) / 6.2831853, 0.8, size / (0.5 + size)) : vec3(0.0);
}

vec3 show_signed(float value) {
  vec3 color = value > 0.0 ? vec3(1.0, 0.5, 0.15) : vec3(0.2, 0.6, 1.0);
  return color * abs(value) / (0.5 + abs(value));
}

void surface(inout Surface s) {
  ivec2 size = textureSize(field, 0);
  ivec2 cell = clamp(ivec2(s.uv * vec2(size)), ivec2(0), size - 1);
#if defined(VIEW_velocity)
  s.albedo.rgb *= show_vector(scale * fluid_drift(field, s.uv, wraps) * vec2(size));
#elif defined(VIEW_ball_velocity)
  vec4 sums = sums_at(field, cell, size);
  s.albedo.rgb *= show_vector(scale * mean_velocity(sums)) * sqrt(min(sums.w, 1.0));
#elif defined(VIEW_ball_color)
  s.albedo.rgb *= linear_to_srgb(scale.x * weighted_color(sums_at(field, cell, size)).rgb);
#elif defined(VIEW_divergence)
  s.albedo.rgb *= show_signed(scale.x * divergence_at(field, cell));
#else
  s.albedo.rgb *= show_signed(scale.x * texelFetch(field, cell, 0).x);
#endif
}
