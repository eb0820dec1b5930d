// Two triangles for each tile of the target, with no area unless something was drawn there.
uniform usamplerBuffer mote_tiles;
uniform int mote_tiles_across;
uniform ivec2 mote_target_size;

const ivec2 MOTE_CORNERS[] = {{0, 0}, {0, 1}, {1, 0}, {1, 0}, {0, 1}, {1, 1}};

vec4 mote_tile_corner() {
  ivec2 tile = ivec2(gl_VertexID / 6 % mote_tiles_across, gl_VertexID / 6 / mote_tiles_across);
  // A particle marks only the tile of its first pixel, and may reach into the next.
  uint marked = 0u;
  for (int i = 0; i < 4; i++) {
    ivec2 from = max(tile - ivec2(i & 1, i >> 1), 0);
    marked |= texelFetch(mote_tiles, from.y * mote_tiles_across + from.x).x;
  }
  ivec2 corner = (tile + MOTE_CORNERS[gl_VertexID % 6] * int(marked)) * MOTE_TILE_SIDE;
  vec2 place = min(vec2(corner) / vec2(mote_target_size), 1.0);
  return vec4(2.0 * place.x - 1.0, 1.0 - 2.0 * place.y, 0.0, 1.0);
}
