local function set_of(values, attributes, capacity)
  local count = #select(2, next(values))
  local set = mote.particles { capacity = capacity or count, attributes = attributes }
  set:emit(count, values)
  return set
end

describe("reductions", function()
  it("equal a loop in Lua, whether one pass or three make them", function()
    for _, count in ipairs { 1, 255, 256, 257, 70001 } do
      local heats, least, greatest, sum = {}, math.huge, -math.huge, 0
      for i = 1, count do
        heats[i] = math.random(-8000, 8000) / 8
        least, greatest = math.min(least, heats[i]), math.max(greatest, heats[i])
        sum = sum + heats[i]
      end
      local set = set_of({ heat = heats }, { heat = "float" })
      expect { set:min "heat", set:max "heat", set:sum "heat", set:mean "heat" }
        :to_equal { least, greatest, sum, sum / count }
    end
  end)

  it("go by component, over the living alone", function()
    local set = set_of({ position = { { 1, 8, -3 }, { 5, 2, -9 } } }, { "position", "dead" }, 600)
    expect { set:bounds() }:to_equal { { 1, 2, -9 }, { 5, 8, -3 } }
    expect(set:sum "position"):to_equal { 6, 10, -12 }
    expect(set:mean "position"):to_equal { 3, 5, -6 }
  end)

  it("keep whole numbers whole, past what 32 bits hold", function()
    local set = set_of(
      { id = { -0x7fffffff, -0x7ffffffe, 3 }, bits = { 0xffffffff, 0xfffffffe, 1 } },
      { id = "int", bits = "uint" })
    expect { set:bounds "id" }:to_equal { -0x7fffffff, 3 }
    expect(set:sum "id"):to_be(-0xfffffffa)
    expect(set:sum "bits"):to_be(0x1fffffffe)
    expect(math.type(set:max "bits")):to_be "integer"
  end)

  it("leave out what is not finite", function()
    local set = mote.particles { capacity = 4, attributes = { heat = "float" } }
    set:buffer("heat"):write(("ffff"):pack(2, 0 / 0, math.huge, 4))
    expect { set:min "heat", set:max "heat", set:mean "heat" }:to_equal { 2, 4, 3 }
  end)

  it("give nil of no particles, but a sum of zero", function()
    for _, capacity in ipairs { 0, 10 } do
      local set = mote.particles { capacity = capacity, attributes = { "size", "dead" } }
      expect(set:min "size"):to_be(nil)
      expect(set:mean "size"):to_be(nil)
      expect(set:sum "size"):to_equal(0)
    end
  end)

  it("write into a buffer", function()
    local set = set_of({ uv = { { 1, 8 }, { 5, 2 } } }, { "uv", "dead" }, 3)
    local into = mote.buffer("vec2", 2)
    set:bounds("uv", into)
    expect(into):to_equal { { 1, 2 }, { 5, 8 } }
    set:mean("uv", into)
    expect(into):to_equal { { 3, 5 }, { 5, 8 } }
    set:buffer("dead"):fill(1)
    set:bounds("uv", into)
    expect(into):to_equal { { 0, 0 }, { 0, 0 } }
  end)

  it("refuse a misspelt attribute, and a buffer that does not fit", function()
    local set = mote.particles { capacity = 1, attributes = { "position" } }
    expect(function() set:min "positon" end):to_fail "'position'"
    expect(function() set:bounds(nil, mote.buffer("vec3", 1)) end):to_fail "2 vec3 or more"
    expect(function() set:sum("position", mote.buffer("float", 3)) end):to_fail "not of 3 float"
  end)
end)
