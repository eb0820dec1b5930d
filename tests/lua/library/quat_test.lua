-- mote.quat and its constructors.

local turn = mote.quat_axis_angle
local X, Y, Z = { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }
local QUARTER = math.pi / 2

describe("a quaternion", function()
  it("is x, y, z, w, and the identity by default", function()
    expect(mote.quat()):to_equal { 0, 0, 0, 1 }
    expect(mote.quat { 1, 2, 3, 4 }.w):to_equal(4)
    expect(turn({ 0, 5, 0 }, math.pi / 3)):to_be_near { 0, 0.5, 0, math.sqrt(0.75) }
    expect(turn({ 0, 0, 0 }, 1)):to_equal { 0, 0, 0, 1 }
  end)

  it("rotates counter-clockwise", function()
    expect(turn(Z, QUARTER) * X):to_be_near(Y)
    expect(turn({ 1, 1, 1 }, 2 * math.pi / 3):rotate { 1, 2, 3 }):to_be_near { 3, 1, 2 }
  end)

  it("applies the right side of a product first", function()
    expect(turn(X, QUARTER) * turn(Z, QUARTER) * X):to_be_near(Z)
    local q = turn({ 1, 2, 3 }, 1)
    expect(q * q:inverse()):to_be_near(mote.quat())
  end)

  it("adds, scales and normalises", function()
    local q = mote.quat(1, 1, 1, 1)
    expect(2 * q - q * 0.5 + -q):to_equal { 0.5, 0.5, 0.5, 0.5 }
    expect(q:normalize()):to_equal { 0.5, 0.5, 0.5, 0.5 }
    expect((q * 0):normalize()):to_equal(mote.quat())
  end)

  it("turns one direction to another, an opposite one too", function()
    expect(mote.quat_from_to({ 2, 0, 0 }, { 0, 3, 0 })):to_be_near(turn(Z, QUARTER))
    for _, from in ipairs { X, Y, Z, { 1, 2, 3 } } do
      expect(mote.quat_from_to(from, -mote.vec3(from)) * from):to_be_near(-mote.vec3(from))
    end
    expect(mote.quat_from_to({ 0, 0, 0 }, X)):to_equal(mote.quat())
  end)

  it("looks along a direction and stays upright", function()
    local look = mote.quat_look { 3, 4, 0 }
    expect({ look * Z, look * Y }):to_be_near { { 0.6, 0.8, 0 }, { -0.8, 0.6, 0 } }
    expect(mote.quat_look { 0, 0, -1 } * Y):to_be_near(Y)
    expect(mote.quat_look(Y) * Z):to_be_near(Y)
  end)

  it("interpolates evenly and the short way round", function()
    expect(turn(Y, 0.2):slerp(turn(Y, 1.8), 0.25)):to_be_near(turn(Y, 0.6))
    expect(turn(Y, 0.2):slerp(-turn(Y, 1.8), 0.25)):to_be_near(turn(Y, 0.6))
    expect(turn(Y, 1):slerp(turn(Y, 1), 0.5)):to_be_near(turn(Y, 1))
    expect({ turn(X, -1):axis_angle() }):to_be_near { { -1, 0, 0 }, 1 }
  end)

  it("refuses wrong arguments", function()
    expect(function() mote.quat(1, 2, 3) end):to_fail "a quat needs 4 numbers, not 3"
    expect(function() turn(1, Y) end):to_fail("quat_test.lua:", "axis must be a vector of 3")
  end)
end)
