-- From balls to the accumulation targets, and from those into the fluid.

local tank = require "tank"

local STEP, HEADROOM = tank.STEP, 4
local ORANGE, BLUE = { 1, 0.5, 0 }, { 0, 0.25, 1 }

-- Its cells are 0.25 wide and 0.2 high.
local function oblong(options)
  return tank.fluid { resolution = { 32, 20 }, extent = { 8, 4 } }:set(options or {})
end

-- The targets must hold the sums over `list`.
local function expect_sums(fluid, list)
  local function sums(x, y)
    local velocity, color = mote.vec4(), mote.vec4()
    for _, ball in ipairs(list) do
      local weight = tank.weight(ball, x, y)
      velocity = velocity + mote.vec4(ball[3] / 0.25, -ball[4] / 0.2, 0, 1) * weight
      color = color + mote.srgb_to_linear(ball[6]) * weight / HEADROOM
    end
    return velocity, color
  end
  tank.each_texel(fluid, "ball_velocity", function(x, y, ...)
    expect({ ... }):to_be_near(sums(x, y), 0.02)
    expect(select(4, ...)):to_be_near(sums(x, y).w, 0.003)
  end)
  local is_precise = fluid:get "color_high_precision"
  tank.each_texel(fluid, "ball_color", function(x, y, ...)
    local stored = is_precise and { ... } or mote.srgb_to_linear { ... }
    expect(stored):to_be_near(select(2, sums(x, y)), is_precise and 0.001 or 0.006)
  end)
end

