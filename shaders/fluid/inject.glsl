// Takes the accumulation targets into the velocity and the dye, in place. It runs over the larger
// of their two grids.
#include "fluid/ball_field.glsl"

layout(local_size_x = 16, local_size_y = 8) in;

uniform sampler2D ball_velocity, ball_color;
layout(rg32f) uniform image2D velocity;
layout(rgba32f) uniform image2D dye;
uniform float velocity_gain, dye_gain;

vec2 push_on(ivec2 cell) {
  ivec2 grid = imageSize(velocity);
  return mean_velocity(sums_at(ball_velocity, repeated(cell, grid), grid));
}

// A cell's push is shared by its opposite faces, so that it stays centred.
void push(ivec2 cell) {
  vec2 added = 0.5 * (push_on(cell) + vec2(push_on(cell - ACROSS).x, push_on(cell - DOWN).y));
  if (added == vec2(0.0)) return;
  vec2 sum = imageLoad(velocity, cell).xy + velocity_gain * added * open_faces(cell);
  imageStore(velocity, cell, vec4(limit_speed(sum), 0.0, 0.0));
}

void stain(ivec2 cell) {
  vec4 added = weighted_color(sums_at(ball_color, cell, imageSize(dye)));
  if (added.a == 0.0) return;
  vec4 sum = imageLoad(dye, cell) + dye_gain * added;
  float brightest = max(sum.r, max(sum.g, sum.b));
  imageStore(dye, cell, vec4(sum.rgb / max(brightest, 1.0), min(sum.a, 1.0)));
}

void main() {
  ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
  if (all(lessThan(cell, imageSize(velocity)))) push(cell);
  if (all(lessThan(cell, imageSize(dye)))) stain(cell);
}
