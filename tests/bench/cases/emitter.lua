-- An emitter with gravity, drag and colour over life must cost little more than a kernel written by
-- hand for just that.

local measure = require "measure"

local COUNT, LIFETIME = 1000000, 10

local BY_HAND = [[
uniform vec3 gravity = vec3(0, -9.8, 0);
uniform float drag = 0.5;
uniform vec4 young = vec4(1, 0.8, 0.2, 1), old = vec4(0.4, 0.1, 0.6, 0);

void update(inout Particle p) {
  p.velocity = (p.velocity + gravity * clock.dt) * exp(-drag * clock.dt);
  p.position += p.velocity * clock.dt;
  p.age += clock.dt;
  p.color = mix(young, old, p.age / p.lifetime);
  if (p.age >= p.lifetime) p.dead = 1.0;
}]]

local function described(mote)
  local emitter = mote.emitter {
    lifetime = LIFETIME,
    velocity = { 1, 2, 3 },
    gravity = { 0, -9.8, 0 },
    drag = 0.5,
    color_over_life = { { 1, 0.8, 0.2, 1 }, { 0.4, 0.1, 0.6, 0 } },
  }
  emitter:burst(COUNT)
  function mote.update(dt) emitter:update(dt) end
end

local function by_hand(mote)
  local set = mote.particles {
    capacity = COUNT,
    attributes = { "position", "velocity", "color", "age", "lifetime", "dead" },
  }
  set:emit(COUNT, { velocity = { 1, 2, 3 }, lifetime = LIFETIME })
  local kernel = mote.kernel(BY_HAND)
  function mote.update() set:apply(kernel) end
end

local function rival(script)
  return measure.frames(mote.run(script, { size = { 1, 1 } }):step(), 1)
end

return function()
  local ms, by_hand_ms = measure.in_turns(31, rival(described), rival(by_hand))
  measure.report_ratio("emitter / kernel by hand, a million", ms, by_hand_ms, { under = 1.2 })
end
