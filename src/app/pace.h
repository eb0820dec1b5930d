// How long frames are: to the script, and on the wall clock.
#pragma once

typedef struct Pace {
  double fixed_step; // 0 follows the wall clock
  double started;    // when the last frame began; 0 before the first
  double due;        // when it should have
} Pace;

#define USUAL_STEP (1.0 / 60)

// Begins a frame at `now`, and gives its dt.
double pace_begin(Pace *pace, double now);
// The seconds to wait at `now`, so that frames begin no closer than `period`.
double pace_wait(Pace *pace, double now, double period);
