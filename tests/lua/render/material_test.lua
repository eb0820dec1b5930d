-- Lights, the fields of a material, and its own GLSL.

local stage = require "stage"

local render, refuses, expect_color = stage.render, stage.refuses, stage.expect_color

local square = stage.square(16)

local function lit_by(light, fields)
  return (render(function(g)
    g:ambient "#000000"
    g:light(light)
    g:material(mote.material(fields or { roughness = 1 }))
    g:draw(square)
  end))
end

local function drawn_with(fields, ...)
  local data = { ... }
  return (render(function(g)
    g:material(mote.material(fields))
    g:draw(square, table.unpack(data))
  end))
end

describe("a light", function()
  it("of intensity 1 makes a white surface that faces it white", function()
    expect_color(lit_by { direction = { 0, 0, -5 } }, 0, 0, { 1, 1, 1 })
    expect_color(lit_by { direction = { 0, 0, -1 }, intensity = 0.25 }, 0, 0, stage.grey(0.25))
    expect_color(lit_by { direction = { 0, 0, -1 }, color = "#0080ff" }, 0, 0, { 0, 0.502, 1 })
  end)

  it("falls with the cosine, and does not reach the back", function()
    expect_color(lit_by { direction = { math.sqrt(3), 0, -1 } }, 0, 0, stage.grey(0.5))
    expect_color(lit_by { direction = { 0, 0, 1 } }, 0, 0, { 0, 0, 0 })
  end)

  it("at a point falls with the square of distance", function()
    for _, away in ipairs { 1, 2, 4 } do
      expect_color(lit_by { position = { 0.5, -0.5, away } }, 0, 0, stage.grey(1 / away ^ 2))
    end
  end)

  it("serves draws before it, and takes the place of the one at the camera", function()
    local image = render(function(g)
      g:draw(square)
      g:light { direction = { 0, 0, 1 } }
      g:ambient { 0.2, 0.4, 0.6 }
    end)
    expect_color(image, 0, 0, { 0.2, 0.4, 0.6 })
  end)

  it("gives metal the highlight of GGX, in its own colour", function()
    for _, roughness in ipairs { 0.5, 0.9 } do
      local metal = { metallic = 1, roughness = roughness, albedo = "#ff0000" }
      local image = lit_by({ direction = { 0, 0, -1 }, intensity = 0.1 }, metal)
      expect_color(image, 0, 0, { stage.encode(0.1 / (4 * roughness ^ 4)), 0, 0 })
    end
  end)
end)

describe("a material", function()
  it("keeps every other field when albedo changes kind", function()
    local colors = mote.buffer("vec4", 1)
    local material = mote.material { albedo = "#ff0000", roughness = 0.3, unlit = true }
    material:set { albedo = colors }
    expect(material:get "albedo"):to_be(colors)
    material:set { albedo = { 0, 1, 0 } }
    expect(material:get "albedo"):to_equal { 0, 1, 0, 1 }
    expect({ material:get "roughness", material:get "unlit", material:get "metallic" })
      :to_equal { 0.3, true, 0 }
  end)

  it("is left as it was by a set that fails", function()
    local material = mote.material { roughness = 0.25 }
    refuses(function() material:set { roughness = 1, albedo = "blue" } end, "albedo")
    refuses(function() material:set { roughnes = 1 } end, "did you mean 'roughness'?")
    refuses(function() material:get "metalic" end, "did you mean 'metallic'?")
    refuses(function() material:set { albedo = mote.buffer("float", 1) } end, "vec4")
    expect(material:get "roughness"):to_equal(0.25)
  end)

  it("adds its emissive colour", function()
    local image = lit_by({ direction = { 0, 0, 1 } }, { emissive = "#336699" })
    expect_color(image, 0, 0, { 0.2, 0.4, 0.6 })
  end)

  it("shows its texture upright", function()
    local image = drawn_with { unlit = true, texture = stage.quarters() }
    expect_color(image, -4, 4, { 1, 0, 0 })
    expect_color(image, 4, 4, { 0, 1, 0 })
    expect_color(image, -4, -4, { 0, 0, 1 })
  end)

  it("drops what is under its cutoff, and shows the rest whole", function()
    local pixels = { "#ffffff40", "#ffffffc0" }
    local texture = mote.texture { size = { 2, 1 }, pixels = pixels, filter = "nearest" }
    local image = drawn_with { unlit = true, texture = texture, cutoff = 0.5 }
    expect(stage.extent(image)):to_equal { 0, -8, 8, 8 }
    expect_color(image, 4, 0, { 1, 1, 1 })
  end)

  it("culls the side that it is told to, and lights a back as a front", function()
    for cull, shown in pairs { back = { 1, 0 }, front = { 0, 1 }, none = { 1, 1 } } do
      for side, wanted in ipairs(shown) do
        local image = render(function(g)
          g:material(mote.material { cull = cull })
          g:rotate((side - 1) * math.pi, 0, 1, 0)
          g:draw(square)
        end)
        expect_color(image, 0, 0, stage.grey(wanted))
      end
    end
  end)

  it("takes the colours of the geometry's vertices", function()
    local triangle = mote.geometry {
      position = { { -9, -9, 0 }, { 9, -9, 0 }, { 0, 9, 0 } },
      color = { "#336699", "#336699", "#336699" },
    }
    local image = render(function(g)
      g:material(mote.material { unlit = true })
      g:draw(triangle)
    end)
    expect_color(image, 0, 0, { 0.2, 0.4, 0.6 })
  end)
end)

