// Fills a texture with layers of gradient noise that meet themselves at its edges.
#include "mote/hash.glsl"

layout(r16f) writeonly uniform image2D clouds;

float ramp(vec2 place, vec2 corner, uint period) {
  float angle = 6.2831853 * unit_float(hash3(uvec3(uvec2(corner) % period, period)).x);
  return dot(place - corner, vec2(cos(angle), sin(angle)));
}

float repeating_noise(vec2 uv, uint period) {
  vec2 place = uv * float(period), cell = floor(place), part = smoothstep(0.0, 1.0, place - cell);
  return mix(mix(ramp(place, cell, period), ramp(place, cell + vec2(1, 0), period), part.x),
             mix(ramp(place, cell + vec2(0, 1), period), ramp(place, cell + 1.0, period), part.x),
             part.y);
}

void main() {
  ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
  vec2 uv = (vec2(texel) + 0.5) / vec2(imageSize(clouds));
  float sum = 0.5, weight = 0.55;
  for (uint period = 5u; period <= 160u; period *= 2u, weight *= 0.58)
    sum += weight * repeating_noise(uv, period);
  imageStore(clouds, texel, vec4(sum));
}
