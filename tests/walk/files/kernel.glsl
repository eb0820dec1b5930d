void update(inout Particle p) { p.position.x++; }
