// How much of the shadowing light reaches a point: a tent filter over 4 by 4 texels of its map.
#include "render/view.glsl"

uniform sampler2D mote_shadow_map;

// Of the four texels that meet at `corner`; greater depths are nearer the light.
float mote_lit_texels(vec2 corner, float depth, vec2 across, vec2 down) {
  vec4 stored = textureGather(mote_shadow_map, corner / mote_shadow.resolution);
  return dot(step(stored, vec4(depth)), across.xyyx * down.yyxx);
}

float mote_unshadowed(vec3 position, vec3 normal) {
  // Lifted just far enough that no texel in the filter finds a sloping surface in front of itself.
  vec3 towards = mote_lights[mote_shadow.light].place.xyz;
  float slope = length(cross(normal, towards));
  position += mote_shadow.texel * (2.5 * slope * normal + towards);
  vec3 place = (mote_shadow.to_map * vec4(position, 1.0)).xyz;

  vec2 corner = round(place.xy), part = place.xy - corner + 0.5;
  vec4 across = vec4(1.0 - part.x, 1.0, 1.0, part.x), down = vec4(1.0 - part.y, 1.0, 1.0, part.y);
  float depth = max(place.z, 0.0);
  float lit = mote_lit_texels(corner + vec2(-1.0, -1.0), depth, across.xy, down.xy) +
              mote_lit_texels(corner + vec2(1.0, -1.0), depth, across.zw, down.xy) +
              mote_lit_texels(corner + vec2(-1.0, 1.0), depth, across.xy, down.zw) +
              mote_lit_texels(corner + vec2(1.0, 1.0), depth, across.zw, down.zw);

  vec2 outwards = abs(2.0 * place.xy / mote_shadow.resolution - 1.0);
  return mix(lit / 9.0, 1.0, smoothstep(0.9, 1.0, max(outwards.x, outwards.y)));
}
