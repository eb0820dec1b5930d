-- Projection, advection and the forces, against flows whose fate is known.

local tank = require "tank"

local STEP, pi = tank.STEP, math.pi

-- Worked out here from the faces, and not by the shaders.
local function divergence_of(fluid)
  local image, sum = fluid:texture("velocity"):read(), 0
  local width, height = image:size()
  for y = 0, height - 1 do
    for x = 0, width - 1 do
      local left, top = image:pixel(x, y)
      local right, _, bottom = image:pixel((x + 1) % width, y), image:pixel(x, (y + 1) % height)
      sum = sum + (right - left + bottom - top) ^ 2
    end
  end
  return math.sqrt(sum / (width * height))
end

-- One eddy that fills a box 4 by 2. It is a steady solution of Euler's equations.
local function eddy(x, y)
  return -math.cos(pi * x / 4) * math.sin(pi * y / 2),
    math.sin(pi * x / 4) * math.cos(pi * y / 2) / 2
end

local function eddying(options)
  local fluid = tank.fluid { resolution = { 48, 40 }, extent = { 4, 2 } }:set(options or {})
  tank.set_flow(fluid, eddy)
  return fluid
end

describe("the projection", function()
  it("leaves under 1% of the divergence that balls make at 256x256", function()
    local balls = tank.balls({ 1, 2, 3, 1, 2, "#ffffff" }, { -4.8, -1, -2, 2, 0.7, "#ffffff" })
    for _, edges in ipairs { "walls", "wrap" } do
      local fluid = mote.fluid { resolution = { 256, 256 }, edges = edges }
      local stats = tank.steps(fluid, 1, balls):stats()
      expect(stats.divergence_before):to_be_above(1)
      expect(stats.divergence_after / stats.divergence_before):to_be_below(0.01)
    end
  end)

  it("does as well on noise, on grids that are odd, thin, tiny or stretched", function()
    local grids = {
      { { 67, 45 } }, { { 130, 3 } }, { { 2, 2 } }, { { 31, 17 } }, { { 70, 70 }, { 1.4, 1 } },
      { { 40, 90 }, { 8, 1 } },
    }
    for _, grid in ipairs(grids) do
      for _, edges in ipairs { "walls", "wrap" } do
        local fluid = tank.fluid { resolution = grid[1], extent = grid[2], edges = edges }
        tank.set_flow(fluid, function() return math.random() - 0.3, math.random() - 0.5 end)
        local before = divergence_of(fluid)
        fluid:step(1e-9)
        local after, stats = divergence_of(fluid), fluid:stats()
        expect(after / before):to_be_below(0.01)
        expect(stats.divergence_before / before):to_be_near(1, 0.01)
        expect(stats.divergence_after):to_be_near(after, 1e-5 * before)
      end
    end
  end)

  it("takes off a gradient, and leaves an eddy", function()
    local fluid = eddying()
    tank.set_flow(fluid, function(x, y)
      local u, v = eddy(x, y) -- plus the gradient of sin(pi x / 4) sin(pi y / 2)
      return u + pi / 4 * math.cos(pi * x / 4) * math.sin(pi * y / 2),
        v + pi / 2 * math.sin(pi * x / 4) * math.cos(pi * y / 2)
    end)
    fluid:step(1e-9)
    for _, point in ipairs { { 1, 0.5 }, { -1.7, 0.2 }, { 0.3, -0.9 } } do
      local x, y = table.unpack(point)
      expect((fluid:sample(x, y))):to_be_near({ eddy(x, y) }, 0.005)
    end
    expect(fluid:stats().kinetic_energy):to_be_near((2 + 0.5) / 2, 0.005)
  end)

  it("stops a wind at walls, and lets it blow round with wrap-around", function()
    local fluid = eddying { edges = "wrap" }
    tank.set_flow(fluid, function() return 1, -0.5 end)
    expect((tank.steps(fluid, 3):sample(2, 1))):to_be_near({ 1, -0.5 }, 1e-4)
    tank.steps(fluid:set { edges = "walls" }, 2)
    expect(fluid:sample(2, 0.3).x):to_be_near(0, 1e-6)
    expect(fluid:sample(0, 0):length()):to_be_below(0.01)
  end)
end)

describe("advection", function()
  it("carries a sharp block of fine dye round the edges, with no blur and no ringing", function()
    local fluid = tank.fluid {
      resolution = { 16, 12 }, dye_resolution = { 96, 48 }, extent = { 4, 2 }, edges = "wrap",
    }
    local function block(x, y) return math.abs(x) < 0.5 and math.abs(y) < 0.5 and 1 or 0 end
    tank.set_flow(fluid, function() return 2, -1 end)
    tank.set_dye(fluid, block)
    expect(select(2, tank.dye_mass(tank.steps(fluid, 15)))):to_be_near({ 0.5, -0.25 }, 0.01)

    -- A linear blend would blur each edge by 4.4 to 5.4 texels, and misplace 60% of the block.
    local wrong = 0
    tank.each_texel(tank.steps(fluid, 105), "dye", function(x, y, red)
      expect(red):to_be_between(0, 1)
      wrong = wrong + math.abs(red - block(x, y))
    end)
    expect(wrong / 24 ^ 2):to_be_below(0.3)
    expect(tank.dye_mass(fluid) / 24 ^ 2):to_be_near(1, 0.05)
  end)

  it("keeps a steady eddy steady", function()
    expect((tank.steps(eddying(), 60):sample(1, 0.5))):to_be_near({ eddy(1, 0.5) }, 0.01)
  end)

  it("changes nothing in a step of no time", function()
    local balls = tank.balls { 0, 0, 1, 1, 1, "#ff8000" }
    local fluid = tank.steps(eddying { vorticity = 5 }, 2, balls)
    local velocity, dye = fluid:texture("velocity"):read(), fluid:texture("dye"):read()
    fluid:step(0, balls)
    expect(fluid:texture("velocity"):read():compare(velocity)):to_be(0)
    expect(fluid:texture("dye"):read():compare(dye)):to_be(0)
  end)
end)

