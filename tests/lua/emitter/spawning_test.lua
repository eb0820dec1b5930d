local lab = require "lab"

local function alive(emitter)
  return emitter:particles():alive()
end

describe("an emitter's rate", function()
  for _, fps in ipairs { 30, 60, 240 } do
    it(("keeps rate x lifetime alive at %d frames a second"):format(fps), function()
      local emitter = lab.run(mote.emitter { rate = 1000, lifetime = 0.5 }, 0.6, fps)
      for _ = 1, 5 do
        expect(alive(lab.run(emitter, 0.1, fps))):to_be_between(499, 501)
      end
      expect(#emitter:particles()):to_be_between(500, 620)
    end)
  end

  it("carries fractions over", function()
    expect(alive(lab.run(mote.emitter { rate = 2.5, lifetime = 10 }, 2, 60))):to_be(5)
  end)

  it("spreads births through the step in time", function()
    local emitter = mote.emitter { rate = 1000, speed = 10 }
    emitter:update(0.04)
    expect(lab.gaps(lab.sorted(emitter, "age"))):to_be_between(0.00099, 0.00101)
    expect(lab.gaps(lab.sorted(emitter, "position", 2))):to_be_between(0.0099, 0.0101)
  end)

  it("gives the same particles at 30 and at 240 frames a second", function()
    local function spray(fps)
      local emitter = mote.emitter { seed = 7, rate = 200, lifetime = { 0.3, 0.9 }, spread = 1,
        speed = { 2, 9 }, gravity = { 0, -9.8, 0 }, drag = { 0.5, 2 } }
      return lab.sorted(lab.run(emitter, 1, fps), "position", 1)
    end
    expect(#spray(30)):to_be_above(100)
    expect(spray(240)):to_be_near(spray(30), 1e-3)
  end)

  it("is still when paused", function()
    local emitter = mote.emitter { rate = 100, speed = 3, gravity = { 0, -1, 0 }, prewarm = true }
    local before = lab.live(emitter, "position")
    emitter:update(0)
    expect(lab.live(emitter, "position")):to_equal(before)
  end)

  it("comes through a very long step in its steady state", function()
    local emitter = mote.emitter { rate = 100 }
    emitter:update(1e6)
    expect(alive(emitter)):to_be_between(99, 101)
    expect(#emitter:particles()):to_be_below(150)
  end)
end)

describe("a moving emitter", function()
  local function sweep(emitter, frames)
    for frame = 1, frames do emitter:set { position = { 10 * frame, 0, 0 } }:update(1 / 60) end
    return lab.sorted(emitter, "position", 1)
  end

  it("leaves an even line at 10 units a frame", function()
    local gaps = lab.gaps(sweep(mote.emitter { rate = 2000, position = { 0, 0, 0 } }, 12))
    expect(lab.mean(gaps)):to_be_near(0.3, 0.001)
    expect(gaps):to_be_between(0.29, 0.31)
  end)

  it("emits by distance", function()
    local emitter = mote.emitter { per_distance = 0.25, position = { 0, 0, 0 } }
    expect(sweep(emitter, 2)):to_be_near({ 4, 8, 12, 16, 20 }, 1e-4)
    expect(alive(lab.run(emitter, 0.5, 60))):to_be(5)
  end)

  it("leaves no streak when it teleports, or when it is first placed", function()
    local emitter = mote.emitter { rate = 120, per_distance = 1, inherit_velocity = 1 }
    emitter:set { position = { 5, 0, 0 } }:update(1 / 60)
    emitter:teleport { 100, 0, 0 }
    emitter:update(1 / 60)
    expect(lab.sorted(emitter, "position", 1)):to_equal { 5, 5, 100, 100 }
  end)

  it("hands on a share of its velocity", function()
    local emitter = mote.emitter { rate = 60, inherit_velocity = 0.5, position = { 0, 0, 0 } }
    sweep(emitter, 1)
    expect(lab.first(emitter, "velocity")):to_be_near({ 300, 0, 0 }, 1e-3)
  end)

  it("carries its particles in local space, through a teleport too", function()
    local emitter = lab.burst(1, { space = "local", speed = 1, position = { 1, 0, 0 } })
    emitter:update(1)
    local quarter_turn = mote.quat_axis_angle({ 0, 0, 1 }, math.pi / 2)
    emitter:teleport({ 10, 0, 0 }, quarter_turn)
    expect(lab.first(emitter, "position")):to_be_near({ 9, 0, 0 }, 1e-4)
    emitter:set { position = { 10, 5, 0 } }:update(1)
    expect(lab.first(emitter, "position")):to_be_near({ 8, 5, 0 }, 1e-4)
  end)
end)

describe("an emitter's schedule", function()
  it("fires bursts once or repeatedly, at their exact times", function()
    local emitter = mote.emitter { lifetime = 10, delay = 0.1,
      bursts = { { count = 2 }, { count = 1, time = 0.21, every = 0.25, times = 3 } } }
    expect(emitter:is_emitting()):to_be(true)
    lab.run(emitter, 2, 30)
    expect(lab.sorted(emitter, "age")):to_be_near({ 1.19, 1.44, 1.69, 1.9, 1.9 }, 1e-4)
    expect(emitter:is_emitting()):to_be(false)
  end)

  it("picks a burst's count from its range", function()
    local emitter = mote.emitter { lifetime = 10, bursts = { count = { 2, 4 }, every = 0.05 } }
    local seen = {}
    for _ = 1, 30 do
      local before = alive(emitter)
      emitter:update(0.05)
      seen[alive(emitter) - before] = true
    end
    expect(seen):to_equal { [2] = true, [3] = true, [4] = true }
  end)

  it("stops after its duration, finishes, and starts again", function()
    local emitter = lab.run(mote.emitter { rate = 100, duration = 0.33, lifetime = 1 }, 1, 20)
    expect({ alive(emitter), emitter:is_finished() }):to_equal { 33, false }
    lab.run(emitter, 0.5, 20)
    expect({ alive(emitter), emitter:is_finished() }):to_equal { 0, true }
    emitter:start()
    expect(alive(lab.run(emitter, 0.5, 20))):to_be(33)
  end)

  it("stops and starts, and lets the living go on", function()
    local emitter = lab.run(mote.emitter { rate = 100, lifetime = 5, stopped = true }, 0.2, 20)
    expect(alive(emitter)):to_be(0)
    emitter:start()
    lab.run(emitter, 0.2, 20):stop()
    expect(lab.live(lab.run(emitter, 1, 20), "age")):to_be_between(0.999, 1.2)
    expect(alive(emitter)):to_be(20)
  end)

  it("prewarms, and repeats itself after a reset", function()
    local emitter = mote.emitter { rate = 100, lifetime = 2, speed = { 1, 2 }, prewarm = true }
    local first = lab.sorted(emitter, "position", 2)
    expect(#first):to_be_between(199, 201)
    lab.run(emitter, 0.3, 20):burst(50)
    emitter:reset()
    expect(lab.sorted(emitter, "position", 2)):to_equal(first)
  end)
end)

describe("an emitter's capacity", function()
  it("grows with rate and lifetime, and no particle is lost early", function()
    local emitter, expected = mote.emitter { rate = 100, lifetime = 1 }, {}
    local set, rate, lifetime = emitter:particles(), 100, 1
    for frame = 1, 120 do
      rate = frame % 10 == 0 and rate + 40 or rate
      lifetime = frame == 50 and 2 or frame == 70 and 0.25 or lifetime
      emitter:set { rate = rate, lifetime = lifetime }:update(0.05)
      expected[frame] = { born = rate / 20, dies = frame + 20 * lifetime }
      if frame % 25 == 0 then
        emitter:burst(700)
        expected[frame].burst = 700
      end
      local count, marginal = 0, 0
      for _, batch in ipairs(expected) do
        count = count + (batch.dies > frame and batch.born + (batch.burst or 0) or 0)
        marginal = marginal + (batch.dies == frame and 1 + (batch.burst or 0) or 0)
      end
      expect(set:alive()):to_be_between(count, count + marginal)
    end
    expect(#set):to_be_below(8000)
  end)

  it("holds every burst by hand", function()
    local emitter = mote.emitter { lifetime = math.huge }
    for _ = 1, 8 do emitter:burst(1000) end
    expect({ alive(emitter), #emitter:particles() }):to_equal { 8000, 8000 }
  end)

  it("stays as it is given, and then the newest replace the oldest", function()
    local emitter = mote.emitter { capacity = 10, rate = 1000 }
    emitter:update(0.05)
    expect(#emitter:particles()):to_be(10)
    expect(lab.live(emitter, "age")):to_be_below(0.0091)
  end)
end)
