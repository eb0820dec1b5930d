local sheet = require "sheet"

local function expect_ink(draw, wanted_box, wanted_area, tolerance)
  local box, area = sheet.ink((sheet.screen(draw)))
  if wanted_box then expect(box):to_equal(wanted_box) end
  expect(area):to_be_near(wanted_area, tolerance or 0.01 * wanted_area)
end

describe("2D shapes", function()
  it("fills exactly the pixels of a rectangle, from either corner", function()
    expect_ink(function(g) g:rect(5, 10, 30, 20) end, { 5, 10, 35, 30 }, 600, 0.01)
    expect_ink(function(g) g:rect(35, 30, -30, -20) end, { 5, 10, 35, 30 }, 600, 0.01)
    expect_ink(function(g) g:rect(5, 10, 0, 20) end, nil, 0, 0)
  end)

  it("rounds and outlines one", function()
    local rounded = 600 - (4 - math.pi) * 64
    expect_ink(function(g) g:rect(5, 10, 30, 20, { radius = 8 }) end, { 5, 10, 35, 30 }, rounded)
    expect_ink(function(g) g:rect(5, 10, 30, 20, { outline = 2 }) end, nil, 600 - 26 * 16)
  end)

  it("draws discs and rings", function()
    expect_ink(function(g) g:circle(30, 25, 20) end, { 10, 5, 50, 45 }, math.pi * 400)
    expect_ink(function(g) g:circle(30, 25, 20, { outline = 3 }) end, nil, math.pi * (400 - 289))
  end)

  it("draws lines with each cap", function()
    for cap, ends in pairs { butt = 0, square = 36, round = math.pi * 9 } do
      expect_ink(function(g) g:line(10, 10, 40, 50, { width = 6, cap = cap }) end, nil, 300 + ends)
    end
    expect(sheet.screen(function(g) g:line(10, 10, 40, 50, { width = 6 }) end))
      :to_have_pixel(37, 46, "#ffffff"):to_have_pixel(37, 14, "#000000")
  end)

  it("fades a hairline in place of breaking it", function()
    expect_ink(function(g) g:line(10, 10, 40, 50, { width = 0.25, cap = "butt" }) end, nil, 12.5, 1)
  end)

  it("follows the transform, the pixel scale, and the world's axes", function()
    expect_ink(function(g)
      g:translate(8, 4)
      g:scale(10, 2)
      g:rect(0, 0, 3, 5)
    end, { 8, 4, 38, 14 }, 300)
    local function rect(g) g:rect(2, 4, 10, 5) end
    expect(sheet.ink((sheet.screen(rect, 2)))):to_equal { 4, 8, 24, 18 }
    expect(sheet.ink((sheet.world(rect)))):to_equal { 34, 23, 44, 28 }
  end)

  it("makes one draw of a run of them, in order", function()
    local image, batches = sheet.screen(function(g)
      g:rect(0, 0, 64, 64)
      g:fill "#ff0000"
      g:circle(32, 32, 20)
      g:fill "#0000ff"
      g:line(0, 32, 64, 32, { width = 4 })
    end)
    expect(image):to_have_pixel(32, 20, "#ff0000"):to_have_pixel(32, 32, "#0000ff")
    expect(#batches):to_equal(1)
  end)

  it("names what is wrong", function()
    local function refuses(wanted, draw)
      expect(function() sheet.screen(draw) end):to_fail("shapes_test.lua", wanted)
    end
    refuses("the height must be", function(g) g:rect(0, 0, 1) end)
    refuses("the width must be", function(g) g:rect(0, 0, 1e300, 1) end)
    refuses("the radius must be", function(g) g:circle(0, 0, -1) end)
    refuses("y2 must be", function(g) g:line(0, 0, 1, 0 / 0) end)
    refuses("did you mean 'width'", function(g) g:line(0, 0, 1, 1, { with = 2 }) end)
    refuses("call methods with ':'", function(g) g.rect(0, 0, 1, 1) end)
    refuses("must be a texture", function(g) g:image("a.png", 0, 0) end)
  end)
end)

describe("g:image", function()
  local pixels = { "#ff0000", "#00ff00", "#0000ff", "#ffffff" }
  local texture = mote.texture { size = { 2, 2 }, pixels = pixels, filter = "nearest" }

  it("is upright on screen and in the world", function()
    for _, image in ipairs {
      sheet.screen(function(g) g:image(texture, 16, 16, 32) end),
      (sheet.world(function(g) g:image(texture, -16, -16, 32, 32) end)),
    } do
      expect(image):to_have_pixel(16, 16, "#ff0000"):to_have_pixel(47, 16, "#00ff00")
      expect(image):to_have_pixel(16, 47, "#0000ff"):to_have_pixel(48, 48, "#000000")
    end
  end)

  it("is a pixel for each texel by default", function()
    expect(sheet.screen(function(g) g:image(texture, 5, 5) end))
      :to_have_pixel(6, 6, "#ffffff"):to_cover(4 / 4096, 4 / 4096)
  end)

  it("shows a region, mirrored, times the fill", function()
    local image = sheet.screen(function(g)
      g:fill "#ffff00"
      g:image(texture, 0, 0, 20, { region = { 1, 0.5, 0, 1 } })
    end)
    expect(image):to_have_pixel(5, 9, "#ffff00"):to_cover(100 / 4096, 100 / 4096, "#000000")
  end)
end)
