// Marks the particles to draw as triangles, 32 slots to an invocation. The mask has a group for
// each level of detail, and where a set can be mirrored, a second for the opposite winding.
layout(local_size_x = 64) in;

#include "kernel/invocation.glsl"
#include "render/placement.glsl"

uniform uint capacity, words;
uniform vec4 planes[6];     // in the set's own space, with unit normals that face inwards
uniform float radius;       // of the mesh, about its origin
uniform vec4 clip_w;        // gives a position's distance for perspective, or 1
uniform float pixel_size;   // across the mesh, at a scale of 1 and that distance
uniform float level_below[MOTE_LEVELS];

layout(std430) writeonly buffer Mask { uint mask[]; };

const uint GROUPS = MOTE_LEVELS * MOTE_WINDINGS;

bool is_in_view(vec3 position, float reach) {
#ifdef MOTE_UNBOUNDED
  return true;
#else
  float least = 0.0;
  for (int i = 0; i < 6; i++) least = min(least, dot(planes[i], vec4(position, 1.0)));
  return least >= -reach;
#endif
}

// GROUPS for one that is not drawn.
uint group_of(uint slot) {
  vec3 position = mote_particle_position(slot);
  vec3 scale = mote_particle_scale(slot);
  float stretch = max(abs(scale.x), max(abs(scale.y), abs(scale.z)));
  uint level = 0u;
  float away = dot(clip_w, vec4(position, 1.0));
  for (uint i = 1u; i < MOTE_LEVELS; i++)
    if (pixel_size * stretch < level_below[i] * away) level = i;
  bool mirrored = MOTE_WINDINGS == 2 && ((scale.x < 0.0) ^^ (scale.y < 0.0) ^^ (scale.z < 0.0));
  bool shown = all(bvec3(mote_is_alive(slot), mote_is_finite(position + scale),
                         is_in_view(position, radius * stretch)));
  return shown ? level * MOTE_WINDINGS + uint(mirrored) : GROUPS;
}

// The first slot is judged before any branch or loop. Mesa's software driver reads a uniform once
// there, and keeps it; inside one, it would read it lane by lane at each use.
void main() {
  uint word = mote_invocation(), last = capacity - 1u;
  uint chosen = group_of(min(32u * word, last));
  if (word >= words) return;

  uint bits[GROUPS];
  for (uint group = 0u; group < GROUPS; group++) bits[group] = uint(group == chosen);
  for (uint bit = 1u; bit < min(32u, capacity - 32u * word); bit++) {
    chosen = group_of(32u * word + bit);
    for (uint group = 0u; group < GROUPS; group++) bits[group] |= uint(group == chosen) << bit;
  }
  for (uint group = 0u; group < GROUPS; group++) mask[group * words + word] = bits[group];
}
