// The steps of bloom between one level and the next, which is half its size. Going down blurs the
// finer one. Going UP blurs the coarser, and mixes it into the finer.
#include "post/pass.glsl"

uniform sampler2D coarse;
uniform float coarse_share;

// `centre` and `reach` are in texels. Each filtered sample takes in four.
vec4 four_samples(sampler2D image, vec2 centre, float reach) {
  vec2 size = vec2(textureSize(image, 0));
  vec4 corners = vec4(centre - reach, centre + reach) / size.xyxy;
  return 0.25 * (textureLod(image, corners.xy, 0.0) + textureLod(image, corners.zy, 0.0) +
                 textureLod(image, corners.xw, 0.0) + textureLod(image, corners.zw, 0.0));
}

vec4 post_texel(ivec2 texel, vec2 size) {
  vec2 centre = vec2(texel) + 0.5;
#ifdef UP
  return mix(texelFetch(scene, texel, 0), four_samples(coarse, 0.5 * centre, 0.5), coarse_share);
#else
  return four_samples(scene, 2.0 * centre, 0.75);
#endif
}
