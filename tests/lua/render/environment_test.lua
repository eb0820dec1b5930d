local stage = require "stage"

local square = stage.square(40)

local function paint(g, options, z)
  g:material(mote.material(options))
  g:translate(0, 0, z or 0)
  g:draw(square)
end

describe("distance fog", function()
  local FOG = { color = "#ff0000", near = 50, far = 150, least = 0.2, most = 0.8 }
  local function fogged(options, z, fog)
    return (stage.render(function(g)
      g:background "#0000ff"
      g:fog(fog == nil and FOG or fog)
      options.unlit, options.albedo = true, options.albedo or "#00ff00"
      paint(g, options, z)
    end))
  end
  local function light(r, g, b) return { stage.encode(r), stage.encode(g), stage.encode(b) } end

  it("runs from its least to its most", function()
    for _, case in ipairs { { 90, 0.2 }, { 25, 0.35 }, { 0, 0.5 }, { -500, 0.8 } } do
      stage.expect_color(fogged({}, case[1]), 0, 0, light(case[2], 1 - case[2], 0))
    end
  end)

  it("is turned off by the frame or by a material", function()
    stage.expect_color(fogged({}, 0, false), 0, 0, { 0, 1, 0 })
    stage.expect_color(fogged({ fog = false }, 0), 0, 0, { 0, 1, 0 })
  end)

  it("tints what covers, and fades what adds or multiplies", function()
    stage.expect_color(fogged { alpha = 0.5 }, 0, 0, light(0.25, 0.25, 0.5))
    stage.expect_color(fogged { alpha = 0.5, blend = "premultiplied" }, 0, 0, light(0.25, 0.5, 0.5))
    stage.expect_color(fogged { blend = "add" }, 0, 0, light(0, 0.5, 1))
    stage.expect_color(fogged { blend = "multiply" }, 0, 0, light(0, 0, 0.5))
  end)

  it("leaves the screen layer alone", function()
    local image = stage.render(function(g)
      g:fog { color = "#ff0000", least = 1 }
      g:screen()
      g:translate(16, 16)
      paint(g, { albedo = "#00ff00" })
    end)
    stage.expect_color(image, 0, 0, { 0, 1, 0 })
  end)

  it("reaches particles and sprites, on either path", function()
    local wall = mote.particles { geometry = mote.grid(128, 128, 1, 0.25) }
    for _, raster in ipairs { "triangles", "auto" } do
      local function render(draw)
        return (stage.render(function(g)
          g:fog(FOG)
          g:material(mote.material { unlit = true, albedo = "#00ff00" })
          draw(g)
        end, { raster = raster }))
      end
      local cubes = render(function(g) g:particles(wall, mote.box(0.3)) end)
      stage.expect_color(cubes, 0, 0, light(0.5, 0.5, 0))
      local sparks = render(function(g)
        g:sprites(wall, { size = 0.25, shape = "square", blend = "add" })
      end)
      stage.expect_color(sparks, 0, 0, light(0, 0.5, 0), 0.02)
    end
  end)

  it("refuses what makes no sense", function()
    stage.refuses(function(g) g:fog { near = 5, far = 5 } end, "far (5) must be beyond")
    stage.refuses(function(g) g:fog { least = 0.5, most = 0.2 } end, "least (0.5)")
    stage.refuses(function(g) g:fog { colour = "#ffffff" } end, "color")
    stage.refuses(function(g) g:height_fog { falloff = 0 } end, "falloff")
  end)
end)

