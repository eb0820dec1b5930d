-- The state of `g`: transforms, fills, cameras, the screen layer, and the list of commands.

local stage = require "stage"

local render, refuses, expect_color = stage.render, stage.refuses, stage.expect_color

local flat, square = mote.material { unlit = true }, stage.square(4)

local function extent_after(place)
  return stage.extent((render(function(g)
    g:material(flat)
    place(g)
    g:draw(square)
  end)))
end

describe("g", function()
  it("shows an unlit colour and the background exactly as written", function()
    for _, color in ipairs { "#010203", "#336699", "#fefdfc" } do
      local image = render(function(g)
        g:background(color)
        g:material(flat)
        g:fill "#80c0f0"
        g:draw(square)
      end)
      expect(image):to_have_pixel(0, 0, color, 0.001):to_have_pixel(16, 16, "#80c0f0", 0.001)
    end
  end)

  it("multiplies fill and albedo in linear light", function()
    local image = render(function(g)
      g:material(mote.material { unlit = true, albedo = { 0.5, 0.5, 0.5 } })
      g:fill(0.8, 0.8, 0.8)
      g:draw(square)
    end)
    expect_color(image, 0, 0, stage.grey(stage.decode(0.5) * stage.decode(0.8)))
  end)

  it("applies the last transform first", function()
    expect(extent_after(function(g) g:translate(5, 3, 0) end)):to_equal { 3, 1, 7, 5 }
    expect(extent_after(function(g) g:scale(2, 3, 1) end)):to_equal { -4, -6, 4, 6 }
    for _, turn in ipairs {
      { math.pi / 2, 0, 0, 3 },
      { math.pi / 2 },
      { { 0, 0, math.sqrt(0.5), math.sqrt(0.5) } },
    } do
      expect(extent_after(function(g)
        g:rotate(table.unpack(turn))
        g:scale(2)
        g:translate { 4, 0, 0 }
      end)):to_equal { -4, 4, 4, 12 }
    end
    local matrix = { 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1 }
    expect(extent_after(function(g) g:transform(matrix) end)):to_equal { 1, -2, 9, 2 }
  end)

  it("restores the transform, fill and material with pop", function()
    local image = render(function(g)
      g:material(flat)
      g:fill "#ff0000"
      g:push()
      g:translate(9, 0, 0)
      g:fill "#00ff00"
      g:material(mote.material { albedo = "#000000" })
      g:pop()
      g:draw(square)
    end)
    expect(stage.extent(image)):to_equal { -2, -2, 2, 2 }
    expect_color(image, 0, 0, { 1, 0, 0 })
  end)

  it("starts each frame clean", function()
    local run = mote.run(function(mote)
      function mote.draw(g)
        if mote.frame() == 1 then
          g:background "#ff0000"
          g:push()
          g:translate(100, 0, 0)
          g:fill "#00ff00"
          g:screen()
        end
        g:draw(square)
      end
    end, { size = { 16, 16 } })
    expect(run:step(2):screenshot()):to_have_pixel(0, 0, "#000000"):to_have_pixel(8, 8, "#ffffff")
  end)

  it("takes a material as it was when each draw was recorded", function()
    local paint = flat:copy { albedo = "#ff0000" }
    local image = render(function(g)
      g:material(paint)
      g:draw(square)
      paint:set { albedo = "#00ff00" }
      g:translate(8, 0, 0)
      g:draw(square)
      paint:set { albedo = "#0000ff" }
    end)
    expect_color(image, 0, 0, { 1, 0, 0 })
    expect_color(image, 8, 0, { 0, 1, 0 })
  end)

  it("draws what was released after it was recorded", function()
    local image = render(function(g)
      local shape, paint = stage.square(4), flat:copy { albedo = "#00ff00" }
      g:material(paint)
      g:draw(shape)
      shape:release()
      paint:release()
      collectgarbage()
    end)
    expect_color(image, 0, 0, { 0, 1, 0 })
  end)

  it("draws the screen in pixels, in order, over the scene", function()
    local image = render(function(g)
      g:translate(0, 0, 99)
      g:draw(stage.square(64))
      g:screen()
      for i, color in ipairs { "#ff0000", "#00ff00", "#ff0000" } do
        g:push()
        g:translate(2 * i, 6, -i)
        g:fill(color)
        g:draw(square)
        g:pop()
      end
    end)
    for x, color in pairs { [1] = "#ff0000", [3] = "#00ff00", [5] = "#ff0000", [8] = "#ffffff" } do
      expect(image):to_have_pixel(x, 5, color)
    end
  end)

  it("puts what is biased on top on the screen, and goes back to the world", function()
    local image = render(function(g)
      g:screen()
      g:translate(16, 16)
      g:material(flat:copy { bias = 1 })
      g:draw(square)
      g:material(flat)
      g:fill "#ff0000"
      g:draw(stage.square(8))
      g:screen(false)
      g:fill "#00ff00"
      g:draw(stage.square(12))
    end)
    expect_color(image, 0, 0, { 1, 1, 1 })
    expect_color(image, 3, 0, { 1, 0, 0 })
    expect_color(image, 5, 0, { 0, 1, 0 })
  end)

  it("smooths edges with several samples", function()
    local function draw(g)
      g:material(flat)
      g:translate(0.5, 0, 0)
      g:draw(square)
    end
    expect_color(render(draw, { samples = 4 }), 2, 0, stage.grey(0.5), 0.02)
  end)

  it("lists what it has recorded", function()
    local set, commands = stage.set { position = { { 0, 0, 0 } } }, nil
    render(function(g)
      g:light { position = { 1, 2, 3 } }
      g:translate(4, 5, 6)
      g:fill "#ff0000"
      g:draw(square, 7)
      g:material(flat)
      g:particles(set, square)
      g:screen()
      g:sprites(set, { size = 3 })
      commands = g:commands()
    end)
    local kinds = {}
    for i, command in ipairs(commands) do kinds[i] = command.kind end
    expect(kinds)
      :to_equal { "background", "camera", "ambient", "light", "draw", "particles", "sprites" }
    local light, mesh, particles, sprites = table.unpack(commands, 4)
    expect(light.position):to_equal { 1, 2, 3 }
    expect({ table.unpack(mesh.transform, 13) }):to_equal { 4, 5, 6, 1 }
    expect({ mesh.fill, mesh.data }):to_equal { { 1, 0, 0, 1 }, { 7, 0, 0, 0 } }
    expect(mesh.geometry):to_be(square)
    expect(particles.particles):to_be(set)
    expect({ mesh.material.unlit, particles.material.unlit }):to_equal { false, true }
    expect({ sprites.layer, sprites.size }):to_equal { "screen", 3 }
  end)

  it("refuses wrong calls at their line", function()
    refuses(function(g) g:pop() end, "no g:push")
    refuses(function(g) g.pop() end, "call methods with ':'")
    refuses(function(g) g:translate(1, 0 / 0, 0) end, "y must be a finite number, not NaN")
    refuses(function(g) g:rotate(1, 0, 0, 0) end, "axis")
    refuses(function(g) g:fill "red" end, "colour")
    refuses(function(g) g:fill { 1, "x", 0 } end, 'component 2 of the fill', '"x"')
    refuses(function(g) g:draw(flat) end, "must be a geometry, not a material")
    refuses(function(g) g:draw(mote.grid(3, 1, 1, 1)) end, "points")
    refuses(function(g) g:light { colour = "#ffffff" } end, "did you mean 'color'?")
    refuses(function(g) g:light {} end, "direction or a position")
    refuses(function(g) g:light { direction = { 0, 0, 0 } } end, "length")
  end)

  it("is refused after its frame", function()
    local kept
    render(function(g) kept = g end)
    refuses(function() kept:draw(square) end, "has ended")
  end)
end)

