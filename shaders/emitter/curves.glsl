// Curves are rows of evenly spaced samples in one buffer. lua/mote/emitter/curves.lua is its twin.
const int CURVE_SAMPLES = 241;

uniform samplerBuffer emitter_curves;

vec4 emitter_curve(int row, float at) {
  float place = clamp(at, 0.0, 1.0) * float(CURVE_SAMPLES - 1);
  int before = clamp(int(place), 0, CURVE_SAMPLES - 2), index = row * CURVE_SAMPLES + before;
  vec4 low = texelFetch(emitter_curves, index), high = texelFetch(emitter_curves, index + 1);
  return low + (high - low) * (place - float(before));
}
