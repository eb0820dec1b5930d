#include "gpu/section.h"

#include "base/timer.h"
#include "gpu/device.h"

Sections *gpu_sections(Gpu *gpu) {
  return &gpu->sections;
}

static SectionTime *time_of(Sections *sections, const char *name) {
  array_each (SectionTime, time, &sections->times)
    if (string_equal(time->name, name)) return time;
  return array_push(&sections->times, (SectionTime){name, 0});
}

void gpu_section(Gpu *gpu, const char *name) {
  Sections *sections = &gpu->sections;
  if (name == sections->open) return;
  if (sections->timed) {
    gpu_finish(gpu);
    double now = timer_now();
    if (sections->open) time_of(sections, sections->open)->seconds += now - sections->opened_at;
    sections->opened_at = now;
  }
  if (sections->open) glPopDebugGroup();
  if (name) glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, name);
  sections->open = name;
}
