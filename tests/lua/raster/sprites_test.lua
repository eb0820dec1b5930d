local scenes = require "scenes"

describe("small additive sprites", function()
  local plain, varied

  before_all(function() plain, varied = scenes.cloud(8000), scenes.cloud(8000, true) end)

  local function expect_as_quads(cloud, options, prepare)
    options.blend = "add"
    local run = scenes.expect_as_triangles(function(g)
      if prepare then prepare(g) end
      g:sprites(cloud, options)
    end)
    expect(scenes.was_offered(run)):to_be(true)
  end

  it("look as quads do, sized in pixels", function()
    expect_as_quads(plain, { size = 2, units = "pixels", shape = "square" })
  end)

  it("do so as turned and stretched glows, some large, round a camera and behind a mesh", function()
    local slab = mote.box(4, 30, 1)
    expect_as_quads(varied, { size = 0.3, shape = "glow" }, function(g)
      g:camera { position = { 0, 2, 9 } }
      g:draw(slab)
      g:fill "#ffd0a0"
      g:rotate(0.4, 0, 1, 0)
    end)
  end)

  it("do so as discs along their velocity, and smaller than a pixel", function()
    expect_as_quads(varied, { size = 0.2, billboard = "velocity", stretch = 0.3 })
  end)

  it("do so with a texture, fading softly into a mesh", function()
    local slab, pixels = mote.box(30, 30, 1), {}
    for i = 0, 63 do pixels[i + 1] = { i % 8 / 7, i // 8 / 7, i % 2, 1 } end
    local texture = mote.texture { size = { 8, 8 }, pixels = pixels, mipmaps = true }
    expect_as_quads(plain, { size = 0.8, texture = texture, soft = 4 }, function(g)
      g:fill "#202020"
      g:draw(slab)
      g:fill "#a0a0a0"
    end)
  end)

  -- The light in the pixel where `count` sprites of one linear colour all land.
  local function pile_up(count, color)
    local pile = mote.particles { capacity = count, attributes = { "position", "color" } }
    pile:apply(mote.kernel [[
      #include "mote/color.glsl"
      uniform vec3 light;
      void update(inout Particle p) { p.color = vec4(linear_to_srgb(light), 1); }
    ]], { light = color })
    local target = mote.target { size = { 9, 9 }, format = "rgba16f" }
    target:draw(function(g)
      g:background "#000000"
      g:sprites(pile, { size = 2, units = "pixels", shape = "square", blend = "add" })
    end)
    return { table.unpack({ target:texture():read():pixel(4, 4) }, 1, 3) }
  end

  -- Quads would stop adding once each was under half a step of a 16-bit float.
  it("add up when each is faint", function()
    expect(pile_up(20000, { 1e-5, 4e-5, 2e-4 })):to_be_near({ 0.2, 0.8, 4 }, 0.01)
  end)

  it("add up past what a channel's bits hold, without tinting the others", function()
    expect(pile_up(20000, { 0.5, 0.25, 0.125 })):to_be_near({ 10000, 5000, 2500 }, 8)
    expect(pile_up(20000, { 60, 0, 0 })):to_equal { 65504, 0, 0 }
    expect(pile_up(20000, { 0, 60, 0 })):to_equal { 0, 65504, 0 }
  end)

  it("are left to quads when negative or very bright", function()
    expect(pile_up(4000, { -0.001, 0, 0 })[1]):to_be_below(-1)
    expect(pile_up(4000, { 0, 0, 100 })[3]):to_be_above(60000)
  end)
end)
