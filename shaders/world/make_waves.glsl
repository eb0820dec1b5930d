// Fills an array with normal maps of a sum of waves. Each wave fits a whole number of times into
// the picture and into the loop, so both join up.
#include "mote/hash.glsl"

layout(rgba8) writeonly uniform image2DArray waves;

void main() {
  const float TURN = 6.2831853;
  const uint COUNT = 40u;
  ivec3 texel = ivec3(gl_GlobalInvocationID);
  vec3 place = vec3(texel) / vec3(imageSize(waves));
  vec2 slope = vec2(0.0);
  for (uint i = 0u; i < COUNT; i++) {
    vec3 chance = hash_vec3(i);
    float heading = 4.0 * chance.x, fineness = 2.0 * pow(9.0, float(i) / float(COUNT));
    vec2 crests = round(fineness * vec2(cos(heading), sin(heading)));
    float beats = round(0.7 * sqrt(fineness)); // as in deep water
    float phase = dot(crests, place.xy) - beats * place.z + chance.y;
    slope += 0.03 * normalize(crests) * cos(TURN * phase);
  }
  imageStore(waves, texel, vec4(0.5 + 0.5 * normalize(vec3(-slope.x, slope.y, 1.0)), 1.0));
}
