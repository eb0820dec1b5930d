-- mote/quat.glsl against Rodrigues' formula and against its twin in Lua.

local evaluate = require "evaluate"
local map = require("statistics").map

local vec3, turn = mote.vec3, mote.quat_axis_angle
local DIRECTIONS = { vec3(2, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1), vec3(0, 0, -3), vec3(1, -2, 3) }

local function expect_each(type, expression, expected)
  local results = evaluate("quat", type, "result = " .. expression, DIRECTIONS)
  expect(results):to_be_near(map(DIRECTIONS, expected), 1e-4)
end

describe("GLSL quaternions", function()
  it("rotate as Rodrigues' formula does, and as their matrices do", function()
    local function rodrigues(axis)
      local k, v, cosine = axis:normalize(), vec3(4, 5, 6), math.cos(0.7)
      return v * cosine + k:cross(v) * math.sin(0.7) + k * k:dot(v) * (1 - cosine)
    end
    expect_each("vec3", "quat_rotate(quat_axis_angle(at, 0.7), vec3(4, 5, 6))", rodrigues)
    expect_each("vec3", "quat_to_mat3(quat_axis_angle(at, 0.7)) * vec3(4, 5, 6)", rodrigues)
  end)

  it("multiply and invert", function()
    local product = "quat_multiply(quat_axis_angle(at, 1.0), quat_inverse(vec4(0.5)))"
    expect_each("vec4", product, function(at) return turn(at, 1) * { -0.5, -0.5, -0.5, 0.5 } end)
  end)

  it("turn one direction to another, an opposite one too", function()
    local turned = "quat_rotate(quat_from_to(vec3(0, 0, 2), at), vec3(0, 0, 1))"
    expect_each("vec3", turned, function(at) return at:normalize() end)
    expect_each("vec3", "quat_rotate(quat_from_to(at, -at), -at)", vec3)
  end)

  it("look along a direction and stay upright", function()
    local up = "quat_rotate(quat_look(at, vec3(0, 1, 0)), vec3(0, 1, 0))"
    expect_each("vec3", up, function(at) return mote.quat_look(at) * { 0, 1, 0 } end)
  end)

  it("interpolate evenly and the short way round", function()
    local between = "quat_slerp(quat_axis_angle(at, 0.2), -quat_axis_angle(at, 1.8), 0.25)"
    expect_each("vec4", between, function(at) return turn(at, 0.6) end)
  end)

  it("make no NaN of a zero vector", function()
    local sum = "quat_axis_angle(0.0 * at, 1.0) + quat_look(0.0 * at, 0.0 * at)"
    expect_each("vec4", sum, function() return { 0, 0, 0, 2 } end)
  end)
end)
