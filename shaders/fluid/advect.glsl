// Each value is fetched from where the flow has come from. A linear blend there would blur it a
// little at every step, so the blend is cubic, and is held within the nearest four, or it would
// ring.
#include "fluid/each_value.glsl"

uniform sampler2D field, paths;
uniform float kept; // by dissipation

// Lagrange's, for values at -1, 0, 1 and 2.
vec4 cubic_weights(float t) {
  vec4 d = t - vec4(-1.0, 0.0, 1.0, 2.0);
  return d.yxxx * d.zzyy * d.wwwz / vec4(-6.0, 2.0, -2.0, 6.0);
}

// Those four along one axis. Between walls, there is one more face than there are cells.
ivec4 neighbours(int first, int count, float anchor) {
  ivec4 four = first + ivec4(-1, 0, 1, 2);
  if (!wraps) four = clamp(four, 0, anchor == 0.0 ? count : count - 1);
  return ivec4(repeated(four.xy, ivec2(count)), repeated(four.zw, ivec2(count)));
}

mat4 fetch_row(ivec4 columns, int row) {
  mat4 values;
  for (int i = 0; i < 4; i++) values[i] = texelFetch(field, ivec2(columns[i], row), 0);
  return values;
}

vec4 value_at(ivec2 cell, vec2 anchor) {
  ivec2 size = imageSize(result);
  vec2 place = place_of(cell, anchor);
  vec2 source = place + fluid_lookup(paths, place, FLUID_CENTER, wraps).xy;
  vec2 texel = fluid_texel_at(source, vec2(size), anchor, wraps);
  ivec2 first = clamp(ivec2(floor(texel)), ivec2(-1), size - 1);
  ivec4 columns = neighbours(first.x, size.x, anchor.x);
  ivec4 rows = neighbours(first.y, size.y, anchor.y);

  vec4 across = cubic_weights(texel.x - first.x), down = cubic_weights(texel.y - first.y);
  mat4 above = fetch_row(columns, rows.y), below = fetch_row(columns, rows.z);
  vec4 value = mat4(fetch_row(columns, rows.x) * across, above * across, below * across,
                    fetch_row(columns, rows.w) * across) * down;
  vec4 least = min(min(above[1], above[2]), min(below[1], below[2]));
  vec4 most = max(max(above[1], above[2]), max(below[1], below[2]));
  return kept * clamp(value, least, most);
}
