// Reads a fluid, in a kernel or a material that is given fluid:uniforms(). Points are in the world.
#include "fluid/lookup.glsl"
#include "mote/color.glsl"

uniform sampler2D fluid_velocity_texture, fluid_dye_texture;
uniform vec2 fluid_extent;
uniform bool fluid_wraps;
uniform float fluid_dt; // of its last step

// Where a point is in the fluid's textures.
vec2 fluid_uv(vec2 point) {
  return vec2(1.0, -1.0) * point / fluid_extent + 0.5;
}

vec2 fluid_point(vec2 uv) {
  return vec2(1.0, -1.0) * (uv - 0.5) * fluid_extent;
}

// With wrap-around, every point is.
bool fluid_contains(vec2 point) {
  return fluid_wraps || all(lessThanEqual(abs(point), 0.5 * fluid_extent));
}

// In world units a second; 0 beyond the walls.
vec2 fluid_velocity(vec2 point) {
  vec2 drift = fluid_drift(fluid_velocity_texture, fluid_uv(point), fluid_wraps);
  return fluid_contains(point) ? vec2(1.0, -1.0) * fluid_extent * drift : vec2(0.0);
}

// The sRGB colour that the dye shows over black, and how much it hides; 0 beyond the walls.
vec4 fluid_dye(vec2 point) {
  vec4 dye = fluid_lookup(fluid_dye_texture, fluid_uv(point), FLUID_CENTER, fluid_wraps);
  return fluid_contains(point) ? vec4(linear_to_srgb(dye.rgb), dye.a) : vec4(0.0);
}

// The point, brought back across the edges or stopped at the walls.
vec2 fluid_confine(vec2 point) {
  return fluid_wraps ? point - fluid_extent * round(point / fluid_extent)
                     : clamp(point, -0.5 * fluid_extent, 0.5 * fluid_extent);
}
