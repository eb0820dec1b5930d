// A large dispatch is folded into rows of groups; this numbers its invocations as one run.
uniform uint mote_group_size;

uint mote_invocation() {
  uvec3 group = gl_WorkGroupID;
  uint flat_group = (group.z * gl_NumWorkGroups.y + group.y) * gl_NumWorkGroups.x + group.x;
  return flat_group * mote_group_size + gl_LocalInvocationIndex;
}
