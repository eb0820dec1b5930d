// What a particle keeps all its life with no attribute to hold it: places in ranges, from its id.
const uint TRAIT_DRAG = 1u, TRAIT_SPIN = 2u, TRAIT_FRAME = 3u, TRAIT_AXIS = 4u, TRAIT_COUNT = 5u,
           TRAIT_CHANCE = 6u;

float emitter_trait(uint id, uint trait, vec2 range) {
  return range.x + (range.y - range.x) * hash_float(id + trait);
}
