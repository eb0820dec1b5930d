-- Whatever is done to a fluid, it stays finite and bounded.

local tank = require "tank"

local function expect_sane(fluid, most_energy)
  local stats = fluid:stats()
  for _, value in pairs(stats) do expect(value):to_be_between(0, 1e30) end
  expect(stats.kinetic_energy):to_be_below(most_energy)
  tank.each_texel(fluid, "dye", function(_, _, ...) expect({ ... }):to_be_between(0, 1) end)
end

describe("a fluid under stress", function()
  it("survives 10,000 steps of hard stirring, some of no time and some of a second", function()
    local fluid = tank.fluid { resolution = { 12, 8 }, extent = { 3, 2 } }
      :set { vorticity = 30, dissipation = 1 }
    local balls = tank.balls({ 0, 0, 0, 0, 1, "#ff8000" }, { 0.5, 0, -20, 5, 1.5, "#0080ff" })
    local function random(size) return size * (2 * math.random() - 1) end
    for i = 1, 10000 do
      if i % 10 == 1 then
        balls:buffer("position"):write { random(1.5), random(1), 0 }
        balls:buffer("velocity"):write { random(20), random(20), 0 }
      end
      fluid:step(i % 7 == 0 and 0 or i % 97 == 0 and 1 or tank.STEP, balls)
      -- That of the whole tank at the speed where dissipation would balance the fastest ball.
      if i % 250 == 0 then expect_sane(fluid, 6 * (60 * 20 * 2 ^ 0.5) ^ 2 / 2) end
      if i == 5000 then fluid:set { edges = "wrap" } end
    end
  end)

  it("survives 10,000 balls on one spot, and still goes their way", function()
    local attributes = { "position", "velocity", "color" }
    local balls = mote.particles { capacity = 10000, attributes = attributes }
    for _, precise in ipairs { false, true } do
      local fluid = mote.fluid { resolution = { 40, 40 }, color_high_precision = precise }
      balls:emit(#balls, { velocity = { 50, 0, 0 }, color = { 30, 0, 0 } })
      fluid:step(tank.STEP / 10, balls)
      local velocity, dye = fluid:sample(0, 0)
      expect(velocity.x):to_be_between(0.1, 5)
      expect(dye[1]):to_be_above(0.6)
      expect({ dye[2], dye[3] }):to_equal { 0, 0 }
      expect_sane(tank.steps(fluid, 3, balls), 100 * 150 ^ 2 / 2)
    end
  end)

  it("survives absurd balls, settings and steps", function()
    local fluid = mote.fluid {
      resolution = { 40, 36 }, extent = { 1, 1 }, color_high_precision = true, vorticity = 1e300,
      injection_scale = -1e300, dye_strength = 1e300, dissipation = 0,
    }
    local balls = tank.balls({ 0, 0, 3e38, -3e38, 0.5, { 1e30, -1, 0 } },
      { 0, 0, -1e9, 1, 1e30, { 0 / 0, 1, 1 } }, { 0.2, 0, 1e-30, 0, -0.3, { 1 / 0, 1, 1 } })
    for _, edges in ipairs { "walls", "wrap" } do
      for _, dt in ipairs { 1e300, 1e-300, 1, 0, tank.STEP } do
        fluid:set({ edges = edges }):step(dt, balls)
        expect_sane(fluid, (16000 / 36) ^ 2)
      end
    end
  end)
end)
