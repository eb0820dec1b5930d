// Moves a particle through a step among colliders: it bounces, slides, comes to rest or dies.
#include "emitter/colliders.glsl"

// After so many in one step it waits where it is, which is never inside anything.
const int EMITTER_MOST_HITS = 6;

// Coulomb's friction: it takes away up to `loss` of the speed along a surface.
vec3 emitter_rub(vec3 velocity, vec3 normal, float loss) {
  vec3 along = velocity - normal * dot(velocity, normal);
  return velocity - along * min(loss / max(length(along), 1e-20), 1.0);
}

// A hop that would end within the step is no hop: the surface bears the particle from here on.
void emitter_settle(inout vec3 velocity, inout vec3 steady, float drag, Hit hit, float seconds) {
  vec3 pull = steady - drag * velocity;
  float press = max(-dot(pull, hit.normal), 0.0), rise = dot(velocity, hit.normal);
  if (rise >= 0.5 * press * seconds) return;
  velocity -= hit.normal * rise;
  steady -= hit.normal * dot(steady, hit.normal);

  vec3 unused = vec3(0), unrubbed = velocity;
  coast(unused, unrubbed, steady, drag, seconds);
  vec3 rubbed = emitter_rub(unrubbed, hit.normal, hit.friction * press * seconds);
  if (rubbed == vec3(0))
    velocity = steady = vec3(0);
  else
    steady += (rubbed - unrubbed) / max(seconds, 1e-20);
}

// Gives the seconds that it moved for, which are fewer if it died.
float emitter_collide(inout Particle p, inout Events events, vec3 steady, float drag,
                      float seconds) {
  float left = seconds;
  for (int hits = 0; hits < EMITTER_MOST_HITS; hits++) {
    vec3 position = p.position, velocity = p.velocity;
    coast(position, velocity, steady, drag, left);
    Hit hit = emitter_first_hit(p.position, position - p.position);
    if (hit.share > 1.0) {
      p.position = position;
      p.velocity = velocity;
      break;
    }

    // It is left a hair clear, by more than a float's rounding there.
    p.position = hit.point + hit.normal * (1e-5 + 1e-6 * length(hit.point));
    p.velocity = mix(p.velocity, velocity, hit.share);
    left -= left * hit.share;
    float approach = max(-dot(p.velocity, hit.normal), 0.0);

    // What lies on a surface is pressed into it at each step, and that is no collision.
    float pressed = max(-dot(steady - drag * p.velocity, hit.normal) * seconds, 0.0);
    bool strikes = approach > pressed + 0.01 * length(p.velocity) + 1e-3;
    bool is_event = hit.response == COLLIDER_BOUNCES ? strikes : hit.response == COLLIDER_KILLS;
    if (is_event && events.hit < 0.0) {
      events.hit = max(events.born, 0.0) + seconds - left;
#if defined(HAS_hit_position) && defined(HAS_hit_normal)
      p.hit_position = p.position;
      p.hit_normal = hit.normal;
#endif
    }
    if (hit.response != COLLIDER_BOUNCES) {
      p.dead = 1.0;
      return seconds - left;
    }

    float impulse = (approach > pressed ? 1.0 + hit.bounce : 1.0) * approach;
    p.velocity = emitter_rub(p.velocity + impulse * hit.normal, hit.normal, hit.friction * impulse);
    emitter_settle(p.velocity, steady, drag, hit, left);
  }
  return seconds;
}
