// Spells a particle's value on a row of squares that faces the camera. A vertex is x and y in its
// square, and which one that is, from the right.

// For 0 to 9, - and +: its left, top, width and height from the middle of a cell that is 1 high and
// `advance` wide, with y down; and its part of the atlas.
uniform vec4 quads[12], regions[12];
uniform float advance, height, rise, fade, pop;
uniform bool in_pixels, plus;

int whole(int value) { return value; }
int whole(float value) { return int(clamp(floor(value + 0.5), -2147483520.0, 2147483520.0)); }

// The character at a place, or -1 beyond the last.
int character_at(int value, int place, out int count) {
  const int MINUS = 10, PLUS = 11;
  int character = -1;
  uint rest = value < 0 ? 0u - uint(value) : uint(value);
  count = 0;
  do {
    if (count++ == place) character = int(rest % 10u);
    rest /= 10u;
  } while (rest > 0u);
  bool has_sign = value < 0 || (plus && value > 0);
  if (has_sign && count++ == place) character = value < 0 ? MINUS : PLUS;
  return character;
}

void vertex(inout Vertex v, Particle p) {
  int count, place = int(v.position.z);
  int character = character_at(whole(p.value), place, count);
  float size = character < 0 ? 0.0 : height, life = 0.0;
#ifdef HAS_size
  size *= p.size;
#endif
#if defined(HAS_age) && defined(HAS_lifetime)
  life = clamp(p.age / max(p.lifetime, 1e-20), 0.0, 1.0);
  size *= 1.0 + pop * (1.0 - smoothstep(0.0, 0.2, life));
#endif

  vec4 quad = quads[max(character, 0)], region = regions[max(character, 0)];
  vec2 corner = quad.xy + v.position.xy * quad.zw;
  corner.x += advance * (0.5 * float(count - 1) - float(place));
  vec2 aside = size * vec2(corner.x, -corner.y) + vec2(0.0, rise * life * (2.0 - life));
  vec3 center = v.transform[3].xyz;
  if (in_pixels) aside *= mote_texel_length(center) * camera.pixel_scale;

  v.uv = mix(region.xy, region.zw, v.position.xy);
  v.color.a = min((1.0 - life) / max(fade, 1e-6), 1.0);
  v.position = center + vec3(aside, 0.0) * mat3(camera.view);
  v.transform = mat4(1.0);
}
