-- The light comes down at 45 degrees, so what is 10 before the wall has its shadow 10 lower.
local stage = require "stage"

local wall, tile = stage.square(40), stage.square(8)
local LIT, DARK = stage.grey(math.sqrt(0.5)), { 0, 0, 0 }
local SHADOWS = { resolution = 256 }
local matte = { surface = "void surface(inout Surface s) { s.specular = vec3(0.0); }" }

local function render(draw, options)
  options = options or {}
  return stage.render(function(g)
    g:ambient "#000000"
    g:light { direction = { 0, -1, -1 }, shadows = options.shadows ~= false and
      (options.shadows or SHADOWS) }
    g:material(mote.material(matte):set(options.wall or {}))
    g:draw(wall)
    g:material()
    g:translate(0, 5, 10)
    draw(g)
  end, options)
end

local function tile_of(options)
  return function(g)
    g:material(mote.material(options))
    g:draw(tile)
  end
end

describe("shadows", function()
  it("fall where the light is blocked, when asked for", function()
    local image = render(tile_of {}, { shadows = true })
    for _, place in ipairs { { 0, -5 }, { -3, -2 }, { 2, -7 } } do
      stage.expect_color(image, place[1], place[2], DARK)
    end
    for _, place in ipairs { { 5, -5 }, { -6, -5 }, { 0, -11 }, { 0, 12 } } do
      stage.expect_color(image, place[1], place[2], LIT)
    end
    stage.expect_color(render(tile_of {}, { shadows = false }), 0, -5, LIT)
  end)

  it("are cast and received by choice, and not cast by glass", function()
    stage.expect_color(render(tile_of { cast_shadows = false }), 0, -5, LIT)
    stage.expect_color(render(tile_of { alpha = 0.5 }), 0, -5, LIT)
    stage.expect_color(render(tile_of {}, { wall = { receive_shadows = false } }), 0, -5, LIT)
  end)

  it("come from what is out of view, and from back faces", function()
    local image = render(function(g)
      g:translate(0, 200, 200)
      g:rotate(math.pi, 0, 1, 0)
      g:draw(tile)
    end)
    stage.expect_color(image, 0, -5, DARK)
  end)

  it("leave other lights alone", function()
    local image = render(function(g)
      g:light { direction = { 0, 0, -1 }, color = "#008000" }
      g:draw(tile)
    end)
    stage.expect_color(image, 0, -5, { 0, 0.5, 0 })
  end)

  it("follow a vertex function and a cutoff", function()
    local moved = render(tile_of { vertex = "void vertex(inout Vertex v) { v.position.x += 9; }" })
    stage.expect_color(moved, 0, -5, LIT)
    stage.expect_color(moved, 9, -5, DARK)
    local pixels = { "#ffffff", "#ffffff00" }
    local half = mote.texture { size = { 2, 1 }, pixels = pixels, filter = "nearest" }
    local masked = render(tile_of { texture = half, cutoff = 0.5 })
    stage.expect_color(masked, -2, -5, DARK)
    stage.expect_color(masked, 2, -5, LIT)
  end)

  it("come from live mesh particles", function()
    local set = stage.set { position = { { -8, 0, 0 }, { 8, 0, 0 } } , dead = { 0, 1 } }
    local image = render(function(g) g:particles(set, tile) end)
    stage.expect_color(image, -8, -5, DARK)
    stage.expect_color(image, 8, -5, LIT)
  end)

  it("come from particles that the compute rasteriser draws", function()
    local set, cube = mote.particles { geometry = mote.grid(100, 100, 1, 0.08) }, mote.box(0.2)
    local function draw(g) g:particles(set, cube) end
    local shadows = { resolution = 128 }
    local image, stats = render(draw, { raster = "auto", shadows = shadows })
    local expected, plain_stats = render(draw, { shadows = shadows })
    stage.expect_color(image, 0, -5, DARK)
    expect(image):to_match_image(expected, { tolerance = 0.1, outliers = 0.02 })
    expect(stats.draw_calls):to_equal(plain_stats.draw_calls + 2)
  end)

  it("have soft edges, and end with their square", function()
    local image = render(tile_of {}, { shadows = { resolution = 32, radius = 24 } })
    local shades = 0
    for x = 0, 8 do
      local red = stage.at(image, x, -6)[1]
      if red > 0.05 and red < LIT[1] - 0.05 then shades = shades + 1 end
    end
    expect(shades):to_be_above(2)
    local aside = { resolution = 32, radius = 10, center = { -10, 0, 0 } }
    image = render(tile_of {}, { shadows = aside })
    stage.expect_color(image, -3, -5, DARK)
    stage.expect_color(image, 2, -5, LIT)
  end)

  it("leave no speckles on a lit surface, at any slope", function()
    for _, direction in ipairs { { 0, 0, -1 }, { 1, 1, -1 }, { 3, -2, -0.4 }, { 1, 1, -0.05 } } do
      local function plain(shadows)
        return (stage.render(function(g)
          g:light { direction = direction, intensity = 1, shadows = shadows }
          g:draw(wall)
        end))
      end
      expect(plain { resolution = 50 }:compare(plain(false), 0.005)):to_equal(0)
    end
  end)

  it("are for one directional light", function()
    stage.refuses(function(g) g:light { position = { 0, 1, 0 }, shadows = true } end, "direction")
    stage.refuses(function(g)
      for _ = 1, 2 do g:light { direction = { 0, 1, 0 }, shadows = true } end
    end, "only one light")
    stage.refuses(function(g) g:light { direction = { 0, 1, 0 }, shadows = 3 } end, "shadows must")
    stage.refuses(function(g)
      g:light { direction = { 0, 1, 0 }, shadows = { resolution = 1000000 } }
    end, "at most")
  end)
end)
