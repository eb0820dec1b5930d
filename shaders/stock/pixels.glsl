// Emits a particle for each listed pixel of a picture, which lies centred in the xy plane.
#include "mote/color.glsl"

uniform usamplerBuffer pixels; // counted row by row from the top left
uniform sampler2D picture;
uniform float spacing;
uniform bool is_linear;

void update(inout Particle p) {
  ivec2 size = textureSize(picture, 0);
  int pixel = int(texelFetch(pixels, int(emit_index)).x);
  ivec2 place = ivec2(pixel % size.x, pixel / size.x);
  vec4 texel = texelFetch(picture, place, 0);
  p.position = vec3((vec2(place) + 0.5 - 0.5 * vec2(size)) * vec2(spacing, -spacing), 0.0);
  p.uv = (vec2(place) + 0.5) / vec2(size);
  p.color = vec4(is_linear ? linear_to_srgb(texel.rgb) : texel.rgb, texel.a);
}
