// The first step of bloom: the light above a threshold, averaged over blocks of texels.
#include "post/pass.glsl"

uniform float threshold;
uniform int block;

const float BRIGHTEST = 1024.0; // or one stray texel would flood the picture

vec4 post_texel(ivec2 texel, vec2 size) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < block * block; i++) {
    vec3 light = post_fetch(texel * block + ivec2(i % block, i / block)).rgb;
    float peak = max(max(light.r, light.g), max(light.b, 1e-6));
    sum += light * clamp(peak - threshold, 0.0, BRIGHTEST) / peak;
  }
  return vec4(sum / float(block * block), 0.0);
}
