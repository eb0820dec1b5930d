-- Colours in Lua.

describe("mote.color", function()
  it("reads every form", function()
    expect(mote.color "#ff8000"):to_be_near { 1, 128 / 255, 0, 1 }
    expect(mote.color "#0000FF33"):to_be_near { 0, 0, 1, 0.2 }
    expect(mote.color { 2, 0.5, 0 }):to_equal { 2, 0.5, 0, 1 }
    expect(mote.color(0.1, 0.2, 0.3, 0.4).a):to_equal(0.4)
  end)

  it("refuses anything else", function()
    for _, wrong in ipairs { "red", "#fff", "#12345g", "ff8000", "#ff80001", { 1, 1 }, 1, true } do
      expect(function() mote.color(wrong) end):to_fail("color_test.lua:", "a colour must be")
    end
    expect(function() mote.color { 1, "1", 1 } end):to_fail "component 2 of a colour"
  end)
end)

describe("mote.hsv", function()
  it("goes round the hues, and wraps", function()
    local wheel = { "#ff0000", "#ffff00", "#00ff00", "#00ffff", "#0000ff", "#ff00ff" }
    for sixth = -6, 12 do
      expect(mote.hsv(sixth / 6, 1, 1)):to_be_near(mote.color(wheel[sixth % 6 + 1]))
    end
  end)

  it("takes saturation, value and alpha", function()
    expect(mote.hsv(1 / 12, 0.5, 0.8, 0.25)):to_be_near { 0.8, 0.6, 0.4, 0.25 }
    expect(function() mote.hsv(0 / 0, 1, 1) end):to_fail "hue must be a finite number, not NaN"
  end)
end)

describe("mixing colours", function()
  it("follows the sRGB curve above 1 and below 0, and leaves alpha", function()
    local encoded, linear = { 0.5, 2, -0.02, 0.5 }, { 0.214041, 4.953846, -0.001548, 0.5 }
    expect(mote.srgb_to_linear(encoded)):to_be_near(linear)
    expect(mote.linear_to_srgb(linear)):to_be_near(encoded)
  end)

  it("blends two in linear light", function()
    expect(mote.mix_colors("#ff000000", "#00ff00", 0.5)):to_be_near { 0.735357, 0.735357, 0, 0.5 }
  end)

  it("samples a gradient, and holds its ends", function()
    local stops = { "#000000", { 1, 0, 0 }, "#ffffff" }
    expect(mote.gradient(0.75, stops)):to_be_near { 1, 0.5, 0.5, 1 }
    expect(mote.gradient(-3, stops)):to_equal { 0, 0, 0, 1 }
    expect(mote.gradient(3, stops)):to_equal { 1, 1, 1, 1 }
    expect(function() mote.gradient(0, {}) end):to_fail "a list of colours"
  end)
end)
