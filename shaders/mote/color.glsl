// Colours. Attributes hold sRGB, and so do the results of hsv() and of the gradients.

// The sRGB curve, continued above 1 and mirrored below 0. src/base/color.h is its twin.
vec3 srgb_to_linear(vec3 color) {
  vec3 size = abs(color);
  vec3 curved = sign(color) * pow((size + 0.055) / 1.055, vec3(2.4));
  return mix(curved, color / 12.92, lessThanEqual(size, vec3(0.04045)));
}

vec3 linear_to_srgb(vec3 color) {
  vec3 size = abs(color);
  vec3 curved = sign(color) * (1.055 * pow(size, vec3(1.0 / 2.4)) - 0.055);
  return mix(curved, color * 12.92, lessThanEqual(size, vec3(0.0031308)));
}

// How bright a colour in linear light looks.
float luminance(vec3 linear) {
  return dot(linear, vec3(0.2126, 0.7152, 0.0722));
}

// A colour as it is written on the web: hex_color(0xff8800).
vec3 hex_color(int digits) {
  return vec3((ivec3(digits) >> ivec3(16, 8, 0)) & 255) / 255.0;
}

// All three are in 0..1, and the hue wraps.
vec3 hsv(float hue, float saturation, float value) {
  vec3 sixths_away = abs(6.0 * fract(hue - vec3(0, 1, 2) / 3.0 + 0.5) - 3.0);
  return value * (1.0 - saturation * clamp(sixths_away - 1.0, 0.0, 1.0));
}

// Blends two sRGB colours in linear light, so that the middle is not muddy.
vec3 mix_colors(vec3 from, vec3 to, float amount) {
  return linear_to_srgb(mix(srgb_to_linear(from), srgb_to_linear(to), amount));
}

// Five colours, evenly spaced from 0 to 1. Beyond those it holds the first and the last.
vec3 gradient(float at, vec3 a, vec3 b, vec3 c, vec3 d, vec3 e) {
  vec4 passed = clamp(4.0 * at - vec4(0, 1, 2, 3), 0.0, 1.0);
  return a + mat4x3(b - a, c - b, d - c, e - d) * passed;
}

vec3 gradient(float at, int a, int b, int c, int d, int e) {
  return gradient(at, hex_color(a), hex_color(b), hex_color(c), hex_color(d), hex_color(e));
}

// Each of these grows steadily lighter from 0 to 1, so it can show a quantity.
vec3 gradient_heat(float at) {
  return gradient(at, 0x0a0204, 0x8c1414, 0xf0560f, 0xffb938, 0xfffbe6);
}

vec3 gradient_ice(float at) {
  return gradient(at, 0x060b26, 0x173c8f, 0x1f8ad1, 0x6fd8ee, 0xf2fdff);
}

vec3 gradient_dusk(float at) {
  return gradient(at, 0x1c1259, 0x7126a3, 0xdb3f86, 0xff8f5a, 0xffe9a8);
}

vec3 gradient_aurora(float at) {
  return gradient(at, 0x2a1266, 0x2453b3, 0x12a3a8, 0x55e08c, 0xf0ffb3);
}
