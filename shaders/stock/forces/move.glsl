// mote.kernels.move()
#include "stock/forces/step.glsl"

void update(inout Particle p) {
  p.position += p.velocity * seconds;
#ifdef HAS_age
  p.age += seconds;
#if defined(HAS_lifetime) && defined(HAS_dead)
  if (p.age >= p.lifetime) p.dead = 1.0;
#endif
#endif
}
