local function spheres(values, count)
  local set = mote.particles { capacity = count or #values.position,
    attributes = { "position", "velocity", "size", "dead" } }
  set:emit(#values.position, values)
  return set
end

local function momentum_and_energy(set)
  local momentum, energy, sizes = mote.vec3(), 0, set:buffer("size"):read()
  for i, velocity in ipairs(set:buffer("velocity"):read()) do
    momentum = momentum + velocity * sizes[i] ^ 3
    energy = energy + sizes[i] ^ 3 * velocity:dot(velocity) / 2
  end
  return momentum, energy
end

local function deepest_overlap(set)
  local places, sizes, deepest = set:buffer("position"):read(), set:buffer("size"):read(), 0
  for i = 1, #set do
    for j = 1, i - 1 do
      deepest = math.max(deepest, (sizes[i] + sizes[j]) / 2 - (places[i] - places[j]):length())
    end
  end
  return deepest
end

describe("mote.kernels.collide", function()
  it("parts two spheres, and bounces them as the textbook says", function()
    -- Masses of 1 and 8 close at 3, and part at 1.5.
    local set = spheres { position = { { 0, 0, 0 }, { 2.1, 0, 0 } }, size = { 1, 2 },
      velocity = { { 2, 5, 0 }, { -1, 0, 0 } } }
    set:apply(mote.kernels.collide { size = 2, bounce = 0.5 })
    expect(set:buffer "position"):to_be_near { { -0.8, 0, 0 }, { 2.2, 0, 0 } }
    expect(set:buffer "velocity"):to_be_near { { -2, 5, 0 }, { -0.5, 0, 0 } }
  end)

  it("goes by `mass` where there is one", function()
    local set = mote.particles { capacity = 2, attributes = { "position", mass = "float" } }
    set:emit(2, { position = { { 0, 0, 0 }, { 0, 0.6, 0 } }, mass = { 3, 1 } })
    set:apply(mote.kernels.collide())
    expect(set:buffer "position"):to_be_near { { 0, -0.1, 0 }, { 0, 0.9, 0 } }
  end)

  it("leaves alone what is apart, parting or dead", function()
    local velocities = { { -1, 0, 0 }, { 1, 0, 0 }, { -1, 0, 0 } }
    local set = spheres({ position = { { 0, 0, 0 }, { 0.8, 0, 0 }, { 2, 0, 0 } },
      velocity = velocities }, 10)
    set:apply(mote.kernels.collide())
    expect(set:buffer("velocity"):read(1, 3)):to_equal(velocities)
    expect(set:buffer("position"):read(1, 4))
      :to_be_near { { -0.1, 0, 0 }, { 0.9, 0, 0 }, { 2, 0, 0 }, { 0, 0, 0 } }
  end)

  it("keeps the momentum of a crowd, adds no energy, and clears it", function()
    local values = { position = {}, velocity = {}, size = {} }
    local function any() return mote.vec3(math.random(), math.random(), math.random()) end
    for i = 1, 150 do
      values.position[i], values.velocity[i], values.size[i] = any() * 6, any(), 0.5 + math.random()
    end
    local set, collide = spheres(values), mote.kernels.collide { bounce = 1 }
    local momentum, energy = momentum_and_energy(set)
    expect(deepest_overlap(set)):to_be_above(0.5)
    set:apply(collide, { iterations = 100 })
    local momentum_after, energy_after = momentum_and_energy(set)
    expect(momentum_after):to_be_near(momentum, 1e-3)
    expect(energy_after):to_be_between(energy / 2, energy * 1.0001)
    expect(deepest_overlap(set)):to_be_below(0.02)
  end)

  it("parts spheres that coincide, within their plane", function()
    local set = spheres { position = { { 1, 2, 3 }, { 1, 2, 3 }, { 1, 2, 3 }, { 1, 2, 3 } } }
    set:apply(mote.kernels.collide { plane = "xy", iterations = 30 })
    expect(deepest_overlap(set)):to_be_below(0.01)
    for _, place in ipairs(set:buffer("position"):read()) do expect(place[3]):to_be(3) end
  end)
end)
