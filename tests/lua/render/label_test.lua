-- g:label

local stage = require "stage"

local render, refuses, expect_color = stage.render, stage.refuses, stage.expect_color

local quarters = stage.quarters()

local function picture(options)
  return (render(function(g) g:label(options) end))
end

local function extent(options)
  return stage.extent(picture(options))
end

describe("a label", function()
  it("is at its anchor, moved by its offset and pivot", function()
    expect(extent { size = { 6, 2 }, position = { 4, 5, 0 } }):to_equal { 1, 4, 7, 6 }
    expect(extent { size = 2, offset = { 3, 7 } }):to_equal { 2, -8, 4, -6 }
    expect(extent { size = { 6, 2 }, pivot = { 0, 1 } }):to_equal { 0, 0, 6, 2 }
  end)

  it("is the same size at any distance, through the frame's last camera", function()
    for _, depth_test in ipairs { false, true } do
      for _, distance in ipairs { 2, 5000 } do
        expect(stage.extent((render(function(g)
          local position = { 0, distance / 4, -distance / 2 }
          g:label { size = { 6, 2 }, position = position, depth_test = depth_test }
          g:camera { position = { distance, 0, 0 }, fov = math.pi / 2 }
        end)))):to_equal { 5, 3, 11, 5 }
      end
    end
  end)

  it("is not drawn behind the camera", function()
    expect(stage.extent((render(function(g)
      g:camera { position = { 0, 0, 10 } }
      g:label { size = 8, position = { 0, 0, 20 } }
    end)))):to_be(nil)
  end)

  it("has its anchor under the transform, and leaves g as it was", function()
    for _, on_screen in ipairs { false, true } do
      expect(stage.extent((render(function(g)
        g:screen(on_screen)
        g:rotate(math.pi / 2)
        g:scale(3)
        local before = g:get_transform()
        g:label { size = { 6, 2 }, position = { 2, 0, 0 }, depth_test = on_screen }
        expect({ g:get_transform(), g:is_screen() }):to_equal { before, on_screen }
      end)))):to_equal { -3, 5, 3, 7 }
    end
  end)

  it("shows an image upright, or a region of it, tinted", function()
    local image = picture { image = quarters, size = 8 }
    expect_color(image, -2, 2, { 1, 0, 0 })
    expect_color(image, 2, 2, { 0, 1, 0 })
    expect_color(image, -2, -2, { 0, 0, 1 })
    image = picture { image = quarters, size = 8, region = { 0, 0.5, 1, 1 }, color = "#ff8080" }
    expect_color(image, -2, 1, { 0, 0, 0.5 })
    expect_color(image, 2, 1, { 1, 0.5, 0.5 })
    expect(stage.extent(image)):to_equal { 0, -2, 4, 2 }
    render(function(g) expect({ g:label { image = quarters } }):to_equal { 2, 2 } end)
  end)

  it("shows text as g:text does", function()
    local image = picture { text = "Ab\nc", size = 12, position = { 2, 1, 0 }, color = "#ff8000" }
    expect(image):to_cover(0.05, 0.5):to_match_image(render(function(g)
      g:screen()
      g:fill "#ff8000"
      g:text("Ab\nc", 18, 15, { size = 12, align = "center", anchor = "middle" })
    end), { outliers = 0 })
  end)

  it("outlines text", function()
    local options = { text = "I", size = 40, color = "#0000ff" }
    expect_color(picture(options), 3, 0, { 0, 0, 0 })
    options.outline_color = "#00ff00"
    expect_color(picture(options), 3, 0, { 0, 1, 0 })
    expect_color(picture(options), 0, 0, { 0, 0, 1 })
  end)

  it("goes by its order, then by call, and under the screen", function()
    local image = render(function(g)
      g:screen()
      g:fill "#ffff00"
      g:rect(15, 15, 2, 2)
      g:label { size = 6, color = "#ff0000", order = 100000, position = { 0, 0, -50 } }
      g:label { size = 14, color = "#00ff00" }
      g:label { size = 10, color = "#0000ff", position = { 0, 0, -9 } }
      g:label { size = 18, color = "#ffffff", order = -1 }
    end)
    for i, color in ipairs { { 1, 1, 0 }, { 1, 0, 0 }, { 0, 0, 1 }, { 0, 1, 0 }, { 1, 1, 1 } } do
      expect_color(image, 2 * i - 2, 0, color)
    end
  end)

  it("is over the scene and its post effects, unless it tests depth", function()
    local wall = mote.material { unlit = true, albedo = "#000000" }
    for depth_test, expected in pairs { [false] = { 1, 1 }, [true] = { 0, stage.encode(0.5) } } do
      local image = render(function(g)
        g:label { size = 16, position = { 0, 0, -1 }, depth_test = depth_test }
        g:material(wall)
        g:draw(stage.square(8))
        g:exposure(-1)
      end)
      expect({ stage.at(image, 0, 0)[1], stage.at(image, 6, 0)[1] }):to_be_near(expected, 0.01)
    end
  end)

  it("keeps its size in pixels on a finer target", function()
    local target = mote.target { size = { 32, 32 }, pixel_scale = 2 }
    target:draw(function(g) g:label { size = { 4, 2 }, offset = { 3, 0 } } end)
    expect(stage.extent(target:texture():read())):to_equal { 2, -2, 10, 2 }
  end)

  it("batches with those of its style", function()
    mote.font():layout "0123456789" -- each new glyph makes a new atlas
    local _, stats = render(function(g)
      for i = 1, 50 do
        g:label { text = i, outline_color = "#000000", position = { i, 0, 0 }, size = i, order = 1 }
        g:label { image = quarters, region = { 0, 0, i / 50, 1 }, color = { i / 50, 0, 0 } }
      end
    end)
    expect(stats.draw_calls):to_equal(2)
  end)

  it("refuses what is wrong", function()
    local function label(options) return function(g) g:label(options) end end
    refuses(label {}, "needs text")
    refuses(label { txt = "a" }, "text")
    refuses(label { text = "a", image = quarters }, "not both")
    refuses(label { text = "a", size = { 1, 2 } }, "the size of a text")
    refuses(label { text = "a", region = { 0, 0, 1, 1 } }, "region")
    refuses(label { image = quarters, outline_color = "#000000" }, "outline_color")
    refuses(label { size = -1 }, "size")
    refuses(label { size = 1, order = 0.5 }, "order")
    refuses(label { size = 1, position = { 0, 0 / 0, 0 } }, "position", "NaN")
  end)
end)
