// What the stock kernels of forces share.
#include "mote/forces.glsl"

uniform float dt = -1.0; // negative stands for the clock's

float seconds = dt < 0.0 ? clock.dt : dt;
