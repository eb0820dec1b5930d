-- mote.effect_mesh

local stage = require "stage"

local render, refuses, expect_color = stage.render, stage.refuses, stage.expect_color
local grey = stage.grey

local flat, square = mote.material { unlit = true }, stage.square(4)

local function moved(x, y)
  local places = square:read "position"
  for i, place in ipairs(places) do places[i] = place + { x, y, 0 } end
  return { position = places }
end

local function same(value)
  return { value, value, value, value }
end

local function mesh_of(frames, material, loop)
  material = material or flat
  return mote.effect_mesh { geometry = square, frames = frames, material = material, loop = loop }
end

local function picture(mesh, frame, alpha)
  return (render(function(g) mesh:draw(g, frame, alpha) end))
end

local function expect_at(image, x, y)
  expect(stage.extent(image)):to_equal { x - 2, y - 2, x + 2, y + 2 }
end

local PATH = { {}, moved(8, 0), moved(8, 12) }

describe("an effect mesh", function()
  it("moves between keys, and holds at its ends", function()
    local mesh = mesh_of(PATH)
    expect(mesh:frames()):to_equal(3)
    expect_at(picture(mesh), 0, 0)
    expect_at(picture(mesh, 0.25), 2, 0)
    expect_at(picture(mesh, 1.5), 8, 6)
    expect_at(picture(mesh, -3), 0, 0)
    expect_at(picture(mesh, 1e300), 8, 12)
  end)

  it("loops from its last frame into its first", function()
    local mesh = mesh_of(PATH, flat, true)
    expect_at(picture(mesh, 2.5), 4, 6)
    expect_at(picture(mesh, 3e9 + 0.25), 2, 0)
    expect_at(picture(mesh:set { loop = false }, 2.5), 8, 12)
  end)

  it("is lit by its keyed normals", function()
    local matte = mote.material { roughness = 1 }
    local function lit(draw)
      return stage.at(render(function(g)
        g:light { direction = { -1, 0, 0 } }
        draw(g)
      end), 0, 0)
    end
    local turned = mote.geometry {
      position = square:read "position", indices = square:read "indices", normal = same { 1, 0, 1 },
    }
    local mesh = mesh_of({ {}, { normal = same { 1, 0, 0 } } }, matte)
    expect(lit(function(g) mesh:draw(g, 0.5) end)):to_be_above(0.7):to_be_near(lit(function(g)
      g:material(matte)
      g:draw(turned)
    end), 0.01)
    expect(lit(function(g) mesh:draw(g, 0) end)):to_be_below(0.3)
  end)

  it("slides its texture by keyed uvs", function()
    local mesh = mesh_of({ { uv = same { 0, 0 } }, { uv = same { 1, 0.8 } } },
      flat:copy { texture = stage.quarters() })
    expect_color(picture(mesh, 0.4), 0, 0, { 1, 0, 0 })
    expect_color(picture(mesh, 0.55), 0, 0, { 0, 1, 0 })
    expect_color(picture(mesh, 0.7), 0, 0, { 1, 1, 1 })
  end)

  it("multiplies keyed alpha, for all vertices or for each, by that of its draw", function()
    local mesh = mesh_of { {}, { alpha = 0.2 }, { alpha = { 0, 1, 1, 0 } } }
    expect_color(picture(mesh, 0.5), 0, 0, grey(0.6))
    expect_color(picture(mesh, 0.5, 0.5), 0, 0, grey(0.3))
    expect_color(picture(mesh, 2), -1, 0, grey(1.5 / 4))
    expect_color(picture(mesh_of(PATH), 0, 0.25), 0, 0, grey(0.25))
  end)

  it("draws instances at their own frames and alphas at once", function()
    local mesh = mesh_of(PATH)
    local image, stats = render(function(g)
      for frame = 0, 2 do mesh:draw(g, frame, (frame + 1) / 4) end
    end)
    expect_color(image, 0, 0, grey(0.25))
    expect_color(image, 8, 0, grey(0.5))
    expect_color(image, 8, 12, grey(0.75))
    expect(stats.draw_calls):to_equal(1)
  end)

  it("is culled only when all of its frames are out of view", function()
    local mesh = mesh_of { {}, moved(-100, 0) }
    local image, stats = render(function(g)
      for _ = 1, 2 do
        g:translate(100, 0, 0)
        mesh:draw(g, 1)
      end
    end)
    expect_at(image, 0, 0)
    expect(stats.culled):to_equal(1)
  end)

  it("plays on particles, by their frame or their age", function()
    local mesh = mesh_of(PATH, flat:copy { compact = false })
    local places = { { -8, 0, 0 }, { 0, -8, 0 } }
    for _, set in ipairs {
      stage.set({ position = places, frame = { 0.5, 1.5 } }, { frame = "float" }),
      stage.set { position = places, age = { 1, 1.5 }, lifetime = { 4, 2 } },
    } do
      expect(stage.extent((render(function(g) mesh:draw_particles(g, set) end))))
        :to_equal { -6, -4, 10, 2 }
    end
  end)

  it("takes a material's own GLSL, and changes to its copy", function()
    local mesh = mesh_of(PATH):set {
      material = flat:copy {
        vertex = [[
          #include "mote/keyframes.glsl"
          void vertex(inout Vertex v, Particle p) { keyframes(v, p); v.position.y -= 5.0; }
        ]],
        surface = "uniform float blue; void surface(inout Surface s) { s.albedo.b = blue; }",
        uniforms = { blue = 0.5 },
      },
    }
    mesh:material():set { albedo = "#ff0000" }
    expect_at(picture(mesh, 1), 8, -5)
    expect_color(picture(mesh, 1), 8, -5, { 1, 0, 0.5 })
    expect(flat:get "vertex"):to_be(nil)
  end)

  it("keeps what its material does, such as a glow from a lightmap on a second uv", function()
    local geometry = mote.geometry {
      position = square:read "position", indices = square:read "indices", uv2 = same { 0.9, 0.1 },
    }
    local material = mote.material { lightmap = stage.quarters(), glow = 1, glow_from = "lightmap" }
    local mesh = mote.effect_mesh { geometry = geometry, frames = PATH, material = material }
    expect_color(render(function(g)
      g:ambient "#000000"
      g:light { direction = { 0, 0, 1 } }
      mesh:draw(g, 1)
    end), 8, 0, { 0, 1, 0 })
  end)

  it("refuses what is wrong", function()
    local mesh, plain = mesh_of(PATH), stage.set { position = { { 0, 0, 0 } } }
    local bent = flat:copy { vertex = "void vertex(inout Vertex v) {}" }
    local function make(options) return function() mote.effect_mesh(options) end end
    refuses(make { geometry = square }, "needs 'frames'")
    refuses(make { geometry = square, frames = {} }, "a list of frames")
    refuses(make { geometry = mote.grid(2), frames = { {} } }, "no triangles")
    refuses(make { geometry = square, frames = { { positon = {} } } }, "position")
    refuses(make { geometry = square, frames = { {}, { uv = { 0, 0 } } } }, "frames[2].uv")
    refuses(make { geometry = square, frames = { { alpha = same(0 / 0) } } }, "NaN")
    refuses(function() mesh:set { material = bent } end, "mote/keyframes.glsl")
    refuses(function(g) mesh:draw(g, 0 / 0) end, "the frame")
    refuses(function(g) mesh:draw(g, 0, 2) end, "alpha")
    refuses(function(g) mesh:draw_particles(g, plain) end, "'frame' or 'age'")
    mesh:release()
    refuses(function(g) mesh:draw(g) end, "released")
  end)
end)
