// Where a particle falls on the screen. Its shape is a unit one, reaching from -1 to 1 along three
// axes. Pixel centres lie on whole numbers, and depth is distance past the near plane.
uniform mat4 mote_to_pixels; // to (x w, y w, depth, w)
uniform ivec2 mote_target_size;
uniform float mote_perspective; // how w grows with depth: 1, or 0 for an orthographic view
uniform float mote_depth_range, mote_near_w;

struct MoteFootprint {
  vec2 center;
  float depth, w;    // of the centre
  mat3 frame;        // from the unit shape to (pixels from the centre times w, depth from it)
  float depth_reach; // to either side of the centre
  vec2 reach;
};

// The pixels from `first` to `last`, and a cursor that walks them.
struct MotePixels {
  ivec2 first, last, at;
};

MoteFootprint mote_footprint(vec3 position, mat3 axes) {
  vec4 place = mote_to_pixels * vec4(position, 1.0);
  MoteFootprint f;
  f.center = place.xy / place.w;
  f.depth = place.z;
  f.w = place.w;
  mat3 m = mat3(mote_to_pixels) * axes;
  for (int axis = 0; axis < 3; axis++) m[axis].xy -= f.center * (mote_perspective * m[axis].z);
  f.frame = m;
#ifdef MOTE_SPHERE
  vec3 reach = sqrt(m[0] * m[0] + m[1] * m[1] + m[2] * m[2]);
#else
  vec3 reach = abs(m[0]) + abs(m[1]) + abs(m[2]);
#endif
  f.depth_reach = reach.z;
  f.reach = reach.xy / (f.w - mote_perspective * reach.z);
  return f;
}

// No point of it is nearer, even after rounding.
float mote_nearest_depth(MoteFootprint f) {
  return 0.99999 * f.depth - 1.01 * f.depth_reach;
}

bool mote_is_unclipped(MoteFootprint f) {
  return all(lessThan(vec2(0.0, f.depth + f.depth_reach), vec2(mote_nearest_depth(f), mote_depth_range)));
}

// Every pixel in reach costs a step, so past some number of them triangles are quicker.
bool mote_is_small(MoteFootprint f, float most_pixels) {
  vec2 sides = 2.0 * f.reach + 1.0;
  return sides.x * sides.y <= most_pixels && max(sides.x, sides.y) < MOTE_TILE_SIDE;
}

// Those of the target that it may cover, if it were `slack` larger.
MotePixels mote_pixels(MoteFootprint f, float slack) {
  vec2 size = vec2(mote_target_size), reach = f.reach + slack;
  ivec2 first = ivec2(clamp(ceil(f.center - reach), vec2(0.0), size));
  return MotePixels(first, ivec2(clamp(floor(f.center + reach), vec2(-1.0), size - 1.0)), first);
}

bool mote_any_pixels(MotePixels pixels) {
  return all(lessThanEqual(pixels.first, pixels.last));
}

// Moves the cursor, and is false past the end. With one loop in place of two, neighbouring
// invocations wait less for each other. What such a loop finds must accumulate in a variable: Mesa's
// software driver can overwrite a value that is merely left over from the last round.
bool mote_next_pixel(inout MotePixels pixels, int step) {
  pixels.at.x += step;
  if (pixels.at.x > pixels.last.x) pixels.at = ivec2(pixels.first.x, pixels.at.y + step);
  return pixels.at.y <= pixels.last.y;
}

// What a triangle at that depth would leave in the target.
float mote_stored_depth(float depth) {
  return (1.0 - depth / mote_depth_range) * mote_near_w / (mote_near_w + mote_perspective * depth);
}

// Pixels are stored in blocks of four by four, so that a particle touches few lines of the cache.
int mote_pixel_index(ivec2 pixel) {
  return (pixel.y & ~3) * (mote_target_size.x + 3 & ~3) + (pixel.x & ~3) * 4 + (pixel.y & 3) * 4 +
         (pixel.x & 3);
}
