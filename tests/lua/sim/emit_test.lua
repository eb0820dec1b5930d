-- Emission into the ring, from Lua and from kernels.

local support = require "support"

local kernel, refuses = support.kernel, support.refuses

local function ring(capacity)
  return mote.particles {
    capacity = capacity,
    attributes = { "position", "color", "age", "size", "dead" },
    defaults = { size = 3 },
  }
end

-- Each way of emitting gives n particles the ages first, first + 1, and so on.
local WAYS = {
  { "from Lua", function(set, n, first)
    local ages = {}
    for i = 1, n do ages[i] = first + i - 1 end
    set:emit(n, { age = ages })
  end },
  { "by a short kernel", function(set, n, first)
    set:emit(n, kernel("p.age = first + emit_index", "uniform float first;"), { first = first })
  end },
  { "by a long kernel", function(set, n, first)
    set:emit(n, mote.kernel [[
      layout(std430) buffer Ages { float age[]; };
      uniform float first;
      void main() {
        if (invocation() >= emit_range.y) return;
        age[(emit_range.x + invocation()) % emit_range.z] = first + emit_index;
      }]], { first = first })
  end },
}

for _, way in ipairs(WAYS) do
  local emit = way[2]

  describe("emitting " .. way[1], function()
    it("fills slots from the head, and wraps round", function()
      local set = ring(5)
      emit(set, 3, 10)
      expect(set:buffer "dead"):to_equal { 0, 0, 0, 1, 1 }
      emit(set, 0, 90)
      emit(set, 4, 20)
      expect(set:buffer "age"):to_equal { 22, 23, 12, 20, 21 }
      emit(set, 5, 30)
      expect(set:buffer "age"):to_equal { 33, 34, 30, 31, 32 }
      expect(set:alive()):to_equal(5)
    end)

    it("resets what it does not name, in its own slots only", function()
      local set = ring(3)
      emit(set, 2, 0)
      local spoil = "p.size = 8.0; p.color = vec4(0); p.dead = 1.0"
      set:apply(kernel(spoil, "", { include_dead = true }))
      emit(set, 2, 0)
      expect(set:buffer "size"):to_equal { 3, 8, 3 }
      expect(set:buffer "dead"):to_equal { 0, 1, 0 }
      expect(set:buffer("color"):read(1, 2)):to_equal { { 1, 1, 1, 1 }, { 0, 0, 0, 0 } }
    end)

    it("agrees with a model of the ring over many laps", function()
      local set, ages, head = ring(131), {}, 0
      for lap = 1, 30 do
        local n = lap == 1 and 131 or math.random(131)
        emit(set, n, 1000 * lap)
        for i = 0, n - 1 do ages[(head + i) % 131 + 1] = 1000 * lap + i end
        head = (head + n) % 131
      end
      expect(set:buffer "age"):to_equal(ages)
    end)

    it("refuses more than the capacity, and does not move the head", function()
      local set = ring(3)
      expect(function() emit(set, 4, 1) end):to_fail("emit_test.lua:", "capacity")
      expect(function() emit(set, -1, 1) end):to_fail "emit_test.lua:"
      emit(set, 1, 7)
      expect(set:buffer "age"):to_equal { 7, 0, 0 }
    end)
  end)
end

describe("values for emit", function()
  it("are one element for all, or one each", function()
    local set = ring(3)
    set:emit(3, { position = { 1, 2, 3 }, size = { 4, 5, 6 }, color = "#ff0000", age = 2 })
    expect(set:buffer "position"):to_equal { { 1, 2, 3 }, { 1, 2, 3 }, { 1, 2, 3 } }
    expect(set:buffer "size"):to_equal { 4, 5, 6 }
    expect(set:buffer "age"):to_equal { 2, 2, 2 }
    expect(set:buffer("color"):read(3)):to_equal { { 1, 0, 0, 1 } }
  end)

  it("may be flat, packed, or colours of any form", function()
    local set = ring(2)
    local colors = { { 0, 1, 0 }, "#0000ff00" }
    set:emit(2, { position = { 1, 2, 3, 4, 5, 6 }, age = string.pack("ff", 7, 8), color = colors })
    expect(set:buffer "position"):to_equal { { 1, 2, 3 }, { 4, 5, 6 } }
    expect(set:buffer "age"):to_equal { 7, 8 }
    expect(set:buffer "color"):to_equal { { 0, 1, 0, 1 }, { 0, 0, 1, 0 } }
    set:emit(2, { color = { 1, 0, 1 } })
    expect(set:buffer "color"):to_equal { { 1, 0, 1, 1 }, { 1, 0, 1, 1 } }
  end)

  it("that are wrong change nothing", function()
    local set = ring(4)
    refuses(function() set:emit(3, { age = 5, size = { 1, 2 } }) end, "size")
    refuses(function() set:emit(1, { age = 5, position = { 1, 2 } }) end, "position")
    refuses(function() set:emit(1, { age = 5, colour = "#ffffff" }) end, "did you mean 'color'?")
    refuses(function() set:emit(1, { age = 5, color = "#fffffg" }) end, "#fffffg")
    refuses(function() set:emit(1.5, {}) end)
    refuses(function() set:emit(1, 7) end)
    expect(function() set:emit(2, kernel "p.heat = 1.0") end):to_fail "heat"
    expect(function() set:emit(2, kernel "p.age = 1.0", { no = 1 }) end):to_fail "unknown uniform"
    expect(set:alive()):to_equal(0)
    set:emit(1, { age = 1 })
    expect(set:buffer "age"):to_equal { 1, 0, 0, 0 }
  end)
end)

describe("an emitting kernel", function()
  it("sees fresh, live particles, their slots and the range", function()
    local set = ring(4)
    set:emit(3, { size = 50 })
    set:emit(2, kernel "p.color = vec4(emit_range); p.position = vec3(p.index, p.size, p.dead)")
    expect(set:buffer "position"):to_equal { { 0, 3, 0 }, { 0, 0, 0 }, { 0, 0, 0 }, { 3, 3, 0 } }
    expect(set:buffer("color"):read(4)):to_equal { { 3, 2, 4, 0 } }
  end)

  it("may kill what it is given", function()
    local set = ring(4)
    set:emit(4, kernel "if (emit_index % 2u == 0u) p.dead = 1.0")
    expect(set:buffer "dead"):to_equal { 1, 0, 1, 0 }
  end)

  it("serves a set with more attributes than a shader has storage blocks", function()
    local attributes, defaults = { "age" }, {}
    for i = 1, 20 do attributes["extra" .. i], defaults["extra" .. i] = "float", i end
    local set = mote.particles { capacity = 1, attributes = attributes, defaults = defaults }
    set:buffer("extra20"):write { 0 }
    set:emit(1, kernel "p.age = p.extra7")
    expect({ set:buffer "age", set:buffer "extra20" }):to_equal { { 7 }, { 20 } }
  end)
end)

describe("a life", function()
  it("runs from emission to death, and the slot is used again", function()
    local set, aging = ring(3), kernel "p.age += 1.0; if (p.age >= 2.0) p.dead = 1.0"
    local living = {}
    for step = 1, 6 do
      if step ~= 4 then set:emit(1, {}) end
      set:apply(aging)
      living[step] = set:alive()
    end
    expect(living):to_equal { 1, 1, 1, 0, 1, 1 }
    expect(set:buffer "age"):to_equal { 2, 1, 2 }
  end)
end)
