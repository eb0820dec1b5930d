#include "raster/tile_corner.glsl"

void main() {
  gl_Position = mote_tile_corner();
}
