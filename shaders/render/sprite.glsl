// The quad of one sprite, the part of the texture that it shows, and its shape.
#include "kernel/clock.glsl"
#include "render/placement.glsl"
#include "render/view.glsl"

uniform samplerBuffer mote_angle, mote_region, mote_velocity, mote_age, mote_lifetime, mote_frame;
uniform float mote_sprite_size, mote_attenuation, mote_stretch;
uniform vec4 mote_flipbook; // columns, rows, frames, and frames a second or 0

struct MoteSprite {
  vec3 center, right, up; // in the world; the last two span its whole width and height
  float texels;           // across its shorter side, at least 1
  float share;            // below 1 where it was grown to a texel, and must dim to match
};

vec3 mote_direction_or(vec3 wanted, vec3 otherwise) {
  float square = dot(wanted, wanted);
  return square > 1e-20 ? wanted * inversesqrt(square) : otherwise;
}

// Unit vectors along its width and height. `travel` is what its motion adds to the height.
mat2x3 mote_sprite_axes(uint slot, vec3 center, out float travel) {
  mat3 camera_axes = transpose(mat3(mote_camera.view));
  vec3 right = camera_axes[0], up = camera_axes[1];
  travel = 0.0;
#if defined(MOTE_BILLBOARD_y)
  up = vec3(0.0, 1.0, 0.0);
  right = mote_direction_or(cross(up, mote_towards_eye(center)), right);
#elif defined(MOTE_BILLBOARD_fixed)
  mat3 turn = mat3(mote_model) * mote_particle_rotation(slot);
  right = mote_direction_or(turn[0], vec3(0.0));
  up = mote_direction_or(turn[1], vec3(0.0));
#elif defined(MOTE_BILLBOARD_velocity)
  vec3 eye = mote_towards_eye(center);
  vec3 velocity = mat3(mote_model) * texelFetch(mote_velocity, int(slot)).xyz;
  vec3 across_view = velocity - eye * dot(velocity, eye);
  up = mote_direction_or(across_view, up);
  right = mote_direction_or(cross(up, eye), right);
  travel = mote_stretch * length(across_view);
#endif
#if defined(MOTE_HAS_ANGLE) && !defined(MOTE_BILLBOARD_velocity)
  float angle = texelFetch(mote_angle, int(slot)).x;
  return mat2x3(right, up) * mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
#else
  return mat2x3(right, up);
#endif
}

MoteSprite mote_sprite(uint slot) {
  vec3 center = (mote_model * vec4(mote_particle_position(slot), 1.0)).xyz;
  float texel = mote_texel_length(center);
  vec2 size = mote_sprite_size * mote_particle_scale(slot).xy;
#ifdef MOTE_UNITS_pixels
  size *= texel * mote_camera.pixel_scale / (1.0 + mote_attenuation * max(view_depth(center), 0.0));
#endif
  float travel;
  mat2x3 axes = mote_sprite_axes(slot, center, travel);
  vec2 wanted = abs(size) + vec2(0.0, size.y == 0.0 ? 0.0 : travel);

  // Less than a texel would fall between their centres as it moved, and flicker.
  vec2 drawn = max(wanted, max(texel, 1e-30));
  vec2 sides = drawn * sign(size), shares = wanted / drawn;
  float texels = min(drawn.x, drawn.y) / max(abs(texel), 1e-30);
  return MoteSprite(center, axes[0] * sides.x, axes[1] * sides.y, texels, shares.x * shares.y);
}

float mote_flipbook_frame(uint slot) {
  float frames = mote_flipbook.z, fps = mote_flipbook.w;
  float age = mote_clock_seconds.y, lifetime = 1.0;
#ifdef MOTE_HAS_AGE
  age = texelFetch(mote_age, int(slot)).x;
#endif
#ifdef MOTE_HAS_LIFETIME
  lifetime = texelFetch(mote_lifetime, int(slot)).x;
#endif
  float frame = fps > 0.0 ? age * fps : clamp(age / lifetime * frames, 0.0, frames - 1.0);
#ifdef MOTE_HAS_FRAME
  frame = texelFetch(mote_frame, int(slot)).x;
#endif
  return floor(mod(floor(frame) + 0.5, frames));
}

// `corner` runs from 0 at the top left of the quad to 1 at its bottom right.
vec2 mote_sprite_uv(uint slot, vec2 corner) {
#ifdef MOTE_FLIPBOOK
  float frame = mote_flipbook_frame(slot);
  float row = floor((frame + 0.5) / mote_flipbook.x);
  corner = (corner + vec2(frame - row * mote_flipbook.x, row)) / mote_flipbook.xy;
#endif
#ifdef MOTE_HAS_REGION
  vec4 region = texelFetch(mote_region, int(slot));
  corner = mix(region.xy, region.zw, corner);
#endif
  return corner;
}

// How much of a texel the shape covers, at `offset` from its centre: 1 is an edge of the quad.
// A few texels cannot show a shape, so they each take its mean.
float mote_sprite_coverage(vec2 offset, float texels) {
  const float PI = 3.14159265;
  float resolved = clamp((texels - 1.0) / 2.0, 0.0, 1.0);
#if defined(MOTE_SHAPE_disc)
  return mix(PI / 4.0, clamp((1.0 - length(offset)) * texels / 2.0 + 0.5, 0.0, 1.0), resolved);
#elif defined(MOTE_SHAPE_glow)
  float inside = max(1.0 - dot(offset, offset), 0.0);
  return mix(PI / 16.0, inside * inside * inside, resolved);
#else
  return 1.0;
#endif
}
