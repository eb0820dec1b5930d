// Comes before a kernel that loops over neighbours. MOTE_NEIGHBOR_MEMBERS(X) calls
// X(type, name, value) for each member that it uses, where the value is in terms of `n`.
#include "neighbors/cells.glsl"

uniform float radius;
uniform bool mote_grid_is_own;           // rather than that of another set
uniform usamplerBuffer mote_grid_slots;  // by rank, which is the place in the sorted order
uniform usamplerBuffer mote_grid_starts; // the first rank of each bucket, and then the total
uniform samplerBuffer mote_sorted_position;

#define MOTE_NEIGHBOR_DECLARE(type, name, value) type name;
#define MOTE_NEIGHBOR_LOAD(type, name, value) n.name = type(value);

struct Neighbor {
  vec3 position;
  MOTE_NEIGHBOR_MEMBERS(MOTE_NEIGHBOR_DECLARE)
  vec3 mote_center;
  float mote_radius_squared;
  uint mote_bucket, mote_total, mote_self, mote_rank;
  uint mote_row, mote_next, mote_end; // what is left to test
  uint mote_batch, mote_found;        // the first rank last tested, and a bit for each that is near
};

// Particles that are near in space are updated together, and so read the same memory.
uint slot_order(uint turn) {
  return mote_grid_is_own ? texelFetch(mote_grid_slots, int(turn)).x : turn;
}

uint mote_start_of(uint bucket) {
  return texelFetch(mote_grid_starts, int(bucket)).x;
}

Neighbor mote_search(vec3 center) {
  Neighbor n;
  n.mote_center = center;
  n.mote_radius_squared = mote_search_radius() * mote_search_radius();
  n.mote_bucket = mote_bucket_of(center);
  n.mote_total = mote_start_of(mote_grid_buckets);
  n.mote_self = ~0u;
  n.mote_row = mote_has_cell(center) ? 0u : 9u;
  n.mote_next = n.mote_end = n.mote_found = 0u;
  return n;
}

Neighbor mote_search(Particle p) {
  Neighbor n = mote_search(p.position);
  if (mote_grid_is_own) n.mote_self = mote_invocation();
  return n;
}

// A run that passes the end of the ring counts on, from the total.
uint mote_wrap(uint rank, uint total) {
  return rank < total ? rank : rank - total;
}

void mote_open_row(inout Neighbor n) {
  uvec2 rows = (uvec2(n.mote_row % 3u, n.mote_row / 3u) - 1u) * mote_grid_strides;
  uint first = (n.mote_bucket - 1u + rows.x + rows.y) & (mote_grid_buckets - 1u);
  uint after = (first + 3u) & (mote_grid_buckets - 1u);
  n.mote_next = mote_start_of(first);
  n.mote_end = mote_start_of(after) + (after < first ? n.mote_total : 0u);
  n.mote_row++;
}

// Most candidates are too far. Sifting 32 at a time in a loop of its own keeps the invocations of
// a group from waiting while one of them runs the user's code.
bool mote_sift(inout Neighbor n) {
  if (n.mote_found != 0u) return false; // the loop was left by `break`
  if (n.mote_next == n.mote_end) {
    if (n.mote_row == 9u) return false;
    mote_open_row(n);
  }
  n.mote_batch = n.mote_next;
  n.mote_next = min(n.mote_batch + 32u, n.mote_end);
  for (uint at = n.mote_batch, bit = 1u; at < n.mote_next; at++, bit += bit) {
    uint rank = mote_wrap(at, n.mote_total);
    vec3 apart = texelFetch(mote_sorted_position, int(rank)).xyz - n.mote_center;
    if (dot(apart, apart) < n.mote_radius_squared && rank != n.mote_self) n.mote_found |= bit;
  }
  return true;
}

bool mote_visit(inout Neighbor n) {
  if (n.mote_found == 0u) return false;
  n.mote_rank = mote_wrap(n.mote_batch + uint(findLSB(n.mote_found)), n.mote_total);
  n.position = texelFetch(mote_sorted_position, int(n.mote_rank)).xyz;
  MOTE_NEIGHBOR_MEMBERS(MOTE_NEIGHBOR_LOAD)
  return true;
}

#define for_neighbors(mote_other, mote_of) \
  for (Neighbor mote_other = mote_search(mote_of); mote_sift(mote_other);) \
    for (; mote_visit(mote_other); mote_other.mote_found &= mote_other.mote_found - 1u)
