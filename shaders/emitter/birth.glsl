// Gives a new particle its start values.
#include "emitter/curves.glsl"
#include "mote/quat.glsl"
#include "emitter/shapes.glsl"

uniform vec2 emitter_lifetime, emitter_speed, emitter_size, emitter_angle;
uniform vec3 emitter_velocity[2];
uniform vec3 emitter_direction;
uniform float emitter_spread, emitter_inherit_velocity;
uniform bool emitter_leaves_outward;

// What it is born of: the emitter at that instant, or a particle of the parent.
struct Origin {
  vec3 position, velocity;
  vec4 rotation, color;
  float size;
};

float emitter_pick(vec2 range) {
  return range.x + (range.y - range.x) * random();
}

void emitter_give_birth(inout Particle p, uint id, Origin origin) {
  emitter_dice = uvec3(id, 0u, 0u);
  Start start = emitter_start(emitter_shape);
  vec3 heading = emitter_leaves_outward ? start.outward : start.heading;
  if (emitter_direction != vec3(0)) heading = emitter_direction;
  vec3 velocity = random_in_cone(heading, emitter_spread) * emitter_pick(emitter_speed) +
                  random_range(emitter_velocity[0], emitter_velocity[1]);

  p.id = id;
  p.dead = 0.0;
  p.age = 0.0;
  p.lifetime = emitter_pick(emitter_lifetime);
  p.position = origin.position + quat_rotate(origin.rotation, start.position);
  p.velocity = quat_rotate(origin.rotation, velocity) + origin.velocity * emitter_inherit_velocity;
  p.color = origin.color * start.color * emitter_curve(EMITTER_ROW_color, random());
  p.size = origin.size * emitter_pick(emitter_size);
  float angle = emitter_pick(emitter_angle);
#ifdef HAS_angle
  p.angle = angle;
#endif
  EMITTER_ON_SPAWN(p);
  p.start_color = p.color;
  p.start_size = p.size;
}

// It is born so many seconds into the coming step, and the update gives it only the rest.
void emitter_delay(inout Particle p, float seconds) {
  p.age -= seconds;
}
