// One step of weakly compressible SPH, with Wendland's C2 kernel. With MEASURES, the pass finds
// each particle's density, as a share of that at rest; without, it turns densities into motion.
#include "neighbors/pairs.glsl"

uniform vec3 low, high; // the box
uniform float weight;   // the density that one particle gives its own place

// A wall counts as a half-space of liquid. Having no pressure of its own, it must be denser to keep
// particles half a spacing away. Pushing harder instead would feed energy in, and they would boil.
const float WALL_DENSITY = 1.25;

// These take a distance in radii, and give the part of the kernel that lies beyond a wall, and how
// fast that grows toward it.
vec3 beyond(vec3 d) {
  vec3 d2 = d * d;
  return 0.5 + d * (-1.5 + d2 * (3.5 + d2 * (-10.5 + d * (14.0 + d * (-7.5 + 1.5 * d)))));
}

vec3 slope_beyond(vec3 d) {
  vec3 rest = 1.0 - d, rest2 = rest * rest;
  return 1.5 * rest2 * rest2 * rest * (1.0 + d * (5.0 + 8.0 * d));
}

struct Walls {
  float density;
  vec3 gradient; // of that, for each radius
};

Walls walls_at(vec3 place) {
  vec3 below = clamp((place - low) / radius, 0.0, 1.0);
  vec3 above = clamp((high - place) / radius, 0.0, 1.0);
  vec3 open = 1.0 - beyond(below) - beyond(above);
  return Walls(WALL_DENSITY * (1.0 - open.x * open.y * open.z),
               WALL_DENSITY * (slope_beyond(above) - slope_beyond(below)) * open.yzx * open.zxy);
}

#ifdef MEASURES
layout(std430) writeonly buffer Densities { float densities[]; }; // by rank

void update(inout Particle p) {
  float sum = 1.0;
  for_neighbors(other, p) {
    float q = length(other.offset) / radius, rest2 = (1.0 - q) * (1.0 - q);
    sum += rest2 * rest2 * (1.0 + 4.0 * q);
  }
  densities[invocation()] = weight * sum + walls_at(p.position).density;
}
#else
uniform samplerBuffer densities;
uniform vec3 gravity;
uniform float dt, sound_speed, viscosity, cohesion, spacing;

const float MOST_SQUEEZE = 0.3; // particles that start in a heap spread out, and do not explode
const float SHOCK_DAMPING = 0.25, WALL_DRAG = 0.2;

// Over the density at rest, and in units of the speed of sound squared.
float pressure_of(float density) {
  float squeeze = min(density - 1.0, MOST_SQUEEZE);
  return squeeze > 0.0 ? squeeze : 0.01 * cohesion * squeeze;
}

void update(inout Particle p) {
  float density = texelFetch(densities, int(invocation())).x, pressure = pressure_of(density);
  vec3 push = vec3(0), drag = vec3(0);
  for_neighbors(other, p) {
    float gap = length(other.offset), q = gap / radius;
    vec3 normal = away_from(other, -other.offset, gap, vec3(1));
    vec3 relative = other.velocity - p.velocity;
    float its_density = texelFetch(densities, int(other.mote_rank)).x;
    // The kernel's slope, held at its peak nearer in, where it would let particles pair up.
    float held = max(q, 0.25), rest = 1.0 - held, slope = 20.0 * held * rest * rest * rest;
    float shock = SHOCK_DAMPING * max(dot(relative, normal), 0.0) / sound_speed;
    push += (pressure + pressure_of(its_density) + shock) * slope * normal;
    drag += slope * relative / (density + its_density);
  }
  Walls walls = walls_at(p.position);
  vec3 wall_shock = SHOCK_DAMPING * max(p.velocity * sign(walls.gradient), 0.0) / sound_speed;
  push = weight * push - (max(pressure, 0.0) + wall_shock) * walls.gradient;
  drag = weight * drag - WALL_DRAG * walls.density * p.velocity;

  float crossings = sound_speed / radius; // of a radius by sound, each second
  p.velocity += dt * (gravity + crossings * (sound_speed * push + viscosity * drag));
  p.velocity *= min(1.0, sound_speed / max(length(p.velocity), 1e-30));

  vec3 margin = min(vec3(0.25 * spacing), 0.5 * (high - low));
  vec3 unbound = p.position + dt * p.velocity;
  p.position = clamp(unbound, low + margin, high - margin);
  p.velocity *= vec3(greaterThanEqual((p.position - unbound) * p.velocity, vec3(0)));
#ifdef HAS_density
  p.density = density;
#endif
}
#endif
