-- mote.vec2, vec3 and vec4.

local vec2, vec3, vec4 = mote.vec2, mote.vec3, mote.vec4

describe("a vector", function()
  it("is made from numbers, one number, nothing, a list or parts", function()
    expect(vec3(1, 2, 3)):to_equal { 1, 2, 3 }
    expect(vec4(7)):to_equal { 7, 7, 7, 7 }
    expect(vec2()):to_equal { 0, 0 }
    expect(vec3 { 4, 5, 6 }):to_equal { 4, 5, 6 }
    expect(vec4(1, vec2(2, 3), 4)):to_equal { 1, 2, 3, 4 }
    expect(vec2(vec4(1, 2, 3, 4))):to_equal { 1, 2 }
  end)

  it("copies the list that it is made from", function()
    local list = { 1, 2, 3 }
    vec3(list).x = 9
    expect(list):to_equal { 1, 2, 3 }
    expect(getmetatable(list)):to_be(nil)
  end)

  it("reads and writes components by name and by index", function()
    local v = vec4(1, 2, 3, 4)
    v.y, v[3], v.a = 20, 30, 40
    expect({ v.x, v[2], v.z, v.w, v.r, v.g, v.b, #v }):to_equal { 1, 20, 30, 40, 1, 20, 30, 4 }
    expect(vec2(1, 2).z):to_be(nil)
  end)

  it("does arithmetic with vectors, lists and numbers on either side", function()
    local v = vec3(2, 4, 8)
    expect(v + vec3(1, 2, 3)):to_equal { 3, 6, 11 }
    expect({ 1, 1, 1 } - v):to_equal { -1, -3, -7 }
    expect(v * v):to_equal { 4, 16, 64 }
    expect(0.5 * v):to_equal { 1, 2, 4 }
    expect(8 / v):to_equal { 4, 2, 1 }
    expect(v % 3):to_equal { 2, 1, 2 }
    expect(-vec2(1, -2)):to_equal { -1, 2 }
    expect((vec4(1, 2, 3, 4) / 2).w):to_equal(2)
  end)

  it("compares and prints by value", function()
    expect(vec3(1, 2, 3) == vec3(1, 2, 3)):to_be(true)
    expect(vec3(1, 2, 3) == vec3(1, 2, 4)):to_be(false)
    expect(vec3(1, 2, 0) == vec2(1, 2)):to_be(false)
    expect(tostring(vec2(1, 0.25))):to_equal "vec2(1, 0.25)"
  end)

  it("measures", function()
    expect(vec3(2, 3, 6):length()):to_equal(7)
    expect(vec2(1, 1):distance { 4, 5 }):to_equal(5)
    expect(vec4(1, 2, 3, 4):dot { 4, 3, 2, 1 }):to_equal(20)
    expect(vec3(1, 2, 3):cross { 4, 5, 6 }):to_equal { -3, 6, -3 }
    expect(vec2(3, 4):normalize()):to_be_near { 0.6, 0.8 }
    expect(vec3():normalize()):to_equal { 0, 0, 0 }
  end)

  it("mixes, limits and reflects", function()
    local v = vec3(-1.5, 0.5, 3)
    expect(v:mix({ 2.5, 0.5, -1 }, 0.25)):to_equal { -0.5, 0.5, 2 }
    expect(v:clamp(0, { 1, 1, 2 })):to_equal { 0, 0.5, 2 }
    expect(v:abs()):to_equal { 1.5, 0.5, 3 }
    expect(v:floor()):to_equal { -2, 0, 3 }
    expect(v:reflect { 0, 1, 0 }):to_equal { -1.5, -0.5, 3 }
    expect({ v:unpack() }):to_equal { -1.5, 0.5, 3 }
  end)

  it("refuses what it cannot mean, at the script's line", function()
    expect(function() vec3(1, 2) end):to_fail("vector_test.lua:", "a vec3 needs 3 numbers, not 2")
    expect(function() vec3(1, nil, 3) end):to_fail "component 2 of a vec3 must be a number, not nil"
    expect(function() vec2 { 1, 2, 3 } end):to_fail "needs 2 numbers, not 3"
    expect(function() return vec3() + vec2() end):to_fail "a vector of 3 numbers, not a vec2"
    expect(function() vec2().z = 1 end):to_fail "a vec2 has no component 'z'"
    expect(function() vec2().x = "1" end):to_fail 'x must be a number, not "1"'
    expect(function() vec3().length() end):to_fail "call methods with ':'"
    expect(function() vec2():cross(vec2()) end):to_fail "cross product"
  end)
end)
