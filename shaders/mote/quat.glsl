// Rotations as unit quaternions (x, y, z, w), the type of the `rotation` attribute.
// lua/mote/quat.lua is its twin.

const vec4 QUAT_IDENTITY = vec4(0, 0, 0, 1);

// Counter-clockwise about `axis`, which may have any length. A zero axis does not rotate.
vec4 quat_axis_angle(vec3 axis, float angle) {
  if (dot(axis, axis) == 0.0) return QUAT_IDENTITY;
  // A GPU's sine is coarse; unless normalised, a rotation made every frame would also scale.
  return normalize(vec4(normalize(axis) * sin(0.5 * angle), cos(0.5 * angle)));
}

// `first`, and after it `second`.
vec4 quat_multiply(vec4 second, vec4 first) {
  return vec4(second.w * first.xyz + first.w * second.xyz + cross(second.xyz, first.xyz),
              second.w * first.w - dot(second.xyz, first.xyz));
}

vec4 quat_inverse(vec4 q) {
  return vec4(-q.xyz, q.w);
}

vec3 quat_rotate(vec4 q, vec3 v) {
  vec3 twice = 2.0 * cross(q.xyz, v);
  return v + q.w * twice + cross(q.xyz, twice);
}

mat3 quat_to_mat3(vec4 q) {
  vec3 twice = 2.0 * q.xyz;
  vec3 squares = twice * q.xyz;
  vec3 pairs = twice * q.yzx; // xy, yz, zx
  vec3 turns = twice * q.w;
  return mat3(1.0 - squares.y - squares.z, pairs.x + turns.z, pairs.z - turns.y, //
              pairs.x - turns.z, 1.0 - squares.z - squares.x, pairs.y + turns.x, //
              pairs.z + turns.y, pairs.y - turns.x, 1.0 - squares.x - squares.y);
}

// The shortest turn from one direction to another. If either is zero, none.
vec4 quat_from_to(vec3 from, vec3 to) {
  float lengths = length(from) * length(to);
  if (lengths == 0.0) return QUAT_IDENTITY;
  vec4 q = vec4(cross(from, to), lengths + dot(from, to)) / lengths;
  if (dot(q, q) > 1e-8) return normalize(q);
  // Opposite directions: half a turn about any axis across them.
  vec3 across = abs(from.x) > abs(from.z) ? vec3(-from.y, from.x, 0) : vec3(0, -from.z, from.y);
  return vec4(normalize(across), 0);
}

// Turns +z to `forward`, with +y as near to `up` as it can be.
vec4 quat_look(vec3 forward, vec3 up) {
  vec4 aim = quat_from_to(vec3(0, 0, 1), forward);
  vec2 lean = quat_rotate(quat_inverse(aim), up).xy;
  if (dot(lean, lean) <= 1e-10 * dot(up, up)) return aim;
  return quat_multiply(aim, quat_axis_angle(vec3(0, 0, 1), atan(-lean.x, lean.y)));
}

// From `from` at 0 to `to` at 1, at an even speed and the short way round.
vec4 quat_slerp(vec4 from, vec4 to, float amount) {
  float cosine = dot(from, to);
  if (cosine < 0.0) to = -to;
  if (abs(cosine) > 0.9995) return normalize(mix(from, to, amount));
  float angle = acos(abs(cosine));
  return normalize(from * sin((1.0 - amount) * angle) + to * sin(amount * angle));
}
