// Turns the linear, premultiplied scene into the picture: MOTE_FACTOR squared texels to a pixel.
#include "mote/color.glsl"

uniform sampler2D scene;

out vec4 pixel;

void main() {
  vec4 sum = vec4(0.0);
  ivec2 corner = ivec2(gl_FragCoord.xy) * MOTE_FACTOR;
  // Clamped first, or one very bright texel would make a smooth edge jagged again.
  for (int y = 0; y < MOTE_FACTOR; y++)
    for (int x = 0; x < MOTE_FACTOR; x++)
      sum += clamp(texelFetch(scene, corner + ivec2(x, y), 0), 0.0, 1.0);
  vec4 color = sum / float(MOTE_FACTOR * MOTE_FACTOR);

#ifdef MOTE_TRANSPARENT
  // Added light covers nothing, but a PNG can show it only with some alpha.
  float alpha = max(max(color.r, color.g), max(color.b, color.a));
  pixel = alpha > 0.0 ? vec4(linear_to_srgb(color.rgb / alpha), alpha) : vec4(0.0);
#else
  pixel = vec4(linear_to_srgb(color.rgb), 1.0);
#endif
}
