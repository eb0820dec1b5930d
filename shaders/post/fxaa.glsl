// Smooths jagged edges in the manner of Timothy Lottes's FXAA: follow the edge both ways to the ends
// of this step of its staircase, and blend across it by how near the closer end is.
#include "mote/color.glsl"
#include "post/pass.glsl"

const float LEAST_CONTRAST = 0.06, LEAST_RATIO = 0.15, SPECK_SMOOTHING = 0.5;
const int STEPS = 8;

vec4 shown(ivec2 texel) {
  return min(post_fetch(texel), 1.0);
}

// Something must stand behind what is transparent, or a black shape would have no edge.
float shade(ivec2 texel) {
  vec4 color = shown(texel);
  return sqrt(luminance(color.rgb) + 0.02 * (1.0 - color.a));
}

// Gives how far the edge runs, and the change in its shade where it ends.
vec2 follow(ivec2 texel, ivec2 across, ivec2 along, float edge, float tolerance) {
  int run = 0;
  float change = 0.0;
  for (int i = 0; i < STEPS && abs(change) < tolerance; i++) {
    run += 1 + i / 4 + i / 6 * 2;
    change = 0.5 * (shade(texel + run * along) + shade(texel + run * along + across)) - edge;
  }
  return vec2(run, change);
}

// How much of the neighbour `across` belongs in this texel.
float edge_share(ivec2 texel, ivec2 across, float own, float other) {
  float edge = 0.5 * (own + other), tolerance = 0.25 * abs(other - own);
  vec2 back = follow(texel, across, -across.yx, edge, tolerance);
  vec2 ahead = follow(texel, across, across.yx, edge, tolerance);
  vec2 nearer = back.x < ahead.x ? back : ahead;
  bool steps_this_way = abs(nearer.y) > tolerance && (nearer.y < 0.0) != (own < edge);
  return steps_this_way ? 0.5 - (nearer.x - 0.5) / (back.x + ahead.x - 1.0) : 0.0;
}

vec4 post_texel(ivec2 texel, vec2 size) {
  float own = shade(texel);
  vec4 sides = vec4(shade(texel + ivec2(-1, 0)), shade(texel + ivec2(1, 0)),
                    shade(texel + ivec2(0, -1)), shade(texel + ivec2(0, 1)));
  float most = max(own, max(max(sides.x, sides.y), max(sides.z, sides.w)));
  float range = most - min(own, min(min(sides.x, sides.y), min(sides.z, sides.w)));
  if (range < max(LEAST_CONTRAST, LEAST_RATIO * most)) return shown(texel);

  vec4 corners = vec4(shade(texel + ivec2(-1, -1)), shade(texel + ivec2(1, -1)),
                      shade(texel + ivec2(-1, 1)), shade(texel + ivec2(1, 1)));
  vec2 bend = 2.0 * abs(sides.xz + sides.yw - 2.0 * own) +
              abs(corners.xx + corners.yz - 2.0 * sides.zx) +
              abs(corners.zy + corners.ww - 2.0 * sides.wy);
  bool upright = bend.x > bend.y;
  vec2 pair = upright ? sides.xy : sides.zw;
  bool first = abs(pair.x - own) >= abs(pair.y - own);
  ivec2 across = (upright ? ivec2(1, 0) : ivec2(0, 1)) * (first ? -1 : 1);

  // A lone texel has no edge to follow, and is unlike nearly all that is round it.
  float around = dot(2.0 * sides + corners, vec4(1.0 / 12.0));
  float speck = SPECK_SMOOTHING * smoothstep(0.5, 1.0, abs(around - own) / range);
  float share = max(speck, edge_share(texel, across, own, first ? pair.x : pair.y));
  return mix(shown(texel), shown(texel + across), share);
}
