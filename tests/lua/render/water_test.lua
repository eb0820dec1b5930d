local above = require "above"
local stage = require "stage"

local expect_light = above.expect_light
local CLEAR = { 0, 0, 0, 0 }
local bed, blue = mote.plane(400), mote.material { albedo = "#0000ff", unlit = true }

-- Opaque, white and flat, but for the options.
local function still(options)
  return mote.water {
    shallow = "#ffffff", deep = "#ffffff", ripples = 0, fresnel = 0, shore = 0, foam = 0,
  }:set(options)
end

-- Over a blue bed.
local function render(water, depth, prepare)
  return (above.render(function(g)
    if prepare then prepare(g) end
    water:draw(g)
    g:material(blue)
    g:translate(0, -depth, 0)
    g:draw(bed)
  end))
end

local function look_from(g, angle)
  g:camera { position = { 0, 100 * math.cos(angle), 100 * math.sin(angle) }, ortho = 1 }
end

describe("water", function()
  it("goes from its shallow colour to its deep one, by depth and not by the view", function()
    local water = still { shallow = "#ff000080", deep = "#00ff00", depth = 2 }
    for _, depth in ipairs { 0.5, 2, 9 } do
      local left = math.exp(-depth / 2)
      local hidden = 1 - left * 127 / 255
      local light = { left * hidden, (1 - left) * hidden, 1 - hidden }
      expect_light(render(water, depth), 0, 0, light)
      expect_light(render(water, depth, function(g) look_from(g, 1) end), 0, 0, light)
    end
  end)

  it("has a level and a size", function()
    local image = render(still { level = -3, size = { 8, 20 } }, 4)
    expect(stage.extent(image)):to_equal { -4, -10, 4, 10 }
    expect(stage.extent(render(still { level = -5 }, 4))):to_be(nil)
  end)

  it("fades in from the shore, and foams there", function()
    expect_light(render(still { shore = 2 }, 1), 0, 0, { 0.5, 0.5, 1 })
    local foamy = still { shallow = "#000000", deep = "#000000", foam = 1 }
    expect(stage.at(render(foamy, 0.2), 0, 0)):to_be_above(0.7)
    expect_light(render(foamy, 1.1), 0, 0, { 0, 0, 0 })
  end)

  it("fades from each of 25 frames into the next, and loops", function()
    local colors = {}
    for i = 1, 25 do colors[i] = "#000000" end
    colors[1], colors[2], colors[25] = "#ff0000", "#00ff00", "#0000ff"
    local water = still { frames = above.layers(colors) }
    for _, case in ipairs {
      { 0, { 1, 0, 0 } }, { 0.25, { 0.75, 0.25, 0 } }, { 1, { 0, 1, 0 } },
      { 24.5, { 0.5, 0, 0.5 } }, { 50.5, { 0.5, 0.5, 0 } },
    } do
      expect_light(render(water:set { fps = 60 * case[1] }, 1), 0, 0, case[2]) -- at 1/60 s
    end
  end)

  it("repeats its frames across the world", function()
    local frames = mote.texture {
      size = { 2, 1 }, layers = 1, pixels = { "#ff0000", "#00ff00" }, filter = "nearest",
    }
    local image = render(still { frames = frames, frame_size = 8 }, 1)
    expect_light(image, 10, 0, { 1, 0, 0 })
    expect_light(image, -10, 0, { 0, 1, 0 })
  end)

  it("mirrors the sky more as the view flattens, as Fresnel has it", function()
    local red_sky = mote.environment {
      time_of_day = 0, night = { zenith = "#ff0000", horizon = "#ff0000", light = "#000000" },
    }
    for _, fresnel in ipairs { 0, 1 } do
      for _, angle in ipairs { 0.2, 1.2, 1.45 } do
        local share = fresnel * (0.02 + 0.98 * (1 - math.cos(angle)) ^ 5)
        local water = still { shallow = CLEAR, deep = CLEAR, fresnel = fresnel }
        expect_light(render(water, 1, function(g)
          g:environment(red_sky)
          look_from(g, angle)
        end), 0, 0, { share, 0, 1 - share })
      end
    end
  end)

  local function shine(direction)
    return function(g) g:light { direction = direction } end
  end
  local GLASSY = { shallow = CLEAR, deep = CLEAR, specular = "#ffffff", roughness = 0.4 }

  it("has its whole highlight, however clear it is", function()
    local highlight = 0.04 / (4 * 0.4 ^ 4) -- of GGX, head on
    local water = still(GLASSY)
    expect_light(render(water, 1, shine { 0, -1, 0 }), 0, 0, { highlight, highlight, 1 })
    water:set { specular = "#000000" }
    expect_light(render(water, 1, shine { 0, -1, 0 }), 0, 0, { 0, 0, 1 })
  end)

  it("leans as its normal maps say", function()
    local water = still { specular = "#000000", ripples = 1 }
    local function lit(normal, direction)
      water:set { normal_frames = above.layers({ normal }, "rgba16f") }
      return render(water, 1, function(g)
        g:ambient "#000000"
        g:light { direction = direction }
      end)
    end
    expect_light(lit({ 0.8, 0.5, 0.9, 1 }, { -1, 0, 0 }), 0, 0, { 0.6, 0.6, 0.6 })
    expect_light(lit({ 0.5, 0.8, 0.9, 1 }, { 0, 0, 1 }), 0, 0, { 0.6, 0.6, 0.6 })
  end)

  it("has waves of its own, which move and come round again", function()
    local water = still(GLASSY):set { ripples = 2, frame_size = 100 }
    local function frame(number)
      return render(water:set { fps = 60 * number }, 1, shine { 0.3, -1, 0 })
    end
    local first = frame(0)
    expect(first):to_cover(0.5, 1):to_match_image(frame(25)).never:to_match_image(frame(5))
  end)

  it("comes before other transparent things, wherever its centre is", function()
    local spark = stage.set { position = { { 0, 11, 0 } }, color = "#ff0000" }
    expect_light(render(still {}, 1, function(g)
      g:push()
      g:translate(0, -10, 0)
      g:sprites(spark, { size = 8 })
      g:pop()
    end), 0, 0, { 1, 0, 0 })
  end)

  it("refuses what makes no sense", function()
    local water = still {}
    expect(function() water:set { depth = 0 } end):to_fail("water_test.lua:", "depth must be")
    expect(function() water:set { deep = { 0 / 0, 0, 0 } } end):to_fail "of deep"
    expect(function() water:set { frames = stage.quarters() } end):to_fail "must be an array"
    expect(function() water:set { normal_frames = above.layers { "#8080ff" } } end):to_fail "linear"
    expect(function() water:draw() end):to_fail "g must be"
    expect(water:get "depth"):to_be(2)
    water:release()
    expect(function() water:get "depth" end):to_fail "the water was released"
  end)
end)