describe("the forces", function()
  it("dissipate flow and dye at their own rates", function()
    local fluid = eddying { edges = "wrap", dissipation = 2, dye_dissipation = 0.5 }
    tank.set_flow(fluid, function() return 1, 0 end)
    tank.set_dye(fluid, function() return 1 end)
    local velocity, dye = tank.steps(fluid, 30):sample(0, 0)
    expect({ velocity.x, dye[4] }):to_be_near({ math.exp(-1), math.exp(-0.25) }, 1e-4)
  end)

  it("spin an eddy up evenly, with vorticity confinement", function()
    local function speeds(vorticity)
      local fluid = eddying { vorticity = vorticity }
      tank.set_flow(fluid, function(x, y)
        local fall = math.exp(-(x * x + y * y) / 0.1)
        return -y * fall, x * fall
      end)
      tank.steps(fluid, 5)
      return mote.vec2(fluid:sample(0.125, 0).y, -fluid:sample(0, 0.125).x)
    end
    local gain = speeds(5) / speeds(0)
    expect(gain):to_be_above(1.1)
    expect(gain.x):to_be_near(gain.y, 0.05)
  end)

  it("let a fluid with the usual settings come to rest", function()
    local fluid = mote.fluid { resolution = { 32, 32 } }
    local stirred = tank.steps(fluid, 5, tank.balls { 1, 1, 3, 1, 2, "#ffffff" }):stats()
    for _ = 1, 300 do fluid:step(0.1) end
    expect(fluid:stats().kinetic_energy / stirred.kinetic_energy):to_be_below(0.001)
  end)
end)

describe("changing settings", function()
  it("keeps the flow and the dye at a new resolution, and frees the old textures", function()
    local fluid = eddying()
    tank.set_dye(fluid, function(x) return (x + 2) / 4 end)
    for _, size in ipairs { { 101, 64 }, { 30, 24 } } do
      local old = fluid:texture "velocity"
      fluid:set { resolution = size, dye_resolution = { 2 * size[1], size[2] } }
      expect({ fluid:texture("velocity"):size() }):to_equal(size)
      expect({ fluid:texture("ball_color"):size() }):to_equal { 2 * size[1], size[2] }
      expect(function() old:size() end):to_fail "released"
      local velocity, dye = fluid:sample(1, 0.5)
      expect({ velocity, dye[4] }):to_be_near({ { eddy(1, 0.5) }, 0.75 }, 0.005)
    end
  end)

  it("stretches the flow with a new extent", function()
    local fluid, u, v = eddying():set { extent = { 12, 4 } }, eddy(1, 0.5)
    fluid:step(1e-9)
    expect((fluid:sample(3, 1))):to_be_near({ 3 * u, 2 * v }, 0.01)
  end)

  it("is stilled by clear", function()
    local fluid = tank.steps(eddying(), 1, tank.balls { 0, 0, 1, 1, 1, "#ff8000" })
    fluid:clear()
    expect({ fluid:sample(0, 0) }):to_equal { { 0, 0 }, { 0, 0, 0, 0 } }
  end)
end)

describe("mote.kernels.flow", function()
  local function tracers(attributes, ...)
    local set = mote.particles { capacity = select("#", ...), attributes = attributes }
    set:emit(#set, { position = { ... } })
    return set
  end

  local function carry(fluid, set, steps, uniforms)
    local flow = mote.kernels.flow(uniforms)
    for _ = 1, steps do
      fluid:step(STEP)
      set:apply(flow, fluid:uniforms())
    end
    return set:buffer("position"):read()
  end

  it("carries particles along streamlines, and leaves those beyond the walls", function()
    local set = tracers(nil, { 1, 0, 7 }, { 3, 0, 0 })
    local inside, outside = table.unpack(carry(eddying(), set, 90))
    expect(math.cos(pi * inside.x / 4) * math.cos(pi * inside.y / 2)):to_be_near(0.5 ^ 0.5, 0.005)
    expect(inside.y):to_be_above(0.3)
    expect({ inside.z, outside }):to_equal { 7, { 3, 0, 0 } }
  end)

  it("refuses a negative inertia, and uniforms that would go stale", function()
    expect(function() mote.kernels.flow { inertia = -1 } end):to_fail "inertia must be"
    expect(function() mote.kernels.flow(eddying():uniforms()) end):to_fail "unknown option"
  end)

  it("wraps them round, and lets a velocity lag by its inertia", function()
    local fluid = eddying { edges = "wrap" }
    tank.set_flow(fluid, function() return 1, 2 end)
    local set = tracers({ "position", "velocity" }, { 1.9, 0.9, 0 })
    expect(carry(fluid, set, 12)):to_be_near({ { -1.9, -0.7, 0 } }, 1e-3)
    expect(set:buffer "velocity"):to_be_near({ { 1, 2, 0 } }, 1e-3)
    set:buffer("velocity"):fill { 0, 0, 0 }
    carry(fluid, set, 12, { inertia = 0.2 })
    expect(set:buffer "velocity"):to_be_near({ mote.vec3(1, 2, 0) * (1 - math.exp(-1)) }, 1e-3)
  end)
end)
