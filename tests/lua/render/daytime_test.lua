local above = require "above"
local stage = require "stage"

local expect_light = above.expect_light
local BLACK = "#000000"
local ground = mote.plane(32)

-- White matte ground under an environment, with whatever `more` draws.
local function render(options, fields, more)
  local environment = mote.environment { dusk = false }:set(options)
  return (above.render(function(g)
    g:environment(environment)
    g:material(mote.material { specular = BLACK }:set(fields or {}))
    g:draw(ground)
    if more then more(g) end
  end))
end

describe("an environment", function()
  it("blends night, dusk and day, for scenery and for characters", function()
    local options = {
      sun = { intensity = 0 },
      day = { ambient = "#ff0000", character_ambient = "#00ff00" },
      night = { ambient = "#0000ff", character_ambient = BLACK },
    }
    for _, case in ipairs { { 12, 1 }, { 0, 0 }, { 6, 0.5 }, { 18, 0.5 }, { 36, 1 }, { -2, 0 } } do
      local day = case[2]
      options.time_of_day = case[1]
      expect(mote.environment(options):daylight()):to_be_near(day)
      expect_light(render(options), 0, 0, { day, 0, 1 - day })
      expect_light(render(options, { character = true }), 0, 0, { 0, day, 0 })
    end
    options.time_of_day, options.dusk = 18, { ambient = "#ffff00" }
    expect_light(render(options), 0, 0, { 1, 1, 0 })
  end)

  local function sunlit(hour, sun)
    return {
      time_of_day = hour, sun = sun,
      day = { ambient = BLACK, light = "#ff0000" }, night = { ambient = BLACK, light = "#0000ff" },
    }
  end

  it("moves the sun from +x to -x, and then the moon", function()
    local function toward(hour, sun) return mote.environment(sunlit(hour, sun)):sun_direction() end
    expect(toward(6, {})):to_be_near { 1, 0, 0 }
    expect(toward(12, { tilt = 0.3 })):to_be_near { 0, math.cos(0.3), math.sin(0.3) }
    expect(toward(6, { heading = math.pi / 2 })):to_be_near { 0, 0, -1 }
    expect_light(render(sunlit(8, { tilt = 0 })), 0, 0, { 0.5, 0, 0 })
    expect_light(render(sunlit(0, { tilt = 0, intensity = 0.7 })), 0, 0, { 0, 0, 0.7 })
    expect_light(render(sunlit(18, { direction = { 3, -4, 0 } })), 0, 0, { 0.4, 0, 0.4 })
  end)

  it("changes without a jump, all day", function()
    local environment, last = mote.environment(), nil
    for minute = 0, 24 * 60, 2 do
      local color = environment:set { time_of_day = minute / 60 }:color "horizon"
      expect(color:distance(last or color)):to_be_below(0.08)
      last = color
    end
  end)

  it("casts shadows when asked", function()
    local function roof(g)
      g:translate(0, 8, 0)
      g:draw(mote.box(4, 0.1, 4))
    end
    local lit = { math.sqrt(0.5), 0, 0 }
    local shadowed = sunlit(9, { tilt = 0, shadows = { resolution = 128 } })
    expect_light(render(shadowed, {}, roof), -8, 0, { 0, 0, 0 })
    expect_light(render(shadowed, {}, roof), 8, 0, lit)
    expect_light(render(sunlit(9, { tilt = 0 }), {}, roof), -8, 0, lit)
  end)

  it("lights outlines when asked", function()
    local function outline(rim)
      local image = render(sunlit(12, { direction = { 0, 1, 0 }, rim = rim }), {}, function(g)
        g:draw(mote.sphere(12, 48))
      end)
      return stage.at(image, 11.5, 0.5)[1]
    end
    expect(outline(0)):to_be(0)
    expect(outline(2)):to_be_above(0.4)
  end)

  it("fills the air with fog, in the horizon's colour unless it has its own", function()
    local options = sunlit(12, { intensity = 0 })
    options.day.horizon, options.fog = "#00ff00", { far = 200, least = 0.2, most = 0.6 }
    expect_light(render(options), 0, 0, { 0, 0.4, 0 })
    options.day.fog = "#0000ff"
    expect_light(render(options), 0, 0, { 0, 0, 0.4 })
    options.fog, options.height_fog = false, { density = 0.25, falloff = 2 }
    expect_light(render(options), 0, 0, { 0, 0, 1 - math.exp(-0.5) })
  end)

  it("keeps what a set does not name, and all of it if the set fails", function()
    local environment = mote.environment { sun = { rim = 1 }, fog = { far = 50 } }
    environment:set { sun = { intensity = 2 }, fog = { near = 10 } }
    expect(function() environment:set { fog = { near = 60 }, time_of_day = 3 } end)
      :to_fail("daytime_test.lua:", "a greater far (50)")
    expect(environment:get "fog"):to_equal { near = 10, far = 50, least = 0, most = 1 }
    expect(environment:get "sun".rim):to_be(1)
    expect(environment:get "time_of_day"):to_be(10)
  end)

  it("refuses what makes no sense", function()
    for _, case in ipairs {
      { { time_of_day = 1 / 0 }, "time_of_day must be" },
      { { day = false }, "day must be a table" },
      { { night = { ambiant = BLACK } }, "did you mean 'ambient'" },
      { { sun = { direction = { 0, 0, 0 } } }, "must have a length" },
      { { sun = { shadows = { resolution = 0 } } }, "resolution must be" },
      { { fog = { color = BLACK } }, "from the palettes" },
    } do
      expect(function() mote.environment(case[1]) end):to_fail(case[2])
    end
    stage.refuses(function(g) g:environment {} end, "must be an environment")
    stage.refuses(function(g)
      mote.sky { clouds = 0 }:draw(g)
      g:environment(mote.environment())
    end, "before any sky")
  end)
end)
