// Finds what a straight move meets first. The whole move is tested, so nothing is too fast.

const int COLLIDER_BOUNCES = 0, COLLIDER_KILLS = 1, COLLIDER_IS_ZONE = 2;

struct Collider {
  vec3 position, normal, size;
  vec4 rotation;
  float radius, bounce, friction;
  bool inside; // a container, not a solid
  int response;
};

// A move that starts in a solid meets it at once, at the nearest point of its surface.
struct Hit {
  float share; // of the move; above 1 for none
  vec3 point, normal;
  float bounce, friction;
  int response;
};

const Hit NO_HIT = Hit(2.0, vec3(0), vec3(0, 1, 0), 0.0, 0.0, 0);

void emitter_offer(inout Hit first, Collider collider, bool meets, float share, vec3 point,
                   vec3 normal) {
  if (meets && share <= 1.0 && share < first.share)
    first = Hit(share, point, normal, collider.bounce, collider.friction, collider.response);
}

void emitter_meet_plane(inout Hit first, Collider plane, vec3 from, vec3 move) {
  float height = dot(from - plane.position, plane.normal), fall = -dot(move, plane.normal);
  float share = max(height, 0.0) / max(fall, 1e-30);
  vec3 point = from + move * min(share, 1.0);
  point -= plane.normal * dot(point - plane.position, plane.normal);
  emitter_offer(first, plane, height < max(fall, 0.0), share, point, plane.normal);
}

void emitter_meet_sphere(inout Hit first, Collider sphere, vec3 from, vec3 move) {
  float side = sphere.inside ? -1.0 : 1.0, square = sphere.radius * sphere.radius;
  vec3 offset = from - sphere.position;
  bool is_within = side * (dot(offset, offset) - square) < 0.0;

  // Measured from the nearest point of the line, which stays exact for a long move.
  float length_squared = max(dot(move, move), 1e-30);
  float nearest = -dot(offset, move) / length_squared;
  vec3 miss = offset + nearest * move;
  float depth = square - dot(miss, miss);
  float share = max(nearest - side * sqrt(max(depth, 0.0) / length_squared), 0.0);
  bool crosses = sphere.inside ? move != vec3(0) : depth > 0.0 && nearest > 0.0;

  share = is_within ? 0.0 : share;
  vec3 radial = offset + move * min(share, 1.0);
  radial = dot(radial, radial) > 1e-30 ? normalize(radial) : vec3(0, 1, 0);
  emitter_offer(first, sphere, is_within || crosses, share,
                sphere.position + radial * sphere.radius, side * radial);
}

vec3 emitter_axis_of_largest(vec3 v) {
  return v.x >= max(v.y, v.z) ? vec3(1, 0, 0) : v.y >= v.z ? vec3(0, 1, 0) : vec3(0, 0, 1);
}

// In the box's own frame, the move enters and leaves the slab between each pair of faces.
void emitter_meet_box(inout Hit first, Collider box, vec3 from, vec3 move) {
  from = quat_rotate(quat_inverse(box.rotation), from - box.position);
  move = quat_rotate(quat_inverse(box.rotation), move);
  vec3 corner = 0.5 * box.size, beyond = abs(from) - corner;
  vec3 forward = 2.0 * step(0.0, move) - 1.0, pace = max(abs(move), 1e-20);
  vec3 enters = (-corner - forward * from) / pace, leaves = (corner - forward * from) / pace;
  float entry = max(enters.x, max(enters.y, enters.z));
  float exit = min(leaves.x, min(leaves.y, leaves.z));

  float outside = max(beyond.x, max(beyond.y, beyond.z));
  bool is_within = box.inside ? outside > 0.0 : outside < 0.0;
  float share = is_within ? 0.0 : max(box.inside ? exit : entry, 0.0);
  vec3 axis = emitter_axis_of_largest(is_within ? beyond : box.inside ? -leaves : enters);
  vec3 point = clamp(from + move * min(share, 1.0), -corner, corner);
  vec3 face = axis * (is_within ? 2.0 * step(0.0, from) - 1.0 : box.inside ? forward : -forward);
  point = mix(point, face * corner, axis);

  emitter_offer(first, box, is_within || box.inside || (entry <= exit && exit > 0.0), share,
                box.position + quat_rotate(box.rotation, point),
                quat_rotate(box.rotation, box.inside ? -face : face));
}

#if EMITTER_COUNT_distance > 0
// Steps by the distance, which is always safe, but by no less than a share of the move, so that it
// gets to the end. Only what is thinner than that share can be missed.
void emitter_meet_distance(inout Hit first, Collider surface, vec3 from, vec3 move) {
  const float LEAST_STEP = 1.0 / 16.0;
  float side = surface.inside ? -1.0 : 1.0, reach = max(length(move), 1e-20);
  float share = 0.0, gap = 0.0, last_share = 0.0, last_gap = 0.0;
  while (true) {
    gap = side * EMITTER_DISTANCE(from + move * share);
    if (!(gap >= 0.0) || share >= 1.0 || gap > reach * (1.0 - share)) break;
    last_share = share;
    last_gap = gap;
    share = min(share + max(gap / reach, LEAST_STEP), 1.0);
  }
  if (!(gap < 0.0)) return;

  share = mix(last_share, share, last_gap / (last_gap - gap));
  vec3 point = from + move * share, slope = vec3(0);
  float nudge = 1e-3 * max(1.0, 0.1 * length(point)), mean = 0.0;
  for (int i = 0; i < 4; i++) {
    vec3 corner = vec3(i == 0 || i == 1, i == 0 || i == 2, i == 0 || i == 3) * 2.0 - 1.0;
    float here = side * EMITTER_DISTANCE(point + nudge * corner);
    slope += corner * here;
    mean += here / 4.0;
  }
  vec3 normal = dot(slope, slope) > 1e-30 ? normalize(slope) : vec3(0, 1, 0);
  emitter_offer(first, surface, true, share, point - normal * mean, normal);
}

uniform Collider emitter_distance[EMITTER_COUNT_distance];
#endif
#if EMITTER_COUNT_plane > 0
uniform Collider emitter_plane[EMITTER_COUNT_plane];
Collider emitter_planes[] = emitter_plane;
#endif
#if EMITTER_COUNT_sphere > 0
uniform Collider emitter_sphere[EMITTER_COUNT_sphere];
Collider emitter_spheres[] = emitter_sphere;
#endif
#if EMITTER_COUNT_box > 0
uniform Collider emitter_box[EMITTER_COUNT_box];
Collider emitter_boxes[] = emitter_box;
#endif

Hit emitter_first_hit(vec3 from, vec3 move) {
  Hit first = NO_HIT;
#if EMITTER_COUNT_plane > 0
  for (int i = 0; i < EMITTER_COUNT_plane; i++)
    emitter_meet_plane(first, emitter_planes[i], from, move);
#endif
#if EMITTER_COUNT_sphere > 0
  for (int i = 0; i < EMITTER_COUNT_sphere; i++)
    emitter_meet_sphere(first, emitter_spheres[i], from, move);
#endif
#if EMITTER_COUNT_box > 0
  for (int i = 0; i < EMITTER_COUNT_box; i++) emitter_meet_box(first, emitter_boxes[i], from, move);
#endif
#if EMITTER_COUNT_distance > 0
  for (int i = 0; i < EMITTER_COUNT_distance; i++)
    emitter_meet_distance(first, emitter_distance[i], from, move);
#endif
  return first;
}