describe("the accumulation targets", function()
  local first, second = { 1.1, 0.4, 1.5, -0.6, 2.5, ORANGE }, { 0.3, 0, -0.5, 1, 3, BLUE }

  it("hold one ball's velocity and colour times its weight", function()
    local fluid = oblong()
    for _, precise in ipairs { false, true } do
      fluid:set({ color_high_precision = precise }):step(STEP, tank.balls(first))
      expect(fluid:texture("ball_velocity"):format()):to_be "rgba16f"
      expect(fluid:texture("ball_color"):format()):to_be(precise and "rgba16f" or "srgb8")
      expect_sums(fluid, { first })
    end
  end)

  it("sum overlapping balls, and leave out the dead, the still and the broken", function()
    local nan = 0 / 0
    local balls = tank.balls(first, second, { 0, 0, 1, 1, 3, BLUE }, { 0, 0, 0, 0, 3, BLUE },
      { nan, 0, 1, 1, 3, BLUE }, { 0, 0, nan, 1, 3, BLUE }, { 0, 0, 1, 1, 1 / 0, BLUE },
      { 0, 0, 1, 1, 0, BLUE }, { 1e30, 0, 1, 1, 1, BLUE })
    balls:buffer("dead"):write({ 1 }, 3)
    expect_sums(tank.steps(oblong(), 1, balls), { first, second })
  end)

  it("keep the true size of a ball smaller than a texel", function()
    local speck = { 0.175, 0.1, 1, 0, 0.18, ORANGE }
    local fluid = tank.steps(oblong(), 1, tank.balls(speck))
    expect(fluid:stats().max_weight):to_be_near(tank.weight(speck, 0.125, 0.1), 0.01)
  end)

  it("show a ball on every side of the edges that it crosses", function()
    local fluid = tank.steps(oblong { edges = "wrap" }, 1, tank.balls { 11.7, -1.8, 1, 1, 2, BLUE })
    local copies = {}
    for i = 0, 3 do copies[i + 1] = { 3.7 - i % 2 * 8, -1.8 + i // 2 * 4, 1, 1, 2, BLUE } end
    expect_sums(fluid, copies)
  end)

  it("take a bare set as white balls of size 1, whatever its depth, scale and turn", function()
    local attributes = { "position", "velocity", "scale", "rotation" }
    local balls = mote.particles { capacity = 1, attributes = attributes }
    balls:emit(1, {
      position = { 1, 1, 1e6 }, velocity = { 1, 0, 5 },
      scale = { 3, 0, 1 }, rotation = { 1, 0, 0, 1 },
    })
    expect_sums(tank.steps(oblong(), 1, balls), { { 1, 1, 1, 0, 1, { 1, 1, 1 } } })
  end)

  it("are empty after a step with no balls", function()
    local fluid = tank.steps(oblong(), 1, tank.balls(first))
    expect_sums(tank.steps(fluid, 1), {})
    expect({ fluid:stats().coverage, fluid:stats().injected }):to_equal { 0, 0 }
  end)
end)

describe("injection", function()
  -- So short a step that nothing is carried, with the amounts of a usual one.
  local function inject(balls, options)
    local fluid = oblong { pressure_cycles = 0, injection_scale = 1e4, dye_strength = 2500 }
    fluid:set(options or {}):step(STEP / 1e4, balls)
    return fluid
  end

  it("adds the weighted mean velocity, and the mean colour times the weight", function()
    local a, b = { -0.5, 0, 2, 0, 4, ORANGE }, { 1, 0.2, 0, -1, 4, BLUE }
    local x, y = 0.125, 0.1
    local wa, wb = tank.weight(a, x, y), tank.weight(b, x, y)
    local fluid = inject(tank.balls(a, b))
    local velocity, dye = fluid:sample(x, y)
    expect(velocity):to_be_near({ 2 * wa / (wa + wb), -wb / (wa + wb) }, 0.01)
    local sum = mote.srgb_to_linear(ORANGE) * wa + mote.srgb_to_linear(BLUE) * wb
    expect(mote.srgb_to_linear(dye)):to_be_near(sum / 4, 0.006)
    expect({ fluid:sample(-3.5, 1.5) }):to_equal { { 0, 0 }, { 0, 0, 0, 0 } }
  end)

  it("keeps the means under as many balls as the targets have room for", function()
    for _, case in ipairs { { HEADROOM, false }, { 64, true } } do
      local count, list = case[1], {}
      for i = 1, count do list[i] = { 0.125, 0.1, i % 2 * 2 + 1, 0, 4, { 1, i % 2, 0 } } end
      local options = { color_high_precision = case[2], dye_strength = 5000 / count }
      local velocity, dye = inject(tank.balls(table.unpack(list)), options):sample(0.125, 0.1)
      expect(velocity):to_be_near({ 2, 0 }, 0.02)
      expect(mote.srgb_to_linear(dye)):to_be_near({ 0.5, 0.25, 0, 0.5 }, 0.005)
    end
  end)

  it("keeps the dye's hue when a channel passes 1", function()
    local fluid = inject(tank.balls { 0, 0, 1, 0, 4, { 0.6, 0.3, 0 } }, { dye_strength = 1e6 })
    local color = mote.srgb_to_linear { 0.6, 0.3, 0 }
    local dye = mote.srgb_to_linear(select(2, fluid:sample(0, 0)))
    expect(dye):to_be_near({ 1, color[2] / color[1], 0, 1 }, 0.01)
  end)

  it("stirs without dye where a ball's colour is transparent", function()
    local velocity, dye = inject(tank.balls { 0, 0, 1, 0, 2, { 1, 1, 1, 0 } }):sample(0, 0)
    expect({ velocity, dye }):to_be_near({ { 1, 0 }, { 0, 0, 0, 0 } }, 0.01)
  end)

  it("moves the fluid the ball's way, in its colour and at its place", function()
    local sizes = { {}, { dye_resolution = { 150, 100 } }, { ball_resolution = { 50, 27 } } }
    for _, options in ipairs(sizes) do
      local fluid = oblong(options):set { resolution = { 64, 40 } }
      fluid:step(STEP, tank.balls { -2, 0.6, 0.6, -0.8, 1.4, ORANGE })
      local velocity, dye = fluid:sample(-2, 0.6)
      expect(velocity:normalize()):to_be_near({ 0.6, -0.8 }, 0.08)
      expect(dye[2] / dye[1]):to_be_near(0.5, 0.02)
      expect(dye[3]):to_be(0)
      expect(select(2, tank.dye_mass(fluid))):to_be_near({ -2, 0.6 }, 0.03)
      expect(fluid:sample(2, -0.6):length()):to_be_below(0.05)
    end
  end)

  it("is centred on the ball", function()
    local fluid = tank.steps(oblong(), 20, tank.balls { -2, 0, 0.2, 0, 1.5, BLUE })
    local above, below = fluid:sample(-1, 0.5), fluid:sample(-1, -0.5)
    expect(above):to_be_near({ below.x, -below.y }, 0.005)
    expect(above:length()):to_be_above(0.1)
  end)

  it("scales with injection_scale and with dt", function()
    local ball = { 0, 0, 0.03, 0.04, 2, ORANGE }
    local function one_step(scale, dt)
      local fluid = oblong { injection_scale = scale, dye_strength = 0.1 }
      fluid:step(dt, tank.balls(ball))
      return fluid:stats(), fluid:sample(0, 0), (tank.dye_mass(fluid))
    end
    local stats, velocity, mass = one_step(1, STEP)
    expect(stats.coverage):to_be_near(math.pi / 32, 0.005)
    expect(stats.injected):to_be_near(0.05 * stats.coverage * 32 * 20, 0.02)
    for _, case in ipairs { { 2, STEP, 1 }, { 1, 2 * STEP, 2 } } do
      local doubled, faster, more = one_step(case[1], case[2])
      expect(doubled.injected / stats.injected):to_be_near(2, 1e-4)
      expect(faster / velocity):to_be_near({ 2, 2 }, 0.01)
      expect(more / mass):to_be_near(case[3], 0.01)
    end
  end)

  it("takes nothing from a ball at rest, while the dye goes on moving", function()
    local function after(resting)
      local fluid = tank.steps(oblong(), 2, tank.balls { -2, 0, 2, 0, 1.5, ORANGE })
      return tank.steps(fluid, 10, resting)
    end
    local fluid = after(tank.balls { -2, 0, 0, 0, 3, BLUE })
    expect(fluid:texture("dye"):read():compare(after():texture("dye"):read())):to_be(0)
    expect(fluid:stats().injected):to_be(0)
    expect(select(2, tank.dye_mass(fluid))[1]):to_be_above(-1.8)
  end)

  it("costs one draw and one dispatch, for any number of balls", function()
    local function cost(count, edges)
      local run <close> = mote.run(function(mote)
        local fluid = oblong { edges = edges }
        local attributes = { "position", "velocity", "size", "color", "dead" }
        local balls = count and mote.particles { capacity = count, attributes = attributes }
        if balls then balls:emit(count, { velocity = { 1, 0, 0 }, size = 0.2 }) end
        function mote.update(dt) fluid:step(dt, balls) end
      end, { size = { 8, 8 } })
      return run:step(2):stats()
    end
    local alone = cost(nil, "walls")
    for _, case in ipairs { { 1, "walls" }, { 10000, "wrap" }, { 40000, "walls" } } do
      local stats = cost(table.unpack(case))
      expect(stats.draw_calls - alone.draw_calls):to_be(1)
      expect(stats.dispatches - alone.dispatches):to_be(1)
      expect({ stats.readbacks, stats.compiles, stats.uploaded_bytes }):to_equal { 0, 0, 0 }
    end
  end)
end)
