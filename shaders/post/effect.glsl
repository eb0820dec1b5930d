// Comes before a user's own pass.
#include "post/pass.glsl"

uniform vec2 post_resolution;

vec2 resolution = post_resolution;

vec4 effect(vec2 uv);

vec4 post_texel(ivec2 texel, vec2 size) {
  return effect((vec2(texel) + 0.5) / size);
}
