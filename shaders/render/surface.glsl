// From a point on a shape to the colours that it writes: the material, the user's surface(), the
// lights, then blending's share. Every way of drawing ends in mote_shade().
#include "kernel/clock.glsl"
#include "kernel/particle.glsl"
#include "mote/color.glsl"
#include "render/fog.glsl"
#include "render/lighting.glsl"
#include "render/maps.glsl"
#include "render/shadow.glsl"

struct Surface {
  vec3 position, normal, eye; // in the world; `eye` points at the camera
  vec2 uv;
  vec4 data;     // what g:draw was given
  vec4 albedo;   // sRGB, like every colour that a script writes
  vec3 emissive; // sRGB
  float roughness, metallic;
  vec3 specular; // multiplies highlights
  vec4 outputs[MOTE_OUTPUTS]; // writing these sets each attachment directly, with no lighting
};

uniform vec4 mote_albedo;
uniform float mote_roughness, mote_metallic, mote_cutoff, mote_soft;
uniform sampler2D mote_texture, mote_scene_depth;

float mote_coverage = 1.0; // of this texel by the shape; unlike alpha, it fades every kind of blend

#ifdef MOTE_COMPUTE
// The rasteriser stands in for what a fragment shader is given.
vec4 mote_outputs[MOTE_OUTPUTS];
ivec2 mote_pixel;
mat2 mote_uv_steps; // to the next pixel across, and down
#define MOTE_PIXEL mote_pixel
#define MOTE_SAMPLE(image, uv) textureGrad(image, uv, mote_uv_steps[0], mote_uv_steps[1])
#else
layout(location = 0) out vec4 mote_outputs[MOTE_OUTPUTS];
#define MOTE_PIXEL ivec2(gl_FragCoord.xy)
#define MOTE_SAMPLE texture
#endif

#ifdef MOTE_SURFACE_TAKES_PARTICLE
void surface(inout Surface s, Particle p);
#else
void surface(inout Surface s);
#endif

// Sampling gives linear colours; this gives what `albedo` and `emissive` take.
vec4 srgb_texture(sampler2D image, vec2 uv) {
  vec4 texel = texture(image, uv);
  return vec4(linear_to_srgb(texel.rgb), texel.a);
}

// How far the opaque scene behind this texel is from the camera, as view_depth() measures.
float scene_depth() {
#ifdef MOTE_SCENE_DEPTH
  float stored = texelFetch(mote_scene_depth, MOTE_PIXEL, 0).x;
  float near = mote_camera.near, far = mote_camera.far;
  return mote_camera.orthographic != 0.0 ? mix(far, near, stored)
                                         : 1.0 / mix(1.0 / far, 1.0 / near, stored);
#else
  return mote_camera.far;
#endif
}

// Inside this file a Surface's colours are linear, but for the length of the user's call.
void mote_call_surface(inout Surface s, uint slot) {
#ifdef MOTE_SURFACE_USES_ALBEDO
  s.albedo.rgb = linear_to_srgb(s.albedo.rgb);
#endif
#ifdef MOTE_SURFACE_USES_EMISSIVE
  s.emissive = linear_to_srgb(s.emissive);
#endif
#if defined(MOTE_SURFACE_TAKES_PARTICLE)
  surface(s, mote_load_particle(slot));
#elif defined(MOTE_SURFACE)
  surface(s);
#endif
#ifdef MOTE_SURFACE_USES_ALBEDO
  s.albedo.rgb = srgb_to_linear(s.albedo.rgb);
#endif
#ifdef MOTE_SURFACE_USES_EMISSIVE
  s.emissive = srgb_to_linear(s.emissive);
#endif
}

vec4 mote_texel(vec2 uv) {
#ifdef MOTE_TEXTURE
  vec4 texel = MOTE_SAMPLE(mote_texture, uv);
#if defined(MOTE_TEXTURE_PREMULTIPLIED) && !defined(MOTE_PREMULTIPLIED)
  if (texel.a > 0.0) texel.rgb /= texel.a;
#endif
  return texel;
#else
  return vec4(1.0);
#endif
}

vec4 mote_surface_color(Surface s, vec4 baked, float unshadowed) {
#ifdef MOTE_UNLIT
  vec3 color = s.albedo.rgb;
#else
  vec3 color = mote_light(s.position, normalize(s.normal), s.albedo.rgb,
                          clamp(s.roughness, 0.0, 1.0), clamp(s.metallic, 0.0, 1.0), s.specular,
                          unshadowed);
#endif
  color = color * baked.rgb + s.emissive + mote_glow(s.albedo.rgb, baked);
  mote_apply_fog(s.position, s.albedo.a, color, mote_coverage);
#ifdef MOTE_SOFT
  mote_coverage *= clamp((scene_depth() - view_depth(s.position)) / mote_soft, 0.0, 1.0);
#endif
  float alpha = clamp(s.albedo.a, 0.0, 1.0) * mote_coverage;
#if defined(MOTE_OPAQUE)
  return vec4(color, 1.0);
#elif defined(MOTE_PREMULTIPLIES)
  return vec4(color * alpha, alpha);
#elif defined(MOTE_ADDS)
  return vec4(color * alpha, 0.0); // light covers nothing
#elif defined(MOTE_PREMULTIPLIED)
  return vec4(color * mote_coverage, alpha);
#else
  return vec4(color, s.albedo.a * mote_coverage);
#endif
}

// `color` is linear: the fill, times the particle's and the vertex's colours.
void mote_shade(vec3 position, vec3 normal, vec2 uv, vec4 color, vec4 data, uint slot) {
  Surface s;
  s.position = position;
  s.normal = normal;
  s.eye = mote_towards_eye(position);
  s.uv = uv;
  s.data = data;
  s.albedo = color * mote_albedo * mote_texel(uv);
  s.emissive = mote_emissive_at(uv);
  s.roughness = mote_roughness;
  s.metallic = mote_metallic;
  s.specular = mote_specular_at(uv);
  vec4 baked = mote_lightmap_at(uv);
  for (int i = 0; i < MOTE_OUTPUTS; i++) s.outputs[i] = vec4(0.0);
  mote_call_surface(s, slot);

#ifdef MOTE_CUTOFF
  if (s.albedo.a < mote_cutoff) discard;
#endif
#ifndef MOTE_SURFACE_WRITES_OUTPUTS
#ifdef MOTE_SHADOWS
  s.outputs[0] = mote_surface_color(s, baked, mote_unshadowed(position, normalize(normal)));
#else
  s.outputs[0] = mote_surface_color(s, baked, 1.0);
#endif
#endif
  mote_outputs = s.outputs;
}
