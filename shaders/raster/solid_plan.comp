#include "raster/plan.glsl"
#include "raster/solid.glsl"

bool would_take(uint slot) {
  return mote_takes_solid(mote_solid_footprint(slot));
}
