// Shades each pixel once, for the particle that claimed it, and gives it that particle's depth.
#include "raster/solid.glsl"
#include "render/surface.glsl"

uniform usamplerBuffer mote_claims;
uniform vec4 mote_fill;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  uint slot = texelFetch(mote_claims, mote_pixel_index(pixel)).x;
  if (slot == ~0u) discard;

  MoteFootprint f = mote_solid_footprint(slot);
  MoteRay ray = mote_pixel_ray(f, inverse(f.frame), pixel);
  float t;
  mote_hit(ray, t);
  mat4 transform = mote_particle_transform(slot);
  vec4 position = transform * vec4((ray.origin + t * ray.direction) * mote_half_size, 1.0);
  vec3 normal = normalize(mote_transform_normal(mat3(transform), mote_hit_normal(ray, t)));

  vec4 clip = mote_camera.view_projection * position;
  gl_FragDepth = clip.z / clip.w;
  mote_shade(position.xyz, normal, vec2(0.0), mote_fill * mote_particle_color(slot), vec4(0.0), slot);
}
