-- mote/hash.glsl against integer arithmetic in Lua, and mote/random.glsl against geometry.

local evaluate = require "evaluate"
local statistics = require "statistics"

local map, mean, share = statistics.map, statistics.mean, statistics.share
local WORD = 0xffffffff
local ERROR = 0.04 -- over three deviations of any mean taken here

local function sample(type, call)
  return evaluate("random", type, "result = " .. call, 8000)
end

local function length(v) return v:length() end

describe("hashes", function()
  it("are PCG", function()
    for i, got in ipairs(evaluate("hash", "uint", "result = hash(i * 1000003u)", 50)) do
      local state = ((i - 1) * 1000003 * 747796405 + 2891336453) & WORD
      local word = ((state >> ((state >> 28) + 4) ~ state) * 277803737) & WORD
      expect(got):to_equal(word >> 22 ~ word)
    end
  end)

  it("give floats below 1", function()
    local ends = evaluate("hash", "vec2", "result = vec2(unit_float(0u), unit_float(~i))", 1)
    expect(ends):to_equal { { 0, 1 - 2 ^ -24 } }
  end)

  it("give even and unrelated components", function()
    local values = evaluate("hash", "vec4", "result = vec4(hash_vec3(i), hash_float(i))", 8000)
    expect(mean(values)):to_be_near({ 0.5, 0.5, 0.5, 0.5 }, 0.015)
    local products = mean(values, function(v) return v * { v.y, v.z, v.w, v.x } end)
    expect(products):to_be_near({ 0.25, 0.25, 0.25, 0.25 }, 0.015)
  end)
end)

describe("random shapes", function()
  it("fill a range", function()
    local values = sample("vec4", "vec4(random_range(vec3(2), vec3(4)), random_range(2.0, 4.0))")
    expect(values):to_be_between(2, 4)
    expect(mean(values)):to_be_near({ 3, 3, 3, 3 }, ERROR)
  end)

  it("point every way alike", function()
    local directions = sample("vec3", "random_direction()")
    expect(map(directions, length)):to_be_between(0.999, 1.001)
    expect(mean(directions)):to_be_near({ 0, 0, 0 }, ERROR)
    expect(mean(directions, function(v) return v * v end)):to_be_near(mote.vec3(1 / 3), 0.015)
  end)

  it("fill a disc and a sphere evenly", function()
    for size, call in pairs { [2] = "random_in_disc()", [3] = "random_in_sphere()" } do
      local radii = map(sample("vec" .. size, call), length)
      expect(radii):to_be_below(1.001)
      expect(share(radii, function(r) return r < 0.5 end)):to_be_near(0.5 ^ size, 0.02)
    end
  end)

  it("fill a cone about any axis", function()
    for _, axis in ipairs { mote.vec3(2, 0, 0), mote.vec3(0, -1, 0), mote.vec3(1, 2, 3) } do
      local directions = sample("vec3", ("random_in_cone(%s, 0.5)"):format(axis))
      local unit = axis:normalize()
      local cosines = map(directions, function(v) return v:dot(unit) end)
      expect(cosines):to_be_between(math.cos(0.5) - 1e-4, 1.0001)
      expect(mean(directions)):to_be_near(unit * (1 + math.cos(0.5)) / 2, 0.015)
    end
  end)

  it("follow the normal distribution", function()
    local values = sample("vec3", "random_gaussian_vec3()")
    expect(mean(values)):to_be_near({ 0, 0, 0 }, ERROR)
    expect(mean(values, function(v) return v * v end)):to_be_near({ 1, 1, 1 }, 0.06)
    expect(share(values, function(v) return math.abs(v.x) < 1 end)):to_be_near(0.6827, 0.02)
  end)
end)
