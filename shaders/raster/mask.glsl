// The slots that render/cull.comp left for triangles to draw, whichever way they wind.
uniform usamplerBuffer culled; // the same as `mask`
uniform uint words;

layout(std430) writeonly buffer Mask { uint mask[]; };

uint culled_bits(uint winding, uint word) {
  return texelFetch(culled, int(winding * words + word)).x;
}

uint visible_slots(uint word) {
  uint bits = 0u;
  for (uint winding = 0u; winding < MOTE_WINDINGS; winding++)
    bits |= culled_bits(winding, min(word, words - 1u));
  return word < words ? bits : 0u;
}

// The lowest of a word's slots that `bits` has; with none, slot 0. The passes load each particle a
// round ahead, so that as in render/cull.comp the first is loaded before any branch or loop.
uint lowest_slot(uint word, uint bits) {
  return bits == 0u ? 0u : 32u * word + uint(findLSB(bits));
}

void take_slots(uint word, uint bits) {
  for (uint winding = 0u; winding < MOTE_WINDINGS; winding++)
    mask[winding * words + word] = culled_bits(winding, word) & ~bits;
}
