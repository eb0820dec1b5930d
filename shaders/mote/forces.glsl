// Forces, as accelerations at a point. Emitters and the stock kernels of forces share them.
#include "mote/noise.glsl"

struct Attractor {
  vec3 position;
  float strength, radius, falloff;
};

// Beyond its radius it weakens as distance to the power `falloff`. Within it, it eases to nothing,
// so that a near miss is not flung away.
vec3 acceleration(Attractor attractor, vec3 point) {
  vec3 offset = attractor.position - point;
  float square = dot(offset, offset) + attractor.radius * attractor.radius;
  return attractor.strength * offset * pow(max(square, 1e-12), -0.5 * (attractor.falloff + 1.0));
}

struct Vortex {
  vec3 position, axis;
  float strength, pull, radius;
};

// Strongest at its radius from the axis, and nothing on the axis itself.
vec3 acceleration(Vortex vortex, vec3 point) {
  vec3 axis = vortex.axis * inversesqrt(max(dot(vortex.axis, vortex.axis), 1e-30));
  vec3 outward = point - vortex.position;
  outward -= axis * dot(outward, axis);
  float square = dot(outward, outward) + vortex.radius * vortex.radius;
  vec3 push = vortex.strength * cross(axis, outward) - vortex.pull * outward;
  return push * 2.0 * vortex.radius / max(square, 1e-12);
}

struct Turbulence {
  vec3 scroll;
  float strength, scale, speed;
};

// The swirls travel with `scroll`, and `speed` slides the noise along a line that meets no axis.
vec3 acceleration(Turbulence turbulence, vec3 point, float time) {
  const vec3 OFF_THE_LATTICE = vec3(0.31, 0.57, 0.13), DRIFT = vec3(0.36, 0.48, 0.8);
  vec3 place = (point - time * turbulence.scroll) * turbulence.scale + OFF_THE_LATTICE;
  return turbulence.strength * curl_noise(place + time * turbulence.speed * DRIFT);
}

// The box that a texture of vectors fills. `zero` is the value of a texel that means no force.
struct Field {
  vec3 position, size;
  float strength, zero;
};

// Row 0 of a texture is its top.
vec3 mote_field_place(Field field, vec3 point) {
  return 0.5 + (point - field.position) / field.size * vec3(1, -1, 1);
}

vec3 acceleration(Field field, sampler3D vectors, vec3 point) {
  vec3 place = mote_field_place(field, point);
  vec3 texel = textureLod(vectors, place, 0.0).xyz;
  return place == clamp(place, 0.0, 1.0) ? field.strength * (texel - field.zero) : vec3(0);
}

// A flat texture lies in the xy plane, pushes along it, and is the same at every z.
vec3 acceleration(Field field, sampler2D vectors, vec3 point) {
  vec2 place = mote_field_place(field, point).xy;
  vec2 texel = textureLod(vectors, place, 0.0).xy;
  return vec3(place == clamp(place, 0.0, 1.0) ? field.strength * (texel - field.zero) : vec2(0), 0);
}

// Moves a point for `time`, exactly as a steady acceleration and a drag of so much a second do.
void coast(inout vec3 position, inout vec3 velocity, vec3 steady, float drag, float time) {
  // The closed forms cancel to nothing when there is little drag, and their series do not.
  float x = drag * time, large = max(x, 0.1), inverse_large = 1.0 / large;
  float series = 0.5 - x * (1.0 / 6.0 - x * (1.0 / 24.0 - x * (1.0 / 120.0)));
  float closed = (1.0 - exp(-large)) * inverse_large;
  float velocity_share = x < 0.1 ? 1.0 - x * series : closed;
  float position_share = x < 0.1 ? series : (1.0 - closed) * inverse_large;
  vec3 change = (steady - drag * velocity) * time;
  position += (velocity + change * position_share) * time;
  velocity += change * velocity_share;
}
