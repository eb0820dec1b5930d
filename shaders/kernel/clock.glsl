struct Clock {
  float dt, time;
  int frame;
};

uniform vec2 mote_clock_seconds;
uniform int mote_clock_frame;

// Supplied names are copies of uniforms, so that a user's own can shadow them.
Clock clock = Clock(mote_clock_seconds.x, mote_clock_seconds.y, mote_clock_frame);
