// Names the work that follows, for debuggers such as RenderDoc, and on request times it.
#pragma once

#include "base/array.h"
#include "gpu/gpu.h"

typedef struct SectionTime {
  const char *name;
  double seconds;
} SectionTime;

typedef struct Sections {
  // Timing waits for the GPU between sections, so it slows the frame that it measures.
  bool timed;
  Array(SectionTime) times; // one for each name, in order of first use; the reader empties it
  const char *open;
  double opened_at;
} Sections;

Sections *gpu_sections(Gpu *gpu);
// Ends the open section and begins another, unless `name` is NULL. The name must be a literal.
void gpu_section(Gpu *gpu, const char *name);
