-- mote.kernels.noise and mote.kernels.transform.

local statistics = require "statistics"

local function moved(points, kernel, uniforms)
  local set = mote.particles { capacity = #points, attributes = { "position" } }
  set:buffer("position"):write(points)
  set:apply(kernel, uniforms)
  return set:buffer("position"):read()
end

describe("the transform kernel", function()
  local function transformed(uniforms)
    return moved({ { 1, 2, 3 } }, mote.kernels.transform(), uniforms)[1]
  end

  it("does only the steps that are set", function()
    expect(transformed()):to_equal { 1, 2, 3 }
    expect(transformed { scale = 2 }):to_equal { 2, 4, 6 }
    expect(transformed { scale = { 0, -1, 2 } }):to_equal { 0, -2, 6 }
    expect(transformed { translate = mote.vec3(1, 0, -1) }):to_equal { 2, 2, 2 }
    expect(transformed { rotation_axis = { 1, 0, 0 } }):to_equal { 1, 2, 3 }
    expect(transformed { rotation_axis = { 0, 0, 0 }, rotation_angle = 1 }):to_equal { 1, 2, 3 }
  end)

  it("scales, then rotates, then moves", function()
    expect(transformed {
      scale = { 2, 3, 4 },
      rotation_axis = { 0, 0, 5 },
      rotation_angle = math.pi / 2,
      translate = { 10, 20, 30 },
    }):to_be_near { 4, 22, 42 }
  end)

  it("keeps a point on its circle through a thousand turns", function()
    local set = mote.particles { capacity = 1, attributes = { "position" } }
    set:buffer("position"):write { 1, 0, 0 }
    local spin = mote.kernels.transform { rotation_angle = 0.01 }
    for _ = 1, 1000 do set:apply(spin) end
    expect(set:buffer "position"):to_be_near({ { math.cos(10), 0, -math.sin(10) } }, 1e-3)
  end)

  it("has values of its own", function()
    local doubling, other = mote.kernels.transform(), mote.kernels.transform()
    doubling:set { scale = 2 }
    expect(moved({ { 1, 1, 1 } }, other)):to_equal { { 1, 1, 1 } }
    expect(moved({ { 1, 1, 1 } }, doubling)):to_equal { { 2, 2, 2 } }
  end)

  it("names a misspelt uniform at the script's line", function()
    expect(function() mote.kernels.transform { translation = 1 } end)
      :to_fail("stock_test.lua:", "did you mean 'translate'?")
  end)
end)

describe("the noise kernel", function()
  local function shifts(spacing, uniforms)
    local points = {}
    for i = 1, 500 do points[i] = mote.vec3((i - 1) * spacing, 0, 0) end
    local results = moved(points, mote.kernels.noise(), uniforms)
    for i, point in ipairs(points) do results[i] = results[i] - point end
    return results
  end

  it("moves each axis at most strength, on whole numbers too", function()
    local steps = shifts(3, { strength = 0.5 })
    expect(steps):to_be_between(-0.5, 0.5)
    expect(statistics.mean(steps, mote.vec3().abs)):to_be_above(0.1)
    expect(shifts(1, { strength = 0 })):to_be_between(0, 0)
  end)

  it("is smooth in space and in time", function()
    local steps = shifts(0.002)
    for i = 2, #steps do expect(steps[i]):to_be_near(steps[i - 1], 0.02) end
    expect(shifts(0.002, { time = 0.002 })):to_be_near(steps, 0.02)
    expect(shifts(0.002, { time = 1 })).never:to_be_near(steps, 0.2)
  end)

  it("is finer at a greater scale", function()
    expect(shifts(0.01, { scale = 4 })):to_be_near(shifts(0.04, { scale = 1 }), 1e-4)
  end)
end)
