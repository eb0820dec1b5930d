// The surface of water. Colours are linear, and what it gives is premultiplied.
#include "world/air.glsl"
#include "world/repeat.glsl"

uniform sampler2DArray color_frames, normal_frames;
uniform vec4 shallow, deep;
uniform float color_depth, shore_depth, foam_depth, fps, frame_size, ripples, fresnel;

// The frame of this moment, fading into the next.
vec4 play(sampler2DArray frames, vec2 uv) {
  float count = float(textureSize(frames, 0).z), moment = clock.time * fps;
  float frame = floor(mod(floor(moment) + 0.5, count));
  Repeat at = repeat_at(uv);
  return mix(sample_repeat(frames, at, frame),
             sample_repeat(frames, at, frame + 1.0 < count ? frame + 1.0 : 0.0), fract(moment));
}

// How the normal leans along x and z. In a normal map green is up the picture, which is -z.
vec2 lean_at(vec2 uv) {
  vec3 normal = 2.0 * play(normal_frames, uv).xyz - 1.0;
  return vec2(normal.x, -normal.y) / max(normal.z, 0.1);
}

// A second, larger copy lies askew over the first, so that no repeat shows.
vec2 ripple(vec2 uv) {
#ifdef WITH_ripples
  const mat2 SKEW = mat2(0.23, 0.14, -0.14, 0.23);
  return ripples * 0.5 * (lean_at(uv) + lean_at(SKEW * uv));
#else
  return vec2(0.0);
#endif
}

// Straight down, to the level of the opaque thing that is seen through it.
float depth_under(Surface s) {
  float beyond = max(scene_depth() - view_depth(s.position), 0.0);
  return beyond * abs(s.eye.y) / max(-dot(s.eye, camera.forward), 1e-4);
}

void surface(inout Surface s) {
  vec2 uv = s.position.xz / frame_size, lean = ripple(uv);
  s.normal = normalize(s.normal + vec3(lean.x, 0.0, lean.y));
  float depth = depth_under(s);

  vec4 body = mix(deep, shallow, exp(-depth / color_depth));
#ifdef WITH_frames
  body *= play(color_frames, uv);
#endif
  float foam = 1.0 - smoothstep(0.3, 1.0, depth / max(foam_depth, 1e-9) + 3.0 * (lean.x + lean.y));
  body = mix(body, vec4(0.9), foam_depth > 0.0 ? 0.7 * foam : 0.0);

  // Schlick's approximation, for water's 2% head on.
  float glancing = 1.0 - clamp(dot(s.normal, s.eye), 0.0, 1.0), squared = glancing * glancing;
  float mirrored = fresnel * mix(0.02, 1.0, squared * squared * glancing);
  vec3 bounce = reflect(-s.eye, s.normal);
  vec3 sky = air_color(vec3(bounce.x, abs(bounce.y), bounce.z));

  float presence = s.albedo.a * smoothstep(0.0, 1.0, depth / max(shore_depth, 1e-9));
  float hidden = min(body.a, 1.0) * (1.0 - mirrored);
  s.albedo.rgb = linear_to_srgb(srgb_to_linear(s.albedo.rgb) * body.rgb * (hidden * presence));
  s.albedo.a = (hidden + mirrored) * presence;
  s.emissive = linear_to_srgb(sky * (mirrored * presence));
  s.specular *= presence;
}
