local function fly(values, options, frames)
  local boids
  mote.run(function(mote)
    boids = mote.particles { capacity = #values.position,
      attributes = { "position", "velocity", "rotation" } }
    boids:emit(#boids, values)
    local flock = mote.kernels.flock(options)
    function mote.update() boids:apply(flock) end
  end, { size = { 1, 1 } }):step(frames)
  return boids
end

local function only(rule)
  local options = { separation = 0, alignment = 0, cohesion = 0 }
  if rule then options[rule] = 1 end
  return options
end

-- How far apart two end, that start side by side.
local function gap_after(gap, options)
  local pair = { position = { { 0, 0, 0 }, { gap, 0, 0 } }, velocity = { 0, 0, 3 } }
  local least, greatest = fly(pair, options, 15):bounds()
  return greatest.x - least.x
end

describe("mote.kernels.flock", function()
  it("brings a lone boid to its speed, facing the way that it flies", function()
    local boid = fly({ position = { { 0, 0, 0 } }, velocity = { -1, 0, 0 } }, { speed = 5 }, 60)
    expect(boid:buffer "velocity"):to_be_near({ { -5 + 4 * math.exp(-2), 0, 0 } }, 1e-3)
    expect(mote.quat(boid:buffer("rotation"):read()[1]) * mote.vec3(0, 0, 1))
      :to_be_near({ -1, 0, 0 }, 1e-3)
  end)

  it("parts by separation and gathers by cohesion, within the radius", function()
    expect(gap_after(0.2, only())):to_be_near(0.2)
    expect(gap_after(0.2, only "separation")):to_be_above(0.3)
    expect(gap_after(0.7, only "cohesion")):to_be_below(0.65)
    expect(gap_after(1.1, only "cohesion")):to_be_near(1.1)
  end)

  it("turns a crowd one way by alignment", function()
    local crowd = { position = {}, velocity = {} }
    local function any() return mote.vec3(math.random(), math.random(), math.random()) * 2 - 1 end
    for i = 1, 100 do crowd.position[i], crowd.velocity[i] = any(), any() + mote.vec3(0.3, 0, 0) end
    local function accord(options)
      options.radius = 3
      return fly(crowd, options, 90):mean("velocity"):length() / 3
    end
    expect(accord(only())):to_be_below(0.5)
    expect(accord(only "alignment")):to_be_above(0.9)
  end)

  it("turns back toward its centre", function()
    local leaving = { position = { { 10, 0, 0 } }, velocity = { 3, 0.1, 0 } }
    local place = fly(leaving, { center = { 10, 0, 0 }, range = 2 }, 240):mean "position"
    expect((place - mote.vec3(10, 0, 0)):length()):to_be_below(3)
  end)

  it("leaves `position` alone when told to", function()
    local boid = fly({ position = { { 1, 2, 3 } }, velocity = { 1, 0, 0 } }, { move = false }, 2)
    expect(boid:buffer "position"):to_equal { { 1, 2, 3 } }
  end)
end)
