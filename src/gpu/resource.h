// What buffers and textures have in common. Release either with object_release.
#pragma once

#include "base/object.h"
#include "gpu/barrier.h"
#include "gpu/gpu.h"

typedef struct Resource {
  Object object;
  Gpu *gpu;
  uint32_t name; // OpenGL's
  size_t bytes;  // allocated
  Hazard hazard;
  uint64_t version; // grows with each write
  struct Backup *waiting_backups;
} Resource;
