-- mote/noise.glsl against a slow sum over the whole lattice, and against finite differences.

local evaluate = require "evaluate"
local statistics = require "statistics"

local vec3 = mote.vec3
local SCATTER = "at = 8.0 * hash_vec3(i) - 4.0;"

local function pcg3d_x(corner)
  local x, y, z = (corner * 1664525 + 1013904223):unpack()
  x = (x + y * z) & 0xffffffff
  y = (y + z * x) & 0xffffffff
  z = (z + x * y) & 0xffffffff
  return ((x ~ x >> 16) + (y ~ y >> 16) * (z ~ z >> 16)) & 0xffffffff
end

-- Every corner in reach adds its share, so no tetrahedron has to be found.
local function slow_noise(point)
  local cell, sum = (point + point:dot(vec3(1)) / 3):floor(), 0
  for i = 0, 63 do
    local corner = cell + { i % 4 - 1, i // 4 % 4 - 1, i // 16 - 1 }
    local offset, bits = point - corner + corner:dot(vec3(1)) / 6, pcg3d_x(corner)
    local slope = (vec3(bits >> 2 & 1023, bits >> 12 & 1023, bits >> 22) - 511.5):normalize()
    sum = sum + math.max(0.5 - offset:dot(offset), 0) ^ 4 * slope:dot(offset)
  end
  return 107 * sum
end

describe("noise", function()
  it("is the sum over its lattice, where offsets tie too", function()
    local points = { vec3(0), vec3(0.2), vec3(-1.1), vec3(0.3, 0.3, 0.1), vec3(0.1, 0.3, 0.3) }
    for i = #points + 1, 40 do
      points[i] = vec3(math.random(), math.random(), math.random()) * 20 - 10
    end
    local values = evaluate("noise", "float", "result = noise(at)", points)
    expect(values):to_be_near(statistics.map(points, slow_noise), 1e-4)
  end)

  it("uses its range, stays in it, and has unrelated components", function()
    local body = "at = 200.0 * hash_vec3(i) - 100.0; result = vec4(noise_vec3(at), fbm(at, 4))"
    local values = evaluate("noise", "vec4", body, 10000)
    expect(values):to_be_between(-1, 1)
    expect(statistics.mean(values)):to_be_near({ 0, 0, 0, 0 }, 0.02)
    expect(statistics.mean(values, function(v) return v * v end)):to_be_between(0.04, 0.2)
    local products = statistics.mean(values, function(v) return vec3(v) * { v.y, v.z, v.x } end)
    expect(products):to_be_near({ 0, 0, 0 }, 0.01)
  end)

  it("has the gradient that differences show", function()
    local errors = evaluate("noise", "vec3", SCATTER .. [[
      noise(at, result);
      mat3 steps = mat3(0.002);
      for (int axis = 0; axis < 3; axis++)
        result[axis] -= (noise(at + steps[axis]) - noise(at - steps[axis])) / 0.004]], 2000)
    expect(errors):to_be_between(-0.01, 0.01)
  end)

  it("curls without divergence, at about unit speed", function()
    local samples = evaluate("noise", "vec2", SCATTER .. [[
      result = vec2(length(curl_noise(at)), 0);
      mat3 steps = mat3(0.002);
      for (int axis = 0; axis < 3; axis++)
        result.y += (curl_noise(at + steps[axis]) - curl_noise(at - steps[axis]))[axis] / 0.004
    ]], 2000)
    expect(statistics.mean(samples).x):to_be_near(1, 0.15)
    expect(statistics.map(samples, function(v) return v.y end)):to_be_between(-0.02, 0.02)
  end)
end)
