// Takes small sprites from the quads' mask, 32 slots to an invocation, and adds up their light.
layout(local_size_x = 64) in;

#include "raster/light.glsl"
#include "raster/mask.glsl"
#include "raster/sprite.glsl"
#include "raster/tiles.glsl"
#include "raster/work.glsl"
#include "render/surface.glsl"

uniform vec4 mote_fill;
uniform sampler2D opaque_depth;

layout(std430) buffer Sums { uint sums[]; };
layout(std430) buffer Overflows { uint overflows[]; };

struct Splat {
  uint slot;
  bool is_taken, is_drawn;
  MotePixels pixels;
  MoteSprite sprite;
  MoteFootprint f;
  mat2 unframe;
  vec4 color;
  vec3 plain_light; // of a pixel that it covers fully, before any texture or fading
};

// A texture and softness vary across the sprite. Without them, it is shaded once.
#if defined(MOTE_TEXTURE) || defined(MOTE_SOFT)
vec3 light_at(Splat s, ivec2 pixel, vec2 offset) {
  vec2 uv = mote_sprite_uv(s.slot, vec2(0.5, -0.5) * offset + 0.5);
  vec2 uv_span = mote_sprite_uv(s.slot, vec2(1.0, 0.0)) - mote_sprite_uv(s.slot, vec2(0.0, 1.0));
  mote_uv_steps = matrixCompMult(s.unframe, mat2(uv_span, uv_span)) * (s.f.w / 2.0);
  mote_pixel = pixel;
  mote_coverage = 1.0;
  vec3 position = s.sprite.center + mat2x3(s.sprite.right, s.sprite.up) * offset / 2.0;
  mote_shade(position, vec3(0.0), uv, s.color, vec4(0.0), s.slot);
  return clamp(mote_outputs[0].rgb, 0.0, MOST_LIGHT);
}
#else
vec3 light_at(Splat s, ivec2 pixel, vec2 offset) {
  return s.plain_light;
}
#endif

bool is_in_front(ivec2 pixel, float depth) {
#ifdef MOTE_TESTS_DEPTH
  return mote_stored_depth(depth) >= texelFetch(opaque_depth, pixel, 0).x;
#else
  return true;
#endif
}

uvec3 steps_at(Splat s, ivec2 pixel) {
  vec2 slope = vec2(s.f.frame[0].z, s.f.frame[1].z);
  vec2 offset = s.unframe * (vec2(pixel) - s.f.center);
  offset *= s.f.w / (1.0 - mote_perspective * dot(slope, offset));
  bool covers = all(lessThanEqual(abs(offset), vec2(1.0))) &&
                is_in_front(pixel, s.f.depth + dot(slope, offset));
  float coverage = mote_sprite_coverage(offset, s.sprite.texels) * s.sprite.share;
  // Each sprite rounds at a different fraction, so that many faint ones add up to the right sum.
  float rounding = float(s.slot * 2654435769u >> 20) / 4096.0;
  return uvec3(covers ? light_at(s, pixel, offset) * (coverage * LIGHT_STEPS) + rounding : vec3(0.0));
}

// Returns 0, or if a channel overflowed, a bit for each that did, below the pixel's index.
uint add_light(int at, uvec3 steps) {
  uvec2 added = pack_light(steps), old;
  if (added == uvec2(0u)) return 0u;
  old.x = atomicAdd(sums[2 * at], added.x);
  added.y += uint(old.x + added.x < old.x);
  old.y = atomicAdd(sums[2 * at + 1], added.y);
  uint channels = light_overflows(old, added);
  return channels == 0u ? 0u : uint(at) << 3 | channels;
}

void draw(Splat s) {
  MotePixels pixels = s.pixels;
  mark_tiles(pixels);
  do {
    // Overflow is rare, so it is dealt with outside the loop that every pixel pays for.
    uint overflow = 0u;
    do {
      overflow |= add_light(mote_pixel_index(pixels.at), steps_at(s, pixels.at));
    } while (mote_next_pixel(pixels, 1) && overflow == 0u);
    for (; (overflow & 7u) != 0u; overflow &= overflow - 1u)
      atomicAdd(overflows[3u * (overflow >> 3) + uint(findLSB(overflow))], 1u);
  } while (pixels.at.y <= pixels.last.y);
}

Splat splat(uint slot) {
  Splat s;
  s.slot = slot;
  s.sprite = mote_sprite(slot);
  s.f = mote_sprite_footprint(s.sprite);
  s.pixels = mote_pixels(s.f, 0.0);
  s.unframe = inverse(mat2(s.f.frame));
  s.color = mote_fill * mote_particle_color(slot);
  vec4 albedo = s.color * mote_albedo;
  s.plain_light = (albedo.rgb + mote_emissive) * clamp(albedo.a, 0.0, 1.0);
  s.plain_light *= 1.0 - mote_fog_at(s.sprite.center).a;

  // As bits, a negative number and a NaN are both too large.
  bool fits = all(lessThan(floatBitsToUint(s.plain_light), uvec3(floatBitsToUint(MOST_LIGHT))));
  bool takes = mote_takes_sprite(s.f) && fits;
  s.is_drawn = takes && mote_any_pixels(s.pixels) && determinant(mat2(s.f.frame)) != 0.0;
  s.is_taken = takes || mote_is_out_of_view(s.f, s.pixels);
  return s;
}

void main() {
  uint word = work_item();
  uint bits = visible_slots(word), taken = 0u;
  Splat s = splat(lowest_slot(word, bits));
  if (bits == 0u) return;
  do {
    uint bit = bits & -bits;
    bits ^= bit;
    if (s.is_taken) taken |= bit;
    if (s.is_drawn) draw(s);
    s = splat(lowest_slot(word, bits));
  } while (bits != 0u);
  take_slots(word, taken);
}
