// The surface of the sky: panoramas where it has them, and else a painting. Colours are linear.
#include "mote/hash.glsl"
#include "mote/quat.glsl"
#include "world/air.glsl"

uniform sampler2D day_texture, night_texture, cloud_texture;
uniform float rotation, cloud_cover, star_light, disc_radius;
uniform vec2 wind;
uniform vec3 moon, cloud_color;
uniform vec4 heavens; // turns a direction back to where it was at noon

// The finest level, because the jump in longitude would pick the coarsest along a seam.
vec3 panorama(sampler2D image, vec3 direction) {
  const float PI = 3.14159265;
  float longitude = direction.xz == vec2(0.0) ? 0.0 : atan(direction.x, -direction.z);
  float from_top = acos(clamp(direction.y, -1.0, 1.0));
  vec2 uv = vec2(fract((longitude + rotation) / (2.0 * PI) + 0.5), from_top / PI);
  return textureLod(image, uv, 0.0).rgb;
}

// `pixel` is the angle across one.
float disc(vec3 direction, vec3 center, float radius, float pixel) {
  return clamp((radius - distance(direction, center)) / pixel, 0.0, 1.0);
}

// Each cell of a grid that the sphere of directions passes through may hold one star.
vec3 stars(vec3 direction, float pixel) {
  const float CELLS = 45.0;
  vec3 place = CELLS * quat_rotate(heavens, direction), cell = floor(place);
  vec3 chance = vec3(hash3(uvec3(ivec3(cell))) >> 8u) / 16777216.0;
  float radius = clamp(CELLS * pixel, 0.07, 0.25);
  vec3 star = CELLS * normalize(cell + 0.25 + 0.5 * chance);
  float core = max(1.0 - distance(place, star) / radius, 0.0);
  float rank = fract(97.0 * chance.x), bright = rank * rank * rank * rank;
  vec3 tint = mix(vec3(0.6, 0.75, 1.0), vec3(1.0, 0.85, 0.7), chance.y);
  return tint * (2.0 * core * core * bright * bright);
}

// A flat layer, one unit up, that curves down a little so as to meet the horizon.
vec3 add_clouds(vec3 color, vec3 direction) {
  const float WIDTH = 7.0; // of the texture
  vec2 place = (direction.xz / (max(direction.y, 0.0) + 0.15) - wind * clock.time) / WIDTH;
  float here = texture(cloud_texture, place).x;
  float sunward = texture(cloud_texture, place + 0.007 * air_sun.xz).x;
  float thickness = here - mix(0.85, 0.1, cloud_cover);
  float lit = clamp(0.85 + 2.5 * (here - sunward) - 1.3 * thickness, 0.0, 1.0);
  vec3 bright = srgb_to_linear(cloud_color);
  vec3 cloud = mix(0.3 * bright + 0.5 * air_zenith, bright, lit) + 1.5 * lit * air_halo(direction);
  return mix(color, cloud, smoothstep(0.0, 0.17, thickness) * smoothstep(0.0, 0.2, direction.y));
}

vec3 painting(vec3 direction) {
  float pixel = max(length(dFdy(direction)), 1e-6);
  float dark = 1.0 - min(2.0 * air_daylight, 1.0);
  float sun = disc(direction, air_sun, disc_radius, pixel);
  float full_moon = disc(direction, moon, disc_radius, pixel);
  float moon_halo = 0.05 * exp(-90.0 * (1.0 - dot(direction, moon)));

  vec3 night = star_light * stars(direction, pixel) * smoothstep(0.0, 0.2, direction.y);
  night = mix(night + vec3(0.6, 0.75, 1.0) * moon_halo, vec3(1.3, 1.4, 1.6), full_moon);
  vec3 bodies = dark * dark * night + (1.0 - dark) * 12.0 * sun * air_light;
  vec3 color = air_color(direction) + bodies * smoothstep(0.0, 0.01, direction.y);
#ifdef WITH_clouds
  color = add_clouds(color, direction);
#endif
  return color;
}

void surface(inout Surface s) {
  vec3 direction = normalize(s.position - camera.position);
#if defined(WITH_day) && defined(WITH_night)
  vec3 day, night;
#else
  vec3 day = painting(direction), night = day;
#endif
#ifdef WITH_day
  day = panorama(day_texture, direction);
#endif
#ifdef WITH_night
  night = panorama(night_texture, direction);
#endif
  s.albedo = vec4(linear_to_srgb(mix(night, day, air_daylight)), 1.0);
}