describe("a material's GLSL", function()
  it("sets the surface from uniforms and a draw's data, in sRGB", function()
    local surface = [[
      uniform float red;
      void surface(inout Surface s) { s.albedo.rgb = vec3(red, s.data.y, s.uv.x < 0.5); }]]
    local image = drawn_with({ unlit = true, surface = surface, uniforms = { red = 0.2 } }, 0, 0.6)
    expect_color(image, -4, 0, { 0.2, 0.6, 1 })
    expect_color(image, 4, 0, { 0.2, 0.6, 0 })
  end)

  it("reads any attribute of a particle in both functions, and is still lit", function()
    local columns = { position = { { -8, 0, 0 }, { 8, 0, 0 } }, heat = { 1, 0.5 } }
    local set = stage.set(columns, { heat = "float" })
    local image = render(function(g)
      g:ambient "#000000"
      g:light { direction = { 0, 0, -1 }, intensity = 0.5 }
      g:material(mote.material {
        roughness = 1,
        vertex = "void vertex(inout Vertex v, Particle p) { v.position *= p.heat / 2.0; }",
        surface = "void surface(inout Surface s, Particle p) { s.albedo.rgb = vec3(p.heat); }",
      })
      g:particles(set, square)
    end)
    expect(stage.extent(image)):to_equal { -12, -4, 10, 4 }
    expect_color(image, -8, 0, stage.grey(0.5))
    expect_color(image, 8, 0, stage.grey(0.5 * stage.decode(0.5)), 0.02)
  end)

  it("reads the geometry's own attributes, and may bring a mesh into view", function()
    local far_off = mote.geometry {
      position = { { 96, -4, 0 }, { 104, -4, 0 }, { 104, 4, 0 }, { 96, 4, 0 } },
      shift = { -100, -100, -100, -100 },
      indices = { 1, 2, 3, 1, 3, 4 },
    }
    local vertex = "void vertex(inout Vertex v) { v.position.x += v.shift; }"
    for reach, extent in pairs { [false] = { -4, -4, 4, 4 }, [1] = false } do
      local image = render(function(g)
        g:material(mote.material { vertex = vertex, reach = reach or nil })
        g:draw(far_off)
      end)
      expect(stage.extent(image) or false):to_equal(extent)
    end
  end)

  it("may use mote's names for its own", function()
    local surface = [[
      uniform vec3 camera = vec3(0, 1, 0);
      vec3 hsv(float a, float b, float c) { return camera; }
      void surface(inout Surface s) { s.albedo.rgb = hsv(0.0, 0.0, 0.0); }]]
    expect_color(drawn_with { unlit = true, surface = surface }, 0, 0, { 0, 1, 0 })
  end)

  it("keeps the uniforms that a set does not name, while its code declares them", function()
    local material = mote.material {
      surface = "uniform float a, b; void surface(inout Surface s) {}",
      uniforms = { a = 1, b = 2 },
    }
    expect(material:set({ uniforms = { b = 3 } }):get "uniforms"):to_equal { a = 1, b = 3 }
    material:set { surface = "uniform float a; void surface(inout Surface s) {}" }
    expect(material:get "uniforms"):to_equal { a = 1 }
  end)

  it("is refused at the user's line", function()
    local set = stage.set { position = { { 0, 0, 0 } } }
    refuses(function(g)
      g:material(mote.material { surface = "void surface(inout Surface s) { s.albedo = oops; }" })
      g:draw(square)
    end, "oops")
    refuses(function(g)
      local vertex = "void vertex(inout Vertex v, Particle p) { v.position *= p.age; }"
      g:material(mote.material { vertex = vertex })
      g:particles(set, square)
    end, "no attribute 'age'")
    refuses(function(g)
      local surface = "uniform vec2 at; void surface(inout Surface s) { s.albedo.rg = at; }"
      g:material(mote.material { surface = surface, uniforms = { at = { 1, 2, 3 } } })
      g:draw(square)
    end, "'at' is a vec2")
    refuses(function() mote.material { surface = "void shade() {}" } end, "void surface(")
    refuses(function() mote.material { uniforms = { glow = 1 } } end, "glow")
  end)
end)
