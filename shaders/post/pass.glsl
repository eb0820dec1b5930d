// What every pass over a picture shares. It defines post_texel(), which gives one texel of the
// result: linear light, multiplied by alpha.
layout(local_size_x = 8, local_size_y = 8) in;

uniform sampler2D scene;
writeonly uniform image2D post_result;

// NaN and negative light become none, and infinite light the most that a half float holds. It looks
// at the bits, since a driver may assume that isnan() is never true.
vec4 post_sane(vec4 color) {
  bvec4 bad = greaterThan(floatBitsToUint(color), uvec4(0x7f800000u));
  return min(mix(color, vec4(0.0), bad), vec4(vec3(65504.0), 1.0));
}

// The scene may be the user's own texture, so this relies on neither its filter nor its wrap.
vec4 post_fetch(ivec2 texel) {
  return post_sane(texelFetch(scene, clamp(texel, ivec2(0), textureSize(scene, 0) - 1), 0));
}

vec4 post_texel(ivec2 texel, vec2 size);

void main() {
  ivec2 texel = ivec2(gl_GlobalInvocationID.xy), size = imageSize(post_result);
  if (any(greaterThanEqual(texel, size))) return;
  imageStore(post_result, texel, post_sane(post_texel(texel, vec2(size))));
}
