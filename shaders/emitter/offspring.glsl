// A sub-emitter's births. Only the GPU knows how many there are, so every slot asks whether it is
// among the next of the ring, and then searches the running totals for its parent. No atomic
// decides which slot a particle gets.
#include "emitter/birth.glsl"
#include "emitter/parent.glsl"

uniform usamplerBuffer emitter_head, emitter_sums;
uniform samplerBuffer emitter_parent_position, emitter_parent_last_position;
uniform samplerBuffer emitter_parent_velocity, emitter_parent_normal;
uniform samplerBuffer emitter_parent_color, emitter_parent_size;
uniform bool emitter_inherit_color, emitter_inherit_size;

uint emitter_births_before(int slot) {
  return texelFetch(emitter_sums, slot).x;
}

int emitter_parent_of(uint birth, int parents) {
  int low = 0, high = parents - 1;
  while (low < high) {
    int middle = (low + high + 1) / 2;
    if (emitter_births_before(middle) <= birth)
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}

void update(inout Particle p) {
  int parents = textureSize(emitter_sums) - 1;
  uint birth = (p.index + particle_count - texelFetch(emitter_head, 0).x) % particle_count;
  if (birth >= emitter_births_before(parents)) return;

  int slot = emitter_parent_of(birth, parents);
  Parent parent = emitter_parent(slot);
  uint number = birth - emitter_births_before(slot);
  Origin origin = Origin(texelFetch(emitter_parent_position, slot).xyz,
                         texelFetch(emitter_parent_velocity, slot).xyz, QUAT_IDENTITY,
                         emitter_inherit_color ? texelFetch(emitter_parent_color, slot) : vec4(1),
                         emitter_inherit_size ? texelFetch(emitter_parent_size, slot).x : 1.0);
  float delay = parent.events.died;
  if (emitter_trigger == ON_COLLISION) {
    origin.rotation = quat_from_to(EMITTER_UP, texelFetch(emitter_parent_normal, slot).xyz);
    delay = parent.events.hit;
  } else if (emitter_trigger == WHILE_ALIVE) {
    number += uint(emitter_shed_by(parent, parent.events.age)) + 1u;
    float age = (float(number) - hash_float(parent.key)) / emitter_rate;
    delay = max(parent.events.born, 0.0) + max(age - parent.events.age, 0.0);
    origin.position = mix(texelFetch(emitter_parent_last_position, slot).xyz, origin.position,
                          share_of_move(parent.events, parent.age, delay));
  }
  EMITTER_RESET(p)
  emitter_give_birth(p, hash3(uvec3(parent.key, number, 0u)).x, origin);
  emitter_delay(p, delay);
}
