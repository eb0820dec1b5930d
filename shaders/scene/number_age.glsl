// Moves floating numbers on in time.
uniform float dt;

void update(inout Particle p) {
  p.age += dt;
  p.position += p.velocity * dt;
  if (p.age >= p.lifetime) p.dead = 1.0;
}
