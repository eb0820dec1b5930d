local lab = require "lab"

local function alive(emitter)
  return emitter:particles():alive()
end

describe("a sub-emitter on death", function()
  it("emits where and when its parent died, at any frame rate", function()
    for _, fps in ipairs { 30, 240 } do
      local rocket = lab.burst(1, { speed = 10, lifetime = 0.31, color = "#ff8000", size = 3,
        on_death = { count = 5, velocity = { 1, 0, 0 }, inherit_velocity = 0.5, size = 2,
          inherit_color = true, inherit_size = true, size_over_life = 0.5 } })
      local sparks = lab.run(rocket, 0.5, fps):child(1)
      expect({ alive(rocket), alive(sparks) }):to_equal { 0, 5 }
      expect(lab.first(sparks, "position")):to_be_near({ 0.19, 3.1 + 0.95, 0 }, 1e-3)
      expect(lab.first(sparks, "color")):to_be_near(mote.color "#ff8000")
      expect(lab.first(sparks, "size")):to_be(3)
    end
  end)

  local function cascade()
    return mote.emitter { seed = 3, rate = 100, lifetime = { 0.01, 0.3 }, speed = 2, spread = 1,
      on_death = { count = 3, lifetime = 0.2, speed = 1, direction = "outward",
        on_death = { name = "dust", count = 2, lifetime = 0.5 } } }
  end

  it("nests, wraps its ring, and loses none", function()
    local emitter = lab.run(cascade(), 2, 30)
    expect(alive(emitter:child "dust") / (100 * 3 * 2 * 0.5)):to_be_near(1, 0.15)
    local once = lab.burst(50, { lifetime = { 0, 0.3 }, on_death = { count = 7, lifetime = 9 } })
    lab.run(once, 0.2, 30):burst(200)
    expect(alive(lab.run(once, 0.4, 30):child(1))):to_be(250 * 7)
  end)

  it("is repeatable, slot for slot", function()
    local function dust()
      return lab.run(cascade(), 1, 30):child("dust"):particles():buffer("position"):bytes()
    end
    expect(dust() == dust()):to_be(true)
  end)

  it("takes a range of counts, and a chance", function()
    local emitter =
      lab.burst(1000, { lifetime = 0.01, on_death = { count = { 1, 5 }, chance = 0.2 } })
    expect(alive(lab.run(emitter, 0.05, 20):child(1))):to_be_between(500, 700)
  end)

  it("answers a death from outside once, and a reset never", function()
    local emitter = lab.run(lab.burst(4, { on_death = { count = 1 } }), 0.05, 20)
    emitter:particles():buffer("dead"):fill(1, 1, 3)
    expect(alive(lab.run(emitter, 0.15, 20):child(1))):to_be(3)
    emitter:reset()
    expect(alive(lab.run(emitter, 0.1, 20):child(1))):to_be(0)
  end)

  it("keeps to a given capacity, and resets attributes of your own", function()
    local emitter = lab.burst(3, { lifetime = 0.01,
      on_death = { count = 100, capacity = 8, attributes = { "scale", heat = "int" },
        defaults = { heat = 7 } } })
    local child = emitter:child(1)
    child:particles():buffer("heat"):fill(0)
    emitter:update(0.05)
    expect(lab.live(child, "heat")):to_equal { 7, 7, 7, 7, 7, 7, 7, 7 }
    expect(lab.first(child, "scale")):to_equal { 1, 1, 1 }
  end)
end)

describe("a sub-emitter on collision", function()
  local function drop(collider)
    return lab.burst(1, { position = { 1, 0, 0 }, gravity = { -8, 0, 0 }, colliders = collider,
      on_collision = { count = 2, speed = 1, lifetime = 100 } })
  end

  it("emits from the point of the hit, along the normal", function()
    local splash = lab.run(drop { "plane", normal = { 1, 0, 0 }, kill = true }, 1, 30):child(1)
    expect(lab.live(splash, "position")):to_be_near({ { 0.5, 0, 0 }, { 0.5, 0, 0 } }, 1e-3)
  end)

  it("emits at each bounce, and not for what lies still", function()
    local ball = lab.run(drop { "plane", normal = { 1, 0, 0 }, bounce = 0.5 }, 1.1, 30)
    expect(alive(ball:child(1))):to_be(4)
    local at_rest = alive(lab.run(ball, 1, 30):child(1))
    expect(alive(lab.run(ball, 1, 30):child(1))):to_be(at_rest)
  end)
end)

describe("a sub-emitter while alive", function()
  it("needs room only for its own lifetime, however long its parents live", function()
    local emitter = mote.emitter { bursts = 5, lifetime = math.huge, while_alive = { rate = 20 } }
    for _ = 1, 100 do emitter:update(0.05) end
    local trail = emitter:child(1):particles()
    expect(trail:alive()):to_be_between(95, 105)
    expect(#trail):to_be_below(130)
  end)

  it("leaves an even trail at its rate", function()
    local rocket = lab.burst(1, { speed = 100, lifetime = 0.5, while_alive = { rate = 200 } })
    local heights = lab.sorted(lab.run(rocket, 0.7, 30):child(1), "position", 2)
    expect(#heights):to_be(100)
    expect(lab.gaps(heights)):to_be_between(0.499, 0.501)
  end)
end)

describe("a sub-emitter", function()
  it("keeps its particles and its own changes when its parent is set", function()
    local emitter = lab.burst(1, { lifetime = 0.01, on_death = { name = "a", count = 2 } })
    local child = lab.run(emitter, 0.05, 20):child("a"):set { count = 5 }
    emitter:set { speed = 1 }:burst(1)
    expect(alive(lab.run(emitter, 0.05, 20):child "a")):to_be(7)
    emitter:set { on_death = { { name = "b" }, { name = "a" } } }
    expect(emitter:child(2)):to_be(child)
    expect(alive(child)):to_be(7)
    emitter:set { on_death = { name = "b" } }
    expect(function() child:particles() end):to_fail "released"
  end)

  it("neither compiles nor grows in a steady frame", function()
    local run = mote.run(function(mote)
      local emitter = mote.emitter { rate = 100, lifetime = 0.02, on_death = { count = 3 } }
      function mote.update(dt) emitter:set { speed = mote.time() }:update(dt) end
    end, { size = { 1, 1 } })
    local early = run:step(4):stats()
    local late = run:step(90):stats()
    expect({ late.programs, late.gpu_bytes, late.uploaded_bytes })
      :to_equal { early.programs, early.gpu_bytes, early.uploaded_bytes }
  end)
end)
