// Counts the births that each particle of a parent asks of a sub-emitter after a step.
#include "emitter/parent.glsl"

uniform vec2 count;
uniform float chance;
uniform uint most; // keeps their sum within a uint

layout(std430) writeonly buffer Counts { uint counts[]; };

void main() {
  uint slot = invocation();
  if (slot >= particle_count) return;
  Parent parent = emitter_parent(int(slot));
  uint wanted = 0u;
  if (emitter_trigger == WHILE_ALIVE) {
    float due = emitter_shed_by(parent, parent.age) - emitter_shed_by(parent, parent.events.age);
    if (parent.events.age >= 0.0) wanted = uint(clamp(due, 0.0, 1e9));
  } else if ((emitter_trigger == ON_DEATH ? parent.events.died : parent.events.hit) >= 0.0) {
    float picked = emitter_trait(parent.key, TRAIT_COUNT, count + vec2(0, 1));
    wanted = uint(min(picked, min(count.y, 1e9)));
  }
  counts[slot] = hash_float(parent.key + TRAIT_CHANCE) < chance ? min(wanted, most) : 0u;
}
