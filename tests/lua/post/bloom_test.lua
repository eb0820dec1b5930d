local studio = require "studio"

local develop, moments, red = studio.develop, studio.moments, studio.red

local function bloom(options)
  return function(g) g:bloom(options) end
end

-- A square of `light` on black.
local function spot(left, top, side, light)
  return function(x, y)
    return x >= left and x < left + side and y >= top and y < top + side and light or 0
  end
end

describe("bloom", function()
  it("adds its share of the light above the threshold, to the very edges, at any size", function()
    local light = { 2, 1, 0.5 }
    local gain = 1 + 0.6 * (2 - studio.decode(0.7)) / 2
    for _, size in ipairs { { 1, 1 }, { 37, 21 }, { 3, 130 } } do
      local image = develop(size[1], size[2], function() return light end, bloom())
      expect(image:compare({ 2 * gain, gain, 0.5 * gain, 1 }, 1e-3)):to_be(0)
    end
  end)

  it("leaves what is under the threshold alone", function()
    local image = develop(16, 16, spot(6, 6, 4, 0.9), bloom { threshold = 1 })
    expect({ red(image, 7, 7), red(image, 5, 7) }):to_be_near { 0.9, 0 }
  end)

  it("spreads light evenly about its source, and loses none", function()
    local options = { threshold = 0, strength = 0.5, radius = 0.2 }
    local image = develop(96, 64, spot(46, 30, 4, 10), bloom(options))
    local sum, centre = moments(image)
    expect(sum):to_be_near(1.5 * 16 * 10, 1)
    expect(centre):to_be_near({ 48, 32 }, 0.05)
    for x = 50, 60 do expect(red(image, x + 1, 32)):to_be_between(1e-6, red(image, x, 32)) end
  end)

  it("reaches further with its radius, and as far in a picture of any size", function()
    local function spread(height, radius)
      local side = height // 16
      local corner = (height - side) // 2
      local options = { threshold = 0, strength = 1000, radius = radius }
      local image = develop(height, height, spot(corner, corner, side, 1), bloom(options))
      return select(3, moments(image)) / height
    end
    local usual = spread(96, 0.15)
    expect(spread(96, 0.3) / usual):to_be_between(1.4, 2)
    expect(spread(160, 0.15) / usual):to_be_between(0.85, 1.15)
  end)

  it("spreads neither NaN nor infinity", function()
    for _, bad in ipairs { 0 / 0, -(0 / 0), -math.huge, -5 } do
      expect(develop(32, 32, spot(9, 9, 1, bad), bloom()):compare { 0, 0, 0, 1 }):to_be(0)
    end
    local image = develop(32, 32, spot(9, 9, 1, math.huge), bloom { radius = 0.3 })
    expect(red(image, 9, 9)):to_be(65504)
    expect(red(image, 11, 9)):to_be_between(0.1, 1024)
    expect(red(image, 31, 31)):to_be(0)
  end)

  it("adds no alpha, and does not wrap round a target that repeats", function()
    local _, show = studio.target(64, 32, { wrap = "repeat", filter = "nearest" })
    local function stripe(x) return x < 2 and { 4, 4, 4, 1 } or { 0, 0, 0, 0 } end
    local image = show(stripe, bloom { radius = 0.3 })
    expect(red(image, 3, 16)):to_be_above(0.01)
    expect(select(4, image:pixel(3, 16))):to_be(0)
    expect({ image:pixel(63, 16) }):to_equal { 0, 0, 0, 0 }
  end)

  it("refuses bad options", function()
    studio.refuses(function(g) g:bloom { strenght = 1 } end, "did you mean 'strength'?")
    studio.refuses(function(g) g:bloom { radius = 0 } end, "radius")
    studio.refuses(function(g) g:bloom { threshold = 0 / 0 } end, "threshold")
    studio.refuses(function(g) g:bloom(2) end, "table")
    studio.refuses(function(g) g.bloom {} end, "':'")
  end)
end)
