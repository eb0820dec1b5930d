-- Scenes in which rounding could decide the picture.

local scenes = require "scenes"

local WIDTH, HEIGHT = table.unpack(scenes.SIZE)

describe("the rasteriser", function()
  local cloud, lattice

  -- The lattice has a particle on every other corner between pixels of g:screen().
  before_all(function()
    cloud, lattice = scenes.cloud(6000), scenes.cloud(3000)
    lattice:apply(mote.kernel [[
      void update(inout Particle p) { p.position = vec3(p.index % 60u, p.index / 60u, 0) * 2.0; }
    ]])
  end)

  local function expect_rasterised_alike(draw)
    expect(scenes.was_offered(scenes.expect_as_triangles(draw))):to_be(true)
  end

  for _, size in ipairs { 1, 3 } do
    it(("breaks ties at pixel centres as a quad %d wide does"):format(size), function()
      expect_rasterised_alike(function(g)
        g:screen()
        g:sprites(lattice, { size = size, shape = "square", blend = "add" })
      end)
    end)
  end

  it("breaks them as a box does", function()
    local box = mote.box(1, 1, 1)
    expect_rasterised_alike(function(g)
      local x, y = WIDTH / 2, HEIGHT / 2
      g:camera { position = { x, y, 10 }, target = { x, y, 0 }, ortho = HEIGHT }
      g:particles(lattice, box)
    end)
  end)

  it("lights the right face of a very thin box", function()
    local flake = mote.box(0.6, 1e-6, 0.6)
    expect_rasterised_alike(function(g) g:particles(cloud, flake) end)
  end)

  it("sees through a long lens", function()
    local box = mote.box(0.5, 0.5, 0.5)
    expect_rasterised_alike(function(g)
      g:camera { position = { 900, 1200, 2600 }, fov = 0.01 }
      g:particles(cloud, box)
    end)
  end)

  it("fills every texture of a target, and its depth", function()
    local box = mote.box(0.5, 0.5, 0.5)
    local material = mote.material { surface = [[
      void surface(inout Surface s) {
        s.outputs[0] = vec4(s.position / 20.0 + 0.5, 1);
        s.outputs[1] = vec4(s.normal / 2.0 + 0.5, 1);
      }]] }
    local function textures(raster)
      local target = mote.target { size = scenes.SIZE, format = { "rgba32f", "rgba8" } }
      local run = scenes.run(function()
        target:draw(function(g)
          g:background "#000000"
          g:camera { position = { 9, 12, 26 }, near = 10 }
          g:material(material)
          g:particles(cloud, box)
        end)
      end, raster):step()
      expect(scenes.was_offered(run)):to_be(raster == "auto")
      return { target:texture(1):read(), target:texture(2):read(), target:depth():read() }
    end
    local wanted = textures "triangles"
    for i, image in ipairs(textures "auto") do
      expect(image):to_cover(0.15, 1):to_match_image(wanted[i], { tolerance = 0.005 })
    end
  end)
end)
