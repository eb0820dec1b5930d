-- The effects that work on one texel at a time.

local studio = require "studio"

local decode, texel = studio.decode, studio.texel

local function aces(x)
  return math.min(x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14), 1)
end

local function grade(options)
  return function(g) g:grade(options) end
end

describe("exposure and tone mapping", function()
  it("doubles the light for each stop", function()
    expect(texel({ 0.1, 0.2, 3 }, function(g) g:exposure(2) end)):to_be_near { 0.4, 0.8, 12, 1 }
    expect(texel(1, function(g) g:exposure(-1) end)):to_be_near { 0.5, 0.5, 0.5, 1 }
  end)

  it("follows each curve", function()
    local light = { 0.18, 1, 4 }
    expect(texel(light, function(g) g:tone_map() end))
      :to_be_near { aces(0.18), aces(1), aces(4), 1 }
    expect(texel(light, function(g) g:tone_map "reinhard" end))
      :to_be_near { 0.18 / 1.18, 0.5, 0.8, 1 }
  end)

  it("when neutral, keeps dim colours as they are and the hue of bright ones", function()
    local function neutral(g) g:tone_map "neutral" end
    expect(texel({ 0.7, 0.3, 0 }, neutral)):to_be_near { 0.7, 0.3, 0, 1 }
    local r, g, b = table.unpack(texel({ 4, 2, 0 }, neutral))
    expect(r):to_be_near(1 - 0.25 ^ 2 / 3.5)
    expect(b):to_be_between(0.1, 0.5)
    expect((g - b) / (r - b)):to_be_near(0.5)
  end)

  it("makes infinite light white and NaN black", function()
    for _, curve in ipairs { "aces", "neutral", "reinhard" } do
      local function effects(g)
        g:exposure(32)
        g:tone_map(curve)
      end
      expect(texel(math.huge, effects)):to_be_near({ 1, 1, 1, 1 }, 1e-3)
      expect(texel(0 / 0, effects)):to_equal { 0, 0, 0, 1 }
    end
  end)

  it("gives a half-covered texel the colour of a covered one", function()
    local half = 0.5 * aces(0.4)
    expect(texel({ 0.2, 0.2, 0.2, 0.5 }, function(g) g:tone_map() end))
      :to_be_near { half, half, half, 0.5 }
  end)
end)

describe("grading", function()
  it("changes nothing by default", function()
    expect(texel({ 0, 0.3, 5 }, grade {})):to_be_near({ 0, 0.3, 5, 1 }, 1e-4)
  end)

  it("tints, bends, greys and lifts", function()
    local grey = 0.2126 * 0.8 + 0.7152 * 0.4
    expect(texel(1, grade { tint = { 1, 0.5, 0 } })):to_be_near({ 1, decode(0.5), 0, 1 }, 1e-4)
    expect(texel({ 0.09, 0.18, 0.36 }, grade { contrast = 2 }))
      :to_be_near({ 0.045, 0.18, 0.72, 1 }, 1e-4)
    expect(texel({ 0.8, 0.4, 0 }, grade { saturation = 0 }))
      :to_be_near({ grey, grey, grey, 1 }, 1e-4)
    expect(texel({ 0, 1, 0 }, grade { shadows = { 0.5, 0.5, 0 } }))
      :to_be_near({ decode(0.5), 1, 0, 1 }, 1e-4)
  end)

  it("leaves what is transparent so", function()
    expect(texel({ 0, 0, 0, 0 }, grade { shadows = "#808080" })):to_be_near { 0, 0, 0, 0 }
  end)

  it("looks colours up in a table", function()
    local cells = {}
    for i = 0, 63 do -- red and blue change places, and green is turned over
      cells[i + 1] = { i % 16 // 4 / 3, 1 - i // 16 / 3, i % 4 / 3, 1 }
    end
    local lut = mote.texture { size = { 16, 4 }, format = "rgba32f", pixels = cells }
    expect(texel({ decode(0.2), decode(0.9), decode(0.55) }, grade { lut = lut }))
      :to_be_near({ decode(0.55), decode(0.1), decode(0.2), 1 }, 3e-3)
    expect(texel({ 0, 0, 7 }, grade { lut = lut })):to_be_near({ 1, 1, 0, 1 }, 3e-3)
  end)
end)

describe("a vignette", function()
  it("eases toward its colour, from its radius to the corners", function()
    local image = studio.develop(20, 10, function() return 1 end, function(g)
      g:vignette { strength = 0.8, radius = 0.5, color = "#0000ff" }
    end)
    for _, place in ipairs { { 10, 5 }, { 0, 0 }, { 19, 9 }, { 19, 5 }, { 4, 1 } } do
      local x, y = (place[1] + 0.5) / 10 - 1, (place[2] + 0.5) / 5 - 1
      local t = math.max(2 * math.sqrt((x * x + y * y) / 2) - 1, 0)
      local left = 1 - 0.8 * t * t * (3 - 2 * t)
      expect({ image:pixel(table.unpack(place)) }):to_be_near({ left, left, 1, 1 }, 1e-4)
    end
  end)

  it("does not colour what is transparent", function()
    local function shade(g) g:vignette { color = "#ffffff" } end
    local image = studio.develop(8, 8, function() return { 0, 0, 0, 0 } end, shade)
    expect(image:compare { 0, 0, 0, 0 }):to_be(0)
  end)
end)

describe("bad settings", function()
  it("are refused at their line", function()
    local refuses = studio.refuses
    refuses(function(g) g:exposure "1" end, "stops")
    refuses(function(g) g:tone_map "acse" end, "did you mean 'aces'?")
    refuses(function(g) g:grade { tint = "red" } end, "colour")
    refuses(function(g) g:grade { lut = mote.texture { size = { 4, 4 } } } end, "not 4x4")
    refuses(function(g) g:grade { lut = mote.texture { size = { 4, 2 } } } end, "linear = true")
    refuses(function(g) g:vignette { strength = 2 } end, "from 0 to 1")
    refuses(function(g) g:fxaa "on" end, "boolean")
  end)
end)
