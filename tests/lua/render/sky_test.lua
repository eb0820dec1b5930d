local stage = require "stage"

local function look(sky, options, direction, fov)
  local environment = mote.environment(options)
  return (stage.render(function(g)
    local eye = mote.vec3(500, 0, 0)
    g:camera { position = eye, target = eye + direction, fov = fov or 0.1 }
    g:environment(environment)
    g:translate(0, 0, 1e5)
    g:fill "#ff00ff80"
    sky:draw(g)
  end))
end

local function plain(color)
  return mote.texture { size = { 1, 1 }, pixels = { color } }
end

describe("a sky of textures", function()
  local sky = mote.sky { day = stage.quarters(), night = plain "#0000ff" }
  local NOON = { time_of_day = 12 }

  it("wraps a panorama round the camera, under any transform and fill", function()
    stage.expect_color(look(sky, NOON, { -1, 1, 0 }), 0, 0, { 1, 0, 0 })
    stage.expect_color(look(sky, NOON, { 1, 1, 0 }), 0, 0, { 0, 1, 0 })
    stage.expect_color(look(sky, NOON, { 1, -1, 0 }), 0, 0, { 1, 1, 1 })
    -- A quarter turn counter-clockwise brings what was at +x to -z.
    sky:set { rotation = math.pi / 2 }
    stage.expect_color(look(sky, NOON, { -0.2, 1, -1 }), 0, 0, { 0, 1, 0 })
    sky:set { rotation = 0 }
  end)

  it("blends day into night", function()
    local half = stage.encode(0.5)
    stage.expect_color(look(sky, { time_of_day = 18 }, { -1, 1, 0 }), 0, 0, { half, 0, half })
    stage.expect_color(look(sky, { time_of_day = 23 }, { -1, 1, 0 }), 0, 0, { 0, 0, 1 })
  end)

  it("is behind what is furthest", function()
    local image = stage.render(function(g)
      g:camera { position = { 0, 0, 0 }, target = { 0, 0, -1 } }
      sky:draw(g)
      g:material(mote.material { unlit = true, albedo = "#ffff00" })
      g:translate(0, 0, -90000)
      g:draw(stage.square(20000))
    end)
    stage.expect_color(image, 0, 0, { 1, 1, 0 })
    stage.expect_color(image, 10, 10, { 0, 1, 0 })
  end)
end)

describe("a painted sky", function()
  local DARK = { zenith = "#000000", horizon = "#000000", light = "#000000", cloud = "#ffffff" }
  local sky = mote.sky()
  before_each(function() sky:set { clouds = 0, stars = 0, sun_size = 0.06 } end)

  it("runs from the horizon's colour to the zenith's", function()
    local options = { day = { zenith = "#0000ff", horizon = "#ff0000", light = "#000000" } }
    stage.expect_color(look(sky, options, { 0, 1, -0.01 }), 0, 0, { 0, 0, 1 })
    stage.expect_color(look(sky, options, { 0, -0.1, -1 }), 0, 0, { 1, 0, 0 })
  end)

  it("has the sun where the light comes from, and the moon opposite", function()
    local options = { time_of_day = 9, sun = { tilt = 0 } }
    local image = look(sky, options, { 1, 1, 0 }, 0.2)
    stage.expect_color(image, 3, 0, { 1, 1, 1 })
    expect(stage.at(image, 7, 0)[1]):to_be_below(0.8)
    options.time_of_day, options.night = 21, DARK
    expect(stage.at(look(sky, options, { 1, 1, 0 }), 0, 0)):to_be_above(0.95)
    expect(stage.at(look(sky:set { sun_size = 0 }, options, { 1, 1, 0 }), 0, 0)):to_be_below(0.3)
  end)

  it("has stars by night only", function()
    local function stars(hour)
      return look(sky, { time_of_day = hour, day = DARK, night = DARK }, { 0, 1, -1 }, 0.2)
    end
    expect(stars(0)):to_cover(0, 0)
    sky:set { stars = 1 }
    expect(stars(0)):to_cover(0.005, 0.2, "#000000")
    expect(stars(12)):to_cover(0, 0)
  end)

  it("has as much cloud as it is asked for, which drifts", function()
    local function clouds(options)
      return look(sky:set(options), { day = DARK }, { 0, 1, -1 }, 1)
    end
    expect(clouds { clouds = 0 }):to_cover(0, 0, "#000000")
    expect(clouds { clouds = 1 }):to_cover(0.95, 1, "#000000")
    expect(clouds { clouds = 0.4, wind = { 0, 0 } }):to_cover(0.1, 0.8, "#000000")
      .never:to_match_image(clouds { wind = { 30, 0 } })
  end)

  it("stands in for a texture that is missing", function()
    local half = mote.sky { day = plain "#00ff00", clouds = 0, stars = 0 }
    local midnight = { time_of_day = 0, night = { zenith = "#ff0000", horizon = "#ff0000" } }
    stage.expect_color(look(half, midnight, { 0, 1, -1 }), 0, 0, { 1, 0, 0 })
    stage.expect_color(look(half, { time_of_day = 12 }, { 0, 1, -1 }), 0, 0, { 0, 1, 0 })
  end)

  it("refuses what makes no sense", function()
    expect(function() sky:set { clouds = 2 } end):to_fail("sky_test.lua:", "clouds must be")
    expect(function() sky:set { day = "day.png" } end):to_fail "day must be a texture"
    expect(function() sky:get "cloud" end):to_fail "did you mean 'clouds'"
  end)
end)
