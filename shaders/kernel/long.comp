// Comes before a kernel that has its own main().
#ifndef MOTE_OWN_GROUP_SIZE
layout(local_size_x = 64) in;
#endif

#include "kernel/supplied.glsl"
