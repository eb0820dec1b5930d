// Interpolating the fluid's textures. A place runs from 0 at the top left to 1.
//
// The grid is staggered: a texel of velocity holds the flow through its cell's left and top faces,
// in cells a second, with y running down the rows. Those of the right and bottom edges are found by
// repeating, which suits walls too, since nothing passes through either wall of a pair.

// Where in its cell a value lies.
const vec2 FLUID_CENTER = vec2(0.5), FLUID_LEFT = vec2(0.0, 0.5), FLUID_TOP = vec2(0.5, 0.0);

// In texels, whole at each value. Values go on unchanged up to a wall, so the fluid slips along it.
vec2 fluid_texel_at(vec2 place, vec2 size, vec2 anchor, bool wraps) {
  return (wraps ? fract(place) * size : clamp(place * size, anchor, size - anchor)) - anchor;
}

vec4 fluid_lookup(sampler2D field, vec2 place, vec2 anchor, bool wraps) {
  vec2 size = vec2(textureSize(field, 0));
  return textureLod(field, (fluid_texel_at(place, size, anchor, wraps) + 0.5) / size, 0.0);
}

// In extents a second.
vec2 fluid_drift(sampler2D velocity, vec2 place, bool wraps) {
  return vec2(fluid_lookup(velocity, place, FLUID_LEFT, wraps).x,
              fluid_lookup(velocity, place, FLUID_TOP, wraps).y) / vec2(textureSize(velocity, 0));
}
