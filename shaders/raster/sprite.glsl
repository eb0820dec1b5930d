// A sprite as a flat unit box.
#include "raster/footprint.glsl"
#include "render/sprite.glsl"

const float MOTE_MOST_SPRITE_PIXELS = 50.0;

MoteFootprint mote_sprite_footprint(MoteSprite sprite) {
  return mote_footprint(sprite.center, mat3(sprite.right / 2.0, sprite.up / 2.0, vec3(0.0)));
}

bool mote_is_out_of_view(MoteFootprint f, MotePixels pixels) {
  return f.depth + f.depth_reach < 0.0 || (mote_is_unclipped(f) && !mote_any_pixels(pixels));
}

bool mote_takes_sprite(MoteFootprint f) {
  return mote_is_unclipped(f) && mote_is_small(f, MOTE_MOST_SPRITE_PIXELS);
}
