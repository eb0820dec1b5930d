// For the vertex function of a model's material: skin(v) morphs and skins the vertex.
#include "mote/pose.glsl"

void skin(inout Vertex v) {
  pose_morph(gl_VertexID, v.position, v.normal);
#if defined(HAS_joints) && defined(HAS_weights)
  if (pose_joint_count > 0) pose_joints(v.joints, v.weights, v.position, v.normal);
#endif
}
