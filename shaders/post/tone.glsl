// Curves that bring light of any strength into 0..1.

// Krzysztof Narkowicz's fit to the ACES film curve.
vec3 tone_aces(vec3 light) {
  return min(light * (2.51 * light + 0.03) / (light * (2.43 * light + 0.59) + 0.14), 1.0);
}

vec3 tone_reinhard(vec3 light) {
  return light / (1.0 + light);
}

// Leaves a colour as it is up to a knee. Past it, the strongest channel eases toward 1 and the
// colour pales, with its hue kept.
vec3 tone_neutral(vec3 light) {
  const float KNEE = 0.75, ROOM = 1.0 - KNEE, PALING = 0.15;
  float peak = max(max(light.r, light.g), max(light.b, KNEE));
  float eased = 1.0 - ROOM * ROOM / (peak - KNEE + ROOM);
  return mix(vec3(eased), light * eased / peak, 1.0 / (1.0 + PALING * (peak - eased)));
}
