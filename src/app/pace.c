#include "app/pace.h"

#include <math.h>

// After a stall the simulation runs slow, rather than take a step that blows it up.
static const double longest_step = 0.1;

double pace_begin(Pace *pace, double now) {
  double elapsed = pace->started > 0 ? now - pace->started : USUAL_STEP;
  if (pace->started <= 0) pace->due = now;
  pace->started = now;
  return pace->fixed_step > 0 ? pace->fixed_step : fmin(elapsed, longest_step);
}

double pace_wait(Pace *pace, double now, double period) {
  // Counted from when the frame was due, so that short sleeps do not add up; never made up for.
  pace->due = fmax(pace->due + period, now);
  return pace->due - now;
}
