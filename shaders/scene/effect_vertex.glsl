// The vertex function of an effect mesh whose material has none.
#include "mote/keyframes.glsl"

void vertex(inout Vertex v, Particle p) { keyframes(v, p); }
