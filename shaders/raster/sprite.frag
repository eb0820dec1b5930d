// Adds the sprites' summed light to the target.
#include "raster/footprint.glsl"
#include "raster/light.glsl"

uniform usamplerBuffer sums, overflows;

out vec4 light;

void main() {
  int at = mote_pixel_index(ivec2(gl_FragCoord.xy));
  uvec2 sum = uvec2(texelFetch(sums, 2 * at).x, texelFetch(sums, 2 * at + 1).x);
  uvec3 counts;
  for (int i = 0; i < 3; i++) counts[i] = texelFetch(overflows, 3 * at + i).x;
  const float LARGEST_HALF = 65504.0;
  light = vec4(min(unpack_light(sum, counts), LARGEST_HALF), 0.0);
}
