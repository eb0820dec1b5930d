// The Particle that a user's code sees: its slot, and just the attributes that the code names.
// MOTE_ATTRIBUTES(X) calls X(type, name) for each. They are fetched as texels, which keeps vec3
// packed, needs no storage block, and is several times faster than one on Mesa's software driver.
#define MOTE_TEXELS_float samplerBuffer
#define MOTE_TEXELS_vec2 samplerBuffer
#define MOTE_TEXELS_vec3 samplerBuffer
#define MOTE_TEXELS_vec4 samplerBuffer
#define MOTE_TEXELS_int isamplerBuffer
#define MOTE_TEXELS_uint usamplerBuffer

#define MOTE_MEMBER(type, name) type name;
#define MOTE_SOURCE(type, name) uniform MOTE_TEXELS_##type mote_in_##name;
#define MOTE_FETCH(type, name) p.name = type(texelFetch(mote_in_##name, int(slot)));

struct Particle {
#ifndef MOTE_OWN_INDEX
  uint index;
#endif
  MOTE_ATTRIBUTES(MOTE_MEMBER)
};

MOTE_ATTRIBUTES(MOTE_SOURCE)

Particle mote_load_particle(uint slot) {
  Particle p;
#ifndef MOTE_OWN_INDEX
  p.index = slot;
#endif
  MOTE_ATTRIBUTES(MOTE_FETCH)
  return p;
}