describe("a camera", function()
  local function seen_through(camera, x, y, z)
    return extent_after(function(g)
      g:camera(camera)
      g:translate(x or 0, y or 0, z or 0)
    end)
  end

  it("shrinks things with distance, by its vertical field", function()
    expect(seen_through { position = { 0, 0, 4 }, fov = math.pi / 2 }):to_equal { -8, -8, 8, 8 }
    expect(seen_through { position = { 0, 0, 8 }, fov = math.pi / 2 }):to_equal { -4, -4, 4, 4 }
  end)

  it("sees from 0.1 to 10,000 by default, and otherwise between its planes", function()
    expect(seen_through({ fov = 0.001 }, 0, 0, -9990)).never:to_be(nil)
    expect(seen_through({}, 0, 0, 9.85)).never:to_be(nil)
    expect(seen_through({}, 0, 0, 9.95)):to_be(nil)
    expect(seen_through { far = 9 }):to_be(nil)
    expect(seen_through { near = 11, ortho = 32 }):to_be(nil)
  end)

  it("looks straight down, with -z at the top", function()
    expect(extent_after(function(g)
      g:camera { position = { 0, 10, 0 }, ortho = 32 }
      g:translate(8, 0, -8)
      g:rotate(-math.pi / 2, 1, 0, 0)
    end)):to_equal { 6, 6, 10, 10 }
  end)

  it("finds the ray through the place where a point is drawn", function()
    local point = mote.vec3(1, -2, 0.5)
    for _, ortho in ipairs { false, 12 } do
      local camera = { position = { 3, 4, 9 }, target = { 1, 0, 0 }, ortho = ortho }
      local x, y = mote.camera_project(camera, point, 300, 200)
      local origin, direction = mote.camera_ray(camera, x, y, 300, 200)
      expect((point - origin):normalize()):to_be_near(direction, 1e-4)
    end
    local square_on = { fov = math.pi / 2 }
    expect({ mote.camera_project(square_on, { 5, 5, 0 }, 400, 200) })
      :to_be_near({ 250, 50, 10 }, 1e-3)
  end)

  it("is refused if it could show nothing", function()
    refuses(function(g) g:camera { position = { 0, 0, 0 } } end, "looks nowhere")
    refuses(function(g) g:camera { fov = 60 } end, "radians")
    refuses(function(g) g:camera { near = 0 } end, "near")
    refuses(function(g) g:camera { near = 5, far = 2 } end, "beyond")
    refuses(function(g) g:camera { postion = { 0, 0, 1 } } end, "did you mean 'position'?")
  end)
end)
