// Copies a field to a grid of another size.
#include "fluid/each_value.glsl"

uniform sampler2D field;

vec4 value_at(ivec2 cell, vec2 anchor) {
  vec4 value = fluid_lookup(field, place_of(cell, anchor), anchor, wraps);
#ifdef STAGGERED
  value.xy *= vec2(imageSize(result)) / vec2(textureSize(field, 0)); // it is in cells a second
#endif
  return value;
}
