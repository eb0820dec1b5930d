package.path = "../files/?.lua;" .. package.path
local scratch = require "scratch"
local tiny_font = require "tiny_font"

after_each(scratch.remove)

local function load(bytes) return mote.load_font(scratch.write(".ttf", bytes)) end

describe("a font", function()
  it("has the measures of its file", function()
    local font = load(tiny_font)
    expect { font:metrics() }:to_be_near { 0.8, 0.2 }
    expect { font:glyph(65).advance, font:glyph(66).advance }:to_be_near({ 1, 0.5 }, 1e-4)
    expect { font:kerning(65, 66), font:kerning(66, 65) }:to_be_near { -0.25, 0 }
    expect(font:glyph(32).width):to_equal(0)
    expect(font:glyph(0x6f22).advance):to_be_near(0.75, 1e-4)
  end)

  -- In texels, from the middle of a box with these half sides.
  local function expect_box_field(glyph, half_width, half_height)
    expect { glyph.width, glyph.height }:to_equal { 2 * half_width + 16, 2 * half_height + 16 }
    for i = 0, #glyph.field - 1 do
      local dx = math.abs(i % glyph.width + 0.5 - glyph.width / 2) - half_width
      local dy = math.abs(i // glyph.width + 0.5 - glyph.height / 2) - half_height
      local in_corner = dx > 0 and dy > 0
      local outside = in_corner and math.sqrt(dx * dx + dy * dy) or math.max(dx, dy)
      local wanted = math.max(0, math.min(128 - 16 * outside, 255))
      expect(glyph.field:byte(i + 1)):to_be_near(wanted, in_corner and 3 or 1)
    end
  end

  it("gives each texel its distance from the outline", function()
    local glyph = load(tiny_font):glyph(65)
    expect { glyph.left, glyph.top }:to_be_near { 0, -0.625 }
    expect_box_field(glyph, 16, 16)
  end)

  it("has no seam where contours overlap", function()
    expect_box_field(load(tiny_font):glyph(67), 28, 16)
  end)

  it("is built in, in two faces", function()
    expect(mote.font()):to_be(mote.font "sans")
    expect(mote.font():glyph(105).advance):to_be_near(569 / 2048, 1e-4)
    expect(mote.font("mono"):glyph(105).advance):to_be_near(1233 / 2048, 1e-4)
    expect(function() mote.font "momo" end):to_fail "mono"
  end)

  it("cannot be used once released", function()
    local font = load(tiny_font)
    mote.measure_text("A", { font = font })
    font:release()
    expect(function() mote.measure_text("A", { font = font }) end):to_fail "released"
  end)

  it("keeps glyphs apart and in place as its atlas grows", function()
    local font, characters = load(tiny_font), {}
    local region = font:layout("A").quads[1].region
    for i = 1, 120 do characters[i] = utf8.char(0x100 + i) end
    local quads = font:layout("A" .. table.concat(characters)).quads
    expect(quads[1].region):to_equal(region)
    expect(quads[#quads].region[2]):to_be_above(region[4])
    font:atlas():release()
    local atlas, bar = font:atlas():read(), font:glyph(0x100)
    for i = 2, #quads do
      local left, top = table.unpack(quads[i].region)
      for y = 0, bar.height - 1 do
        local stored = atlas:pixel(left + 20, top + y) * 255
        expect(stored):to_be_near(bar.field:byte(y * bar.width + 21), 0.1)
      end
    end
  end)
end)

describe("a bad font file", function()
  it("is refused by name, with the cause", function()
    expect(function() mote.load_font "absent.ttf" end):to_fail "absent.ttf"
    expect(function() load "" end):to_fail(".ttf", "not a TrueType or OpenType font")
    expect(function() load "%!PS-AdobeFont-1.0" end):to_fail "not a TrueType or OpenType font"
    expect(function() load("wOF2" .. tiny_font) end):to_fail "web font"
    expect(function() load(tiny_font):glyph(68) end):to_fail("U+0044", "too large")
  end)

  it("is refused wherever it is cut off", function()
    for length = 4, #tiny_font - 1, 7 do
      expect(function() load(tiny_font:sub(1, length)) end):to_fail "cut off"
    end
  end)

  it("is read or refused, with a wrong byte anywhere", function()
    local refused = 0
    for at = 1, #tiny_font, 3 do
      local good, problem = pcall(function()
        local font <close> = load(tiny_font:sub(1, at - 1) .. "\xfe" .. tiny_font:sub(at + 1))
        expect(font:layout("AB ").width):to_be_between(-1e4, 1e4)
      end)
      if not good then expect(problem):to_match "%.ttf: th" end
      refused = refused + (good and 0 or 1)
    end
    expect(refused):to_be_between(5, #tiny_font / 6)
  end)
end)
