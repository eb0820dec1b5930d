// Mixes the scene with what this pass gave in the last frame, moved a little.
#include "post/pass.glsl"

uniform sampler2D history;
uniform float kept;   // the share of it that has not faded
uniform mat2 unwarp;  // undoes its zoom and spin about the centre
uniform vec2 shift;   // in texels

vec4 post_texel(ivec2 texel, vec2 size) {
  vec4 now = post_fetch(texel);
  vec2 from = unwarp * (vec2(texel) + 0.5 - 0.5 * size - shift) / size + 0.5;
  bool inside = all(lessThanEqual(abs(from - 0.5), vec2(0.5)));
  vec4 faded = mix(now, textureLod(history, from, 0.0), inside ? kept : 0.0);
#if defined(LIGHTEN)
  return max(now, faded);
#elif defined(DARKEN)
  return vec4(min(now.rgb, faded.rgb), max(now.a, faded.a));
#else
  return faded;
#endif
}
