// Notes where each particle was at the ticks that fell in the last step. Each slot has a ring of
// `points` places, and all share one cursor. A newborn fills its whole ring, so that nothing is
// left of the slot's last owner.
#include "emitter/events.glsl"

uniform samplerBuffer positions, last_positions, ages, all_events;
uniform int points, newest, ticks;
uniform float newest_time, interval; // seconds into the step; between ticks
uniform bool starts_afresh;

layout(std430) writeonly buffer History { float history[]; };

void main() {
  int slot = int(invocation());
  if (slot >= int(particle_count)) return;
  Events events = unpack_events(texelFetch(all_events, slot));
  if (events.age < 0.0) return;

  vec3 from = texelFetch(last_positions, slot).xyz, to = texelFetch(positions, slot).xyz;
  float age = texelFetch(ages, slot).x;
  for (int back = 0; back < (events.born >= 0.0 || starts_afresh ? points : ticks); back++) {
    vec3 place = mix(from, to, share_of_move(events, age, newest_time - float(back) * interval));
    int first = 3 * (slot * points + (newest - back + points) % points);
    for (int axis = 0; axis < 3; axis++) history[first + axis] = place[axis];
  }
}
