-- mote.trail. The blade is mostly upright, from y = -4 to 4, and moves to the right.

local stage = require "stage"

local refuses, expect_color, grey = stage.refuses, stage.expect_color, stage.grey

local function sweep(options, xs, dt)
  local trail = mote.trail(options)
  for _, x in ipairs(xs) do trail:update(dt or 1, { x, -4, 0 }, { x, 4, 0 }) end
  return trail
end

local function picture(trail)
  return stage.render(function(g) trail:draw(g) end)
end

local function spans(trail)
  return select(2, picture(trail)).instances
end

-- Barry and Goldman's pyramid, for the centripetal spline between the middle two points.
local function catmull_rom(points, share)
  local knots = { 0 }
  for i = 2, 4 do knots[i] = knots[i - 1] + math.sqrt(points[i]:distance(points[i - 1])) end
  local t = knots[2] + share * (knots[3] - knots[2])
  local function between(from, to, i, j)
    return from:mix(to, (t - knots[i]) / (knots[j] - knots[i]))
  end
  local a = {}
  for i = 1, 3 do a[i] = between(points[i], points[i + 1], i, i + 1) end
  return between(between(a[1], a[2], 1, 3), between(a[2], a[3], 2, 4), 2, 3)
end

describe("a trail", function()
  it("covers what its two points swept, in one draw", function()
    local image, stats = picture(sweep({ duration = 10, fade = 0 }, { -10, -5, 0, 5 }))
    expect(stage.extent(image)):to_equal { -10, -4, 5, 4 }
    expect({ stats.draw_calls, stats.instances }):to_equal { 1, 3 }
    for x = -10, 4 do expect_color(image, x, 0, { 1, 1, 1 }) end
  end)

  it("fades over its duration, to a power", function()
    for _, fade in ipairs { 1, 2 } do
      local image = picture(sweep({ duration = 2, fade = fade }, { -14, -6, 2, 10 }))
      for _, x in ipairs { -8, -4, 1, 8 } do
        expect_color(image, x, 0, grey(math.max(1 - (9.5 - x) / 16, 0) ^ fade))
      end
    end
  end)

  it("is gone when its duration has passed, moving or not", function()
    local trail = sweep({ duration = 2, fade = 0 }, { -8, 0, 8, 8 })
    expect(stage.extent((picture(trail)))):to_equal { 0, -4, 8, 4 }
    trail:update(1)
    expect(spans(trail)):to_equal(0)
  end)

  it("sweeps on from where it rested", function()
    local trail = sweep({ duration = 2 }, { -8, 0, 0, 0, 0, 0, 8 })
    local image = picture(trail)
    expect(stage.extent(image)):to_equal { 0, -4, 8, 4 }
    expect_color(image, 0, 0, grey(1 - 7.5 / 16))
  end)

  it("samples by distance, and still reaches the points", function()
    local xs = {}
    for x = -12, 9 do table.insert(xs, x) end
    local trail = sweep({ duration = 100, spacing = 4, fade = 0 }, xs)
    expect(spans(trail)):to_equal(6)
    expect(stage.extent((picture(trail)))):to_equal { -12, -4, 9, 4 }
    expect(spans(sweep({ duration = 100, spacing = 0 }, xs))):to_equal(21)
  end)

  it("follows a Catmull-Rom spline through its samples", function()
    local vec3 = mote.vec3
    local tips = { vec3(-15, -14, 0), vec3(-12, 6, 0), vec3(12, 4, 0), vec3(13, -6, 0) }
    local trail = mote.trail { duration = 100, fade = 0, segments = 16 }
    for _, tip in ipairs(tips) do trail:update(1, { tip.x, -15, 0 }, tip) end
    local smooth, straight = picture(trail), picture(trail:set { segments = 1 })
    for _, share in ipairs { 0.3, 0.5, 0.7 } do
      local edge = catmull_rom(tips, share)
      expect_color(smooth, edge.x, edge.y - 0.8, { 1, 1, 1 })
      expect_color(smooth, edge.x, edge.y + 0.8, { 0, 0, 0 })
      expect_color(straight, edge.x, edge.y - 0.8, { 0, 0, 0 })
    end
  end)

  it("has colours from new to old, times the fill", function()
    local trail = sweep({ duration = 2, fade = 0, color = { "#ff0000", "#00ff00", "#0000ff" } },
      { -8, 0, 8 })
    expect_color(picture(trail), 3, 0, { 1 - 4.5 / 8, 4.5 / 8, 0 })
    expect_color(picture(trail), -7, 0, { 0, 1.5 / 8, 6.5 / 8 })
    trail:set { color = "#ff8000" }
    expect_color(stage.render(function(g)
      g:fill "#00ffff"
      trail:draw(g)
    end), 0, 0, { 0, 0.5, 0 })
  end)

  it("shows a texture, with its top left at the tip", function()
    local options = { duration = 2, fade = 0, texture = stage.quarters() }
    local image = picture(sweep(options, { -8, 0, 8 }))
    expect_color(image, 4, 2, { 1, 0, 0 })
    expect_color(image, -4, 2, { 0, 1, 0 })
    expect_color(image, 4, -2, { 0, 0, 1 })
  end)

  it("adds, unless it is asked to blend", function()
    local trail = sweep({ duration = 9, fade = 0, color = "#ff0000" }, { -8, 8 })
    local function over_blue(g)
      g:background "#0000ff"
      g:translate(0, 8, 0)
      trail:draw(g)
    end
    expect_color(stage.render(over_blue), 0, 8, { 1, 0, 1 })
    trail:set { blend = "alpha" }
    expect_color(stage.render(over_blue), 0, 8, { 1, 0, 0 })
  end)

  it("starts a new ribbon after an update with no points", function()
    local trail = sweep({ duration = 100, fade = 0 }, { -12, -8 })
    trail:update(1)
    for x = 8, 12, 4 do trail:update(1, { x, -4, 0 }, { x, 4, 0 }) end
    local image = picture(trail)
    for x = -12, 11 do expect_color(image, x, 0, grey((x < -8 or x >= 8) and 1 or 0)) end
    trail:clear()
    expect(spans(trail)):to_equal(0)
  end)

  it("keeps the newest samples when it is full", function()
    local trail = sweep({ duration = 100, fade = 0, capacity = 4 }, { -12, -9, -6, -3, 0, 3, 6 })
    expect(stage.extent((picture(trail)))):to_equal { -3, -4, 6, 4 }
  end)

  it("fades as finely after a year", function()
    local trail = mote.trail { duration = 0.02 }
    trail:update(3e7)
    for x = -8, 8, 8 do trail:update(0.01, { x, -4, 0 }, { x, 4, 0 }) end
    expect_color(picture(trail), 0, 0, grey(8.5 / 16))
  end)

  it("refuses what is wrong", function()
    local trail = mote.trail()
    refuses(function() mote.trail { duraton = 1 } end, "duration")
    refuses(function() trail:set { duration = 0 } end, "duration", "above 0")
    refuses(function() trail:set { blend = "ad" } end, "add")
    refuses(function() trail:set { segments = 1e9 } end, "segments")
    refuses(function() trail:update(-1) end, "dt")
    refuses(function() trail:update(1, { 0, 0, 0 }) end, "the tip")
    refuses(function() trail:update(1, { 0, 0 / 0, 0 }, { 0, 0, 0 }) end, "the base", "NaN")
    trail:release()
    refuses(function(g) trail:draw(g) end, "released")
  end)
end)
