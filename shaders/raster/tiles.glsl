// Notes which tiles of the target a pass has touched, for tile_corner.glsl.
#include "raster/footprint.glsl"

uniform int mote_tiles_across;

layout(std430) writeonly buffer Tiles { uint tiles[]; };

void mark_tiles(MotePixels pixels) {
  ivec2 tile = pixels.first / MOTE_TILE_SIDE;
  tiles[tile.y * mote_tiles_across + tile.x] = 1u;
}
