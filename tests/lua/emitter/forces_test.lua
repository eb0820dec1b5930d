local lab = require "lab"

local vec3 = mote.vec3

describe("an emitter's particles", function()
  it("feel no force unless asked", function()
    local emitter = lab.run(lab.burst(1, { velocity = { 1, 2, 3 } }), 1, 60)
    expect(lab.first(emitter, "velocity")):to_equal { 1, 2, 3 }
    expect(lab.first(emitter, "position")):to_be_near({ 1, 2, 3 }, 1e-4)
  end)

  for _, fps in ipairs { 30, 240 } do
    it(("fall as the closed forms say at %d frames a second"):format(fps), function()
      local free = lab.run(lab.burst(1, { gravity = { 0, -9.8, 0 }, speed = 2 }), 1, fps)
      expect(lab.first(free, "position").y):to_be_near(2 - 9.8 / 2, 1e-3)

      for _, drag in ipairs { 0.5, 8, 1000 } do
        local slowed = lab.burst(1, { gravity = { 0, -9.8, 0 }, drag = drag, wind = { 3, 0, 0 } })
        local terminal, reached = vec3(3, -9.8 / drag, 0), 1 - math.exp(-drag)
        expect(lab.first(lab.run(slowed, 1, fps), "velocity")):to_be_near(terminal * reached, 1e-3)
        expect(lab.first(slowed, "position")):to_be_near(terminal * (1 - reached / drag), 1e-3)
      end
    end)
  end

  it("keep to a speed limit", function()
    local emitter = lab.run(lab.burst(1, { gravity = { 0, -100, 0 }, max_speed = 2 }), 1, 50)
    expect(lab.first(emitter, "velocity")):to_be_near({ 0, -2, 0 }, 1e-4)
    expect(lab.first(emitter, "position").y):to_be_near(-1.98, 1e-3)
  end)

  it("keep a circular orbit round an attractor", function()
    local emitter = lab.burst(1, { position = { 4, 0, 0 }, velocity = { 0, 0, 2 * math.pi },
      attractor = { position = { 0, 0, 0 }, strength = 16 * math.pi ^ 2, radius = 0 } })
    expect(lab.first(lab.run(emitter, 2, 30), "position")):to_be_near({ -4, 0, 0 }, 0.03)
    expect(lab.first(lab.run(emitter, 10, 30), "position"):length()):to_be_near(4, 0.01)
  end)

  it("are drawn to the emitter by an attractor with no position", function()
    local emitter = lab.burst(1, { attractor = { strength = 2, falloff = -1 } })
    emitter:teleport { 5, 0, 0 }
    emitter:update(0.01)
    expect(lab.first(emitter, "velocity")):to_be_near({ 0.1, 0, 0 }, 1e-4)
  end)
end)

describe("each force", function()
  local POINT, DT = vec3(2, 0.25, 0), 0.001
  local flat, solid

  before_all(function()
    flat = mote.texture { size = { 1, 2 }, format = "rgba8", filter = "nearest",
      pixels = { { 1, 0, 0, 1 }, { 0, 0, 0, 1 } } }
    solid = mote.texture { size = { 1, 1, 2 }, format = "rgba32f", filter = "nearest",
      pixels = { { 9, 9, 9, 0 }, { 1, 2, 3, 0 } } }
  end)

  local function by_kernel(kernel, velocity)
    local set = mote.particles { capacity = 1, attributes = { "position", "velocity" } }
    set:emit(1, { position = POINT, velocity = velocity })
    set:apply(kernel, { dt = DT })
    return (set:buffer("velocity"):read()[1] - (velocity or 0)) / DT
  end

  local function by_emitter(kind, options)
    local emitter = lab.burst(1, { position = POINT, [kind] = options })
    emitter:update(DT)
    return lab.first(emitter, "velocity") / DT
  end

  local function expect_both(kind, options, acceleration)
    expect(by_kernel(mote.kernels[kind](options))):to_be_near(acceleration, 1e-3)
    expect(by_emitter(kind, options)):to_be_near(acceleration, 1e-3)
  end

  it("is a stock kernel: gravity and drag", function()
    expect(by_kernel(mote.kernels.gravity())):to_be_near({ 0, -9.8, 0 }, 1e-3)
    local drag = mote.kernels.drag { drag = 100, wind = { 0, 1, 0 } }
    local lost = (1 - math.exp(-0.1)) / DT
    expect(by_kernel(drag, vec3(1, 0, 0))):to_be_near({ -lost, lost, 0 }, 0.01)
  end)

  it("is a stock kernel: an attractor", function()
    expect_both("attractor", { position = { 2, 3.25, 0 }, strength = 250, radius = 4 }, { 0, 6, 0 })
  end)

  it("is a stock kernel: a vortex", function()
    local vortex = { position = { 0, 9, 0 }, strength = 3, pull = 1, radius = 2 }
    expect_both("vortex", vortex, { -1, 0, -3 })
  end)

  it("is a stock kernel: turbulence", function()
    local options = { strength = 5, scale = 0.7, speed = 0 }
    local acceleration = by_kernel(mote.kernels.turbulence { scale = 0.7, speed = 0 })
    expect(acceleration:length()):to_be_between(0.1, 4)
    expect_both("turbulence", options, acceleration * 5)
  end)

  it("is a stock kernel: a field, flat or solid, which ends at its box", function()
    local field = { vectors = flat, position = { 0, 0, 0 }, size = 8, strength = 2 }
    expect_both("field", field, { 1, -1, 0 })
    field.vectors, field.position = solid, { 0, 0, -1 }
    expect_both("field", field, { 2, 4, 6 })
    field.size = 3
    expect_both("field", field, { 0, 0, 0 })
  end)

  it("leaves moving and aging to kernels.move", function()
    local set = mote.particles {
      capacity = 2,
      attributes = { "position", "velocity", "age", "lifetime", "dead" },
    }
    set:emit(2, { velocity = { 60, 0, 0 }, lifetime = { 1, 0.01 } })
    set:apply(mote.kernels.move())
    expect(set:buffer("position"):read()[1]):to_be_near { 1, 0, 0 }
    expect(set:buffer "dead"):to_equal { 0, 1 }
  end)
end)
