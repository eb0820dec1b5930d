#include "raster/plan.glsl"
#include "raster/sprite.glsl"

bool would_take(uint slot) {
  MoteFootprint f = mote_sprite_footprint(mote_sprite(slot));
  return mote_takes_sprite(f) || mote_is_out_of_view(f, mote_pixels(f, 0.0));
}
