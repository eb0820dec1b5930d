// What befell a particle in the last step, as its `events` attribute holds it for sub-emitters and
// ribbons. Times are seconds into that step, and negative for what did not happen.
struct Events {
  float born, hit, died;
  float age; // as the step began; negative if it was dead all along
};

const Events NO_EVENTS = Events(-1.0, -1.0, -1.0, -1.0);

vec4 pack_events(Events events) {
  return vec4(events.born, events.hit, events.died, events.age);
}

Events unpack_events(vec4 stored) {
  return Events(stored.x, stored.y, stored.z, stored.w);
}

// How far from its `last_position` to its `position` a particle had come, `time` into the step.
float share_of_move(Events events, float age, float time) {
  return clamp((time - max(events.born, 0.0)) / max(age - events.age, 1e-20), 0.0, 1.0);
}