describe("height fog", function()
  local FOG = { color = "#ffffff", height = 2, falloff = 4, density = 0.005 }
  local function density(y) return FOG.density * math.exp((FOG.height - y) / FOG.falloff) end

  it("thins upward", function()
    local image = stage.render(function(g)
      g:height_fog(FOG)
      paint(g, { unlit = true, albedo = "#000000" })
    end)
    for _, y in ipairs { -6, 2, 12 } do
      stage.expect_color(image, 0, y, stage.grey(1 - math.exp(-100 * density(y - 0.5))))
    end
  end)

  it("sums along a slanting line of sight", function()
    local image = stage.render(function(g)
      g:camera { position = { 0, 30, 40 }, target = { 0, -10, 10 }, fov = 0.01 }
      g:height_fog(FOG)
      g:translate(0, -10, 10)
      paint(g, { unlit = true, albedo = "#000000" })
    end)
    local sum = 0
    for step = 0.5, 1000 do sum = sum + density(30 - 40 * step / 1000) * 50 / 1000 end
    stage.expect_color(image, 0, 0, stage.grey(1 - math.exp(-sum)))
  end)
end)

describe("the light of characters", function()
  local function lit(character, ambient)
    return (stage.render(function(g)
      g:light { direction = { 0, 0, 1 } }
      g:ambient "#ff0000"
      if ambient then g:character_ambient(ambient) end
      paint(g, { character = character })
    end))
  end

  it("is a second ambient light", function()
    stage.expect_color(lit(true, "#008000"), 0, 0, { 0, 0.5, 0 })
    stage.expect_color(lit(false, "#008000"), 0, 0, { 1, 0, 0 })
    stage.expect_color(lit(true), 0, 0, { 1, 0, 0 })
  end)
end)

describe("rim light", function()
  local function ball(rim, options)
    return (stage.render(function(g)
      g:ambient "#000000"
      g:light { direction = { 0, 0, 1 }, rim = rim, shadows = { resolution = 64 } }
      g:material(mote.material(options))
      g:draw(mote.sphere(15, 48))
    end))
  end

  it("shows the outline of what is lit from behind", function()
    local facing = math.sqrt(1 - (14.5 ^ 2 + 0.5 ^ 2) / 15 ^ 2)
    stage.expect_color(ball(2), 14, 0, stage.grey((1 - facing) ^ 3 * (1 - facing)), 0.04)
    stage.expect_color(ball(2), 0, 0, { 0, 0, 0 })
    stage.expect_color(ball(0), 14, 0, { 0, 0, 0 })
    stage.expect_color(ball(2, { rim = false }), 14, 0, { 0, 0, 0 })
  end)
end)

describe("a material of the sky", function()
  local sky = mote.material {
    sky = true,
    unlit = true,
    cull = "front",
    surface = [[
      void surface(inout Surface s) {
        s.albedo.rgb = step(0.0, normalize(s.position - camera.position));
      }
    ]],
  }

  it("is behind what is furthest, before what is transparent, and out of the fog", function()
    local image = stage.render(function(g)
      g:camera { position = { 0, 0, 5000 }, far = 5001, fov = 0.5 }
      g:fog { color = "#808080", least = 1 }
      g:material(sky)
      g:draw(mote.box(0.01))
      g:scale(10)
      paint(g, { unlit = true, albedo = "#ff00ff", fog = false })
      g:translate(-60, 60, 0)
      paint(g, { unlit = true, albedo = "#0000ff", fog = false, blend = "add" })
    end)
    stage.expect_color(image, 0, 0, { 1, 0, 1 })
    stage.expect_color(image, 12, 12, { 1, 1, 0 })
    stage.expect_color(image, 12, -12, { 1, 0, 0 })
    stage.expect_color(image, -8, 8, { 0, 1, 1 })
  end)

  it("fills a parallel view, and sinks into height fog", function()
    local image = stage.render(function(g)
      g:height_fog { color = "#0000ff", density = 1e-4 }
      g:material(sky)
      g:draw(mote.box())
    end)
    stage.expect_color(image, 12, 15, { 1, 1, 0 })
    stage.expect_color(image, 12, -12, { 0, 0, 1 })
  end)

  it("is not for particles", function()
    stage.refuses(function(g)
      g:material(sky)
      g:particles(mote.particles { capacity = 1 }, square)
    end, "g:draw alone")
  end)
end)
