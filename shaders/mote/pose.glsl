// Where a model's pose puts one vertex of a part. A model sets these uniforms.

uniform samplerBuffer pose_values; // three rows for each matrix, then a weight for each morph
uniform samplerBuffer pose_morphs; // for each morph, an offset for each position, then each normal
uniform int pose_joint_count, pose_morph_count, pose_vertex_count;

void pose_morph(int index, inout vec3 position, inout vec3 normal) {
  for (int morph = 0; morph < pose_morph_count; morph++) {
    float weight = texelFetch(pose_values, 3 * (pose_joint_count + 1) + morph).x;
    if (weight == 0.0) continue;
    int first = 2 * morph * pose_vertex_count + index;
    position += weight * texelFetch(pose_morphs, first).xyz;
    normal += weight * texelFetch(pose_morphs, first + pose_vertex_count).xyz;
  }
}

// Joints count from 1. In place of a joint 0 is the part's own node.
mat3x4 pose_rows(float joint) {
  int first = 3 * clamp(int(joint + 0.5), 0, pose_joint_count);
  return mat3x4(texelFetch(pose_values, first), texelFetch(pose_values, first + 1),
                texelFetch(pose_values, first + 2));
}

// From the part to the model. A vertex with no weights follows the node.
void pose_joints(vec4 joints, vec4 weights, inout vec3 position, inout vec3 normal) {
  float total = dot(weights, vec4(1.0));
  mat3x4 rows = pose_rows(0.0);
  if (total > 0.0)
    rows = (pose_rows(joints.x) * weights.x + pose_rows(joints.y) * weights.y +
            pose_rows(joints.z) * weights.z + pose_rows(joints.w) * weights.w) / total;
  position = vec4(position, 1.0) * rows;

  // By the cofactors, which stay right under uneven scale.
  vec3 x = rows[0].xyz, y = rows[1].xyz, z = rows[2].xyz;
  vec3 turned = normal * mat3(cross(y, z), cross(z, x), cross(x, y));
  float unit = inversesqrt(max(dot(turned, turned), 1e-36));
  normal = turned * (dot(x, cross(y, z)) < 0.0 ? -unit : unit);
}
