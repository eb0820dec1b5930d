local stage = require "stage"

local square, quarters = stage.square(32), stage.quarters()
local CORNERS = { { -8, 8 }, { 8, 8 }, { -8, -8 }, { 8, -8 } }
local RED, GREEN, BLUE = { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }
local WHITE, BLACK = { 1, 1, 1 }, { 0, 0, 0 }

local function render(options, light, draw)
  return (stage.render(function(g)
    g:ambient "#000000"
    g:light { direction = { 0, 0, -1 }, intensity = light }
    g:material(mote.material(options))
    if draw then draw(g) else g:draw(square) end
  end))
end

local function expect_corners(image, colors)
  for i, corner in ipairs(CORNERS) do stage.expect_color(image, corner[1], corner[2], colors[i]) end
end

local function scaled(light, colors)
  local result = {}
  for i, color in ipairs(colors) do result[i] = mote.vec3(color) * stage.encode(light) end
  return result
end

describe("an emissive texture", function()
  it("shines in the dark, times the emissive colour if there is one", function()
    expect_corners(render({ emissive_texture = quarters }, 0), { RED, GREEN, BLUE, WHITE })
    expect_corners(render({ emissive_texture = quarters, emissive = "#00ff00" }, 0),
      { BLACK, GREEN, BLACK, GREEN })
  end)

  it("leaves no light behind when it is taken away", function()
    local material = mote.material { emissive_texture = quarters }:set { emissive_texture = false }
    expect(material:get "emissive_texture"):to_be(nil)
    expect(render({}, 0, function(g)
      g:material(material)
      g:draw(square)
    end)):to_cover(0, 0, "#000000")
  end)
end)

describe("highlights", function()
  -- Head on, GGX reflects 0.04 / (4 roughness^4).
  local HIGHLIGHT = 0.04 / (4 * 0.5 ^ 4)

  it("are multiplied by the specular colour and texture", function()
    expect_corners(render({ albedo = BLACK, specular_texture = quarters }, 1),
      scaled(HIGHLIGHT, { RED, GREEN, BLUE, WHITE }))
    expect_corners(render({ albedo = BLACK, specular_texture = quarters, specular = BLUE }, 1),
      scaled(HIGHLIGHT, { BLACK, BLACK, BLUE, BLUE }))
  end)
end)

describe("a lightmap", function()
  local flipped = mote.geometry {
    position = square:read "position", uv = square:read "uv", indices = square:read "indices",
    uv2 = { { 1, 0 }, { 0, 0 }, { 0, 1 }, { 1, 1 } },
  }
  local function draw_flipped(g) g:draw(flipped) end

  it("multiplies the light, on uv2 or else on uv", function()
    local options = { lightmap = quarters, specular = BLACK }
    expect_corners(render(options, 0.5), scaled(0.5, { RED, GREEN, BLUE, WHITE }))
    expect_corners(render(options, 0.5, draw_flipped), scaled(0.5, { WHITE, BLUE, GREEN, RED }))
  end)

  it("is scaled, then offset", function()
    local options = { lightmap = quarters, specular = BLACK }
    options.lightmap_scale, options.lightmap_offset = { 0.4, 1 }, { 0.55, 0 }
    expect_corners(render(options, 1), { GREEN, GREEN, WHITE, WHITE })
  end)

  it("follows a vertex function that moves uv2, apart from the base texture", function()
    local image = render({
      unlit = true, lightmap = quarters, texture = quarters,
      vertex = "void vertex(inout Vertex v) { v.uv2.x = 1.0 - v.uv2.x; }",
    }, 0, draw_flipped)
    expect_corners(image, { BLACK, GREEN, BLACK, GREEN })
  end)
end)

describe("glow", function()
  local baked = mote.texture {
    size = { 2, 2 }, pixels = { "#ff0000ff", "#00ff0000", "#0000ffff", "#ffffff00" },
    filter = "nearest",
  }
  local YELLOW = { 1, 1, 0 }
  local function glowing(from)
    return render({ albedo = YELLOW, glow = 0.5, glow_from = from, lightmap = baked }, 0)
  end

  it("gives off the albedo: plain, or by the lightmap's colour or alpha", function()
    expect_corners(glowing "plain", scaled(0.5, { YELLOW, YELLOW, YELLOW, YELLOW }))
    expect_corners(glowing "lightmap", scaled(0.5, { RED, GREEN, BLACK, YELLOW }))
    expect_corners(glowing "lightmap_alpha", scaled(0.5, { YELLOW, BLACK, YELLOW, BLACK }))
  end)

  it("takes each particle's colour", function()
    local pair = stage.set { position = { { -16, 0, 0 }, { 16, 0, 0 } }, color = { RED, BLUE } }
    expect_corners(render({ glow = 0.5 }, 0, function(g) g:particles(pair, square) end),
      scaled(0.5, { RED, BLUE, RED, BLUE }))
  end)
end)

describe("the textures of a material", function()
  it("reach crowds of small particles and sprites, as they do on triangles", function()
    local wall = mote.particles { geometry = mote.grid(128, 128, 1, 0.25) }
    local cube = mote.box(0.5)
    local material = mote.material { albedo = BLACK, unlit = true, emissive_texture = quarters }
    for _, draw in ipairs {
      function(g) g:particles(wall, cube) end,
      function(g) g:sprites(wall, { size = 0.25, blend = "add", material = material }) end,
    } do
      local function frame(g)
        g:material(material)
        draw(g)
      end
      expect((stage.render(frame, { raster = "auto" }))):to_match_image((stage.render(frame)))
        :to_cover(0.9, 1, "#000000")
    end
  end)

  it("reach sprites", function()
    local one = stage.set { position = { { 0, 0, 0 } } }
    local material = mote.material { lightmap = quarters }
    expect_corners(render({}, 0, function(g)
      g:sprites(one, { size = 32, shape = "square", material = material })
    end), { RED, GREEN, BLUE, WHITE })
  end)

  it("keep draws apart that differ only in them", function()
    local green = mote.texture { size = { 1, 1 }, pixels = { "#00ff00" } }
    expect_corners(render({ emissive_texture = quarters }, 0, function(g)
      g:draw(square)
      g:translate(16, 0, 1)
      g:material(mote.material { emissive_texture = green })
      g:draw(square)
    end), { RED, GREEN, BLUE, GREEN })
  end)

  it("are read back, copied and checked", function()
    local copy = mote.material { lightmap = quarters, lightmap_scale = { 2, 3 } }:copy()
    expect(copy:get "lightmap"):to_be(quarters)
    expect(copy:get "lightmap_scale"):to_equal { 2, 3 }
    local array = mote.texture { size = { 1, 1 }, layers = 2 }
    expect(function() copy:set { lightmap = array } end):to_fail "lightmap must be a flat"
    expect(function() copy:set { specular_texture = 3 } end):to_fail "specular_texture"
    expect(function() copy:set { glow = -1 } end):to_fail "glow must be"
    expect(function() copy:set { lightmap_offset = { 0 / 0, 0 } } end):to_fail "lightmap_offset"
    expect(function() mote.material { glow_from = "lightmap" } end):to_fail "has no lightmap"
  end)
end)
