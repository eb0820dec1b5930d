// Reynolds's three rules, and a fourth that keeps the flock near home. Each is an acceleration, in
// units of `speed` a second, so the weights suit a flock of any size and pace.
#include "mote/quat.glsl"
#include "neighbors/pairs.glsl"

uniform float separation, alignment, cohesion;
uniform float speed, range;
uniform vec3 center;
uniform bool move;

const float PERSONAL_SPACE = 0.5; // of the radius
const float PACING = 2.0;         // the rate at which a boid returns to its speed

vec3 heading_of(vec3 velocity) {
  float pace = length(velocity);
  return pace > 0.0 ? velocity / pace : vec3(0);
}

vec3 steering(Particle p) {
  vec3 crowding = vec3(0), velocities = vec3(0), offsets = vec3(0);
  float seen = 0.0;
  for_neighbors(other, p) {
    // Weights fall to nothing at the radius, so that no boid jerks when another comes into view.
    float gap = length(other.offset), weight = 1.0 - gap / radius;
    float intrusion = max(1.0 - gap / (PERSONAL_SPACE * radius), 0.0);
    crowding += intrusion * intrusion * away_from(other, -other.offset, gap, vec3(1));
    velocities += weight * (other.velocity - p.velocity);
    offsets += weight * other.offset;
    seen += weight;
  }
  seen = max(seen, 1.0);
  vec3 homeward = center - p.position;
  float strayed = range > 0.0 ? clamp(4.0 * length(homeward) / range - 3.0, 0.0, 4.0) : 0.0;
  return 8.0 * separation * crowding / max(0.5 * length(crowding), 1.0) +
         4.0 * alignment * velocities / (seen * speed) +
         2.0 * cohesion * offsets / (seen * radius) + strayed * heading_of(homeward);
}

void update(inout Particle p) {
  float dt = min(clock.dt, 0.05); // in a longer step, the rules would overshoot
  vec3 turn = steering(p), velocity = p.velocity + speed * dt * turn;
  if (velocity == vec3(0)) velocity = 1e-3 * speed * dt * (hash_vec3(p.index) - 0.5);
  p.velocity = heading_of(velocity) * mix(speed, length(velocity), exp(-PACING * dt));
  if (move) p.position += p.velocity * clock.dt;
#ifdef HAS_rotation
  if (p.velocity == vec3(0)) return;
  // A boid banks into its turn, and rolls there smoothly.
  vec3 up = quat_rotate(p.rotation, vec3(0, 1, 0));
  p.rotation = quat_look(p.velocity, mix(vec3(0, 1, 0) + 0.8 * turn, up, exp(-6.0 * dt)));
#endif
}
