-- mote.buffer.

local refuses = require("support").refuses

describe("a buffer", function()
  it("starts zeroed and is tightly packed", function()
    for type, width in pairs { float = 1, vec2 = 2, vec3 = 3, vec4 = 4, int = 1, uint = 1 } do
      local buffer = mote.buffer(type, 5)
      expect(#buffer):to_equal(5)
      expect(buffer:bytes()):to_equal(("\0"):rep(5 * 4 * width))
    end
  end)

  it("takes elements, flat numbers or packed bytes", function()
    for _, data in ipairs {
      { { 1, 2, 3 }, mote.vec3(4, 5, 6) },
      { 1, 2, 3, 4, 5, 6 },
      string.pack("ffffff", 1, 2, 3, 4, 5, 6),
    } do
      local buffer = mote.buffer("vec3", 2)
      buffer:write(data)
      expect(buffer):to_equal { { 1, 2, 3 }, { 4, 5, 6 } }
    end
  end)

  it("writes and reads parts, counting from 1", function()
    local buffer = mote.buffer("float", 5)
    buffer:write { 1 }
    buffer:write({ 7, 8 }, 4)
    buffer:write {}
    expect(buffer):to_equal { 1, 0, 0, 7, 8 }
    expect(buffer:read(4)):to_equal { 7, 8 }
    expect(buffer:read(3, 2)):to_equal { 0, 7 }
    expect(buffer:read(2, 0)):to_equal {}
  end)

  it("reads back vectors with operators", function()
    for size = 2, 4 do
      local element = mote.buffer("vec" .. size, 1):read()[1]
      expect((element + 1).y):to_equal(1)
      expect(#element):to_equal(size)
    end
  end)

  it("holds the whole range of its integers", function()
    local signed, unsigned = mote.buffer("int", 2), mote.buffer("uint", 2)
    signed:write { -2147483648, 2147483647 }
    unsigned:write { 16777217, 4294967295 }
    expect(signed):to_equal { -2147483648, 2147483647 }
    expect(unsigned):to_equal { 16777217, 4294967295 }
    expect(math.type(signed:read()[1])):to_equal "integer"
    refuses(function() unsigned:write { -1 } end)
    refuses(function() signed:write { 2147483648 } end)
    refuses(function() signed:write { 1.5 } end)
  end)

  it("takes colours as vec4", function()
    local colors = mote.buffer("vec4", 2)
    colors:write { "#ff000033", mote.hsv(1 / 3, 1, 1) }
    expect(colors):to_be_near { { 1, 0, 0, 0.2 }, { 0, 1, 0, 1 } }
  end)

  it("refuses a wrong type or count", function()
    refuses(function() mote.buffer("flaot", 1) end, "did you mean 'float'?")
    for _, count in ipairs { -1, 1.5, 1e12, 2 ^ 32 + 1, math.maxinteger, 0 / 0, "many", {} } do
      refuses(function() mote.buffer("vec4", count) end)
    end
  end)

  it("refuses data of the wrong shape, and keeps what it had", function()
    local buffer = mote.buffer("vec2", 2)
    buffer:write { 1, 2, 3, 4 }
    for _, data in ipairs {
      { 9, 9, 9 },
      { 9, 9, 9, 9, 9, 9 },
      { { 9, 9 }, { 9 } },
      { { 9, 9 }, { 9, 9, 9 } },
      { { 9, 9 }, 9 },
      { 9, 9, 9, "nine" },
      { x = 9, y = 9 },
      "seven b",
      true,
    } do
      refuses(function() buffer:write(data) end)
    end
    expect(buffer):to_equal { { 1, 2 }, { 3, 4 } }
  end)

  it("refuses a range outside itself", function()
    local buffer = mote.buffer("float", 3)
    for _, first in ipairs { 0, -1, 3, 2 ^ 32 + 1, math.maxinteger } do
      refuses(function() buffer:write({ 1, 2 }, first) end)
      refuses(function() buffer:read(first, 2) end)
    end
    refuses(function() buffer:read(1, -1) end)
  end)

  it("is refused once released", function()
    local buffer = mote.buffer("float", 1)
    buffer:release()
    refuses(function() buffer:read() end, "released")
    refuses(function() buffer:write { 1 } end, "released")
    refuses(function() return #buffer end, "released")
  end)

  it("is collected as GPU memory piles up", function()
    local run = mote.run(function(mote)
      function mote.update() mote.buffer("vec4", 1 << 19) end
    end, { size = { 4, 4 } })
    expect(run:step(64):stats().gpu_bytes):to_be_below(256 << 20)
  end)
end)
