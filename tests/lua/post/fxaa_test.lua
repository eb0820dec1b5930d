local studio = require "studio"

local function smoothed(paint)
  return studio.develop(32, 32, paint, function(g) g:fxaa() end)
end

-- The share of a texel that is under the line y = 8 + x / 6.
local function coverage(x, y)
  return math.max(0, math.min(y + 1 - (8 + (x + 0.5) / 6), 1))
end

local function jagged(x, y)
  return coverage(x, y) > 0.5 and 1 or 0
end

-- The squared distance from the true coverage, away from the picture's sides.
local function fault(shown)
  local sum = 0
  for x = 4, 27 do
    for y = 0, 31 do sum = sum + (shown(x, y) - coverage(x, y)) ^ 2 end
  end
  return sum
end

describe("FXAA", function()
  it("brings a staircase near to the true coverage, whichever way it faces", function()
    for _, turn in ipairs {
      function(x, y) return x, y end,
      function(x, y) return y, x end,
      function(x, y) return 31 - x, 31 - y end,
      function(x, y) return 31 - y, 31 - x end,
    } do
      local image = smoothed(function(x, y) return jagged(turn(x, y)) end)
      expect(fault(function(x, y) return image:pixel(turn(x, y)) end))
        :to_be_below(0.1 * fault(jagged))
    end
  end)

  it("smooths the outline of a black shape on nothing", function()
    local image = smoothed(function(x, y) return { 0, 0, 0, jagged(x, y) } end)
    expect(fault(function(x, y) return select(4, image:pixel(x, y)) end))
      :to_be_below(0.1 * fault(jagged))
  end)

  it("treats very bright light as white, and NaN as black", function()
    local image = smoothed(function(x, y) return jagged(x, y) == 1 and 500 or 0 / 0 end)
    expect(fault(function(x, y) return math.min(image:pixel(x, y), 1) end))
      :to_be_below(0.1 * fault(jagged))
  end)

  it("leaves straight edges and gentle slopes alone", function()
    for _, paint in ipairs {
      function(x) return x < 13 and 1 or 0 end,
      function(x, y) return 0.3 + (x + y) / 200 end,
    } do
      expect(smoothed(paint):compare(studio.develop(32, 32, paint, function() end), 1e-4)):to_be(0)
    end
  end)
end)
