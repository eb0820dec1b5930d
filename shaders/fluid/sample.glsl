// What fluid:sample() reads back.
#include "mote/fluid.glsl"

layout(local_size_x = 1) in;

uniform vec2 point;

layout(std430) writeonly buffer Answer { vec4 answer[]; };

void main() {
  answer[0] = vec4(fluid_velocity(point), 0.0, 0.0);
  answer[1] = fluid_dye(point);
}
