// The clear sky of an environment, for the sky to show and water to mirror. Colours are linear.
uniform vec3 air_zenith, air_horizon, air_light;
uniform vec3 air_sun; // towards it
uniform float air_daylight;

// The sun's light that haze scatters this way. It lingers for a while after sunset.
vec3 air_halo(vec3 direction) {
  float apart = 1.0 - dot(direction, air_sun);
  float low = 1.0 - clamp(direction.y, 0.0, 1.0);
  float strength = 0.5 * exp(-60.0 * apart) + 0.35 * exp(-5.0 * apart) * low * low * low * low;
  return air_light * (strength * min(2.0 * air_daylight, 1.0));
}

vec3 air_color(vec3 direction) {
  // Blended as square roots, or the brighter horizon would wash out the whole sky.
  float low = 1.0 - clamp(direction.y, 0.0, 1.0);
  vec3 root = mix(sqrt(air_zenith), sqrt(air_horizon), low * low * low * low);
  return root * root + air_halo(direction);
}
