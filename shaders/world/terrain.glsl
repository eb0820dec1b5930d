// The surface of a terrain. A tile is four bytes: its layer, its overlay's (both from 1), the
// overlay's alpha, and its quarter turns.
#include "world/repeat.glsl"

uniform usampler2D tiles;
uniform sampler2DArray tile_textures;
uniform sampler2D detail;
uniform vec2 detail_repeats;
uniform float span, blend, detail_strength, detail_gain;

vec3 tile_color(uint tile, Repeat at) {
  vec4 bytes = vec4(uvec4(tile) >> uvec4(0, 8, 16, 24) & 255u);
  vec3 color = sample_repeat(tile_textures, at, bytes.x - 1.0).rgb;
  if (bytes.y == 0.0) return color;
  vec2 turned = at.uv;
  if (bytes.w >= 2.0) turned = 1.0 - turned;
  if (mod(bytes.w, 2.0) == 1.0) turned = vec2(1.0 - turned.y, turned.x);
  vec4 overlay = sample_repeat(tile_textures, Repeat(turned, at.across, at.down), bytes.y - 1.0);
  return mix(color, overlay.rgb, overlay.a * bytes.z / 255.0);
}

// Blends the four nearest tiles. Like ones are sampled once, so most pixels take one round.
vec3 ground_color(vec2 uv) {
  vec2 count = vec2(textureSize(tiles, 0)), place = uv * count, corner = round(place);
  Repeat at = repeat_at(place / span);
  uvec4 nearest = textureGather(tiles, corner / count);
  vec2 past = smoothstep(-0.5, 0.5, (place - corner) / max(blend, 1e-6));
  vec4 shares = vec4(1.0 - past.x, past.xx, 1.0 - past.x) * vec4(past.yy, 1.0 - past.yy);

  vec3 color = vec3(0.0);
  for (int turn = 0; turn < 4 && shares != vec4(0.0); turn++) {
    uint tile = shares.x > 0.0 ? nearest.x : shares.y > 0.0 ? nearest.y
              : shares.z > 0.0 ? nearest.z : nearest.w;
    vec4 alike = vec4(equal(nearest, uvec4(tile)));
    color += dot(shares, alike) * tile_color(tile, at);
    shares *= 1.0 - alike;
  }
  return color;
}

void surface(inout Surface s) {
  vec3 color = srgb_to_linear(s.albedo.rgb);
#ifdef WITH_textures
  color *= ground_color(s.uv);
#endif
#ifdef WITH_detail
  vec3 grain = detail_gain * sample_repeat(detail, repeat_at(s.uv * detail_repeats)).rgb;
  color *= mix(vec3(1.0), grain, detail_strength);
#endif
  s.albedo.rgb = linear_to_srgb(color);
}
