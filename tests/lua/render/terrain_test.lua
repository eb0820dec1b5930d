local above = require "above"
local stage = require "stage"

local RED, GREEN, BLUE, WHITE = { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, { 1, 1, 1 }
local LEVEL = { { 0, 0 }, { 0, 0 } }
local expect_light = above.expect_light

local function level(options)
  options.heights, options.size = LEVEL, 32
  return mote.terrain(options)
end

local function render(terrain)
  return above.render(function(g) terrain:draw(g) end)
end

describe("a terrain's shape", function()
  local BUMPS = { { 0, 4, 1 }, { 2, 9, 3 }, { 5, 0, 7 } }

  it("comes from a function, rows, an image or a texture", function()
    local function height(x, z) return 0.5 + x / 16 + z / 32 end
    local picture =
      mote.texture { size = { 2, 2 }, format = "r32f", pixels = { 0.125, 0.625, 0.375, 0.875 } }
    for _, heights in ipairs {
      height, { { 0.125, 0.625 }, { 0.375, 0.875 } }, picture, picture:read(),
    } do
      local terrain = mote.terrain { heights = heights, size = 8, height_scale = 16 }
      expect(terrain:height(1.3, -2.1)):to_be_near(16 * height(1.3, -2.1))
      expect(terrain:height(50, 0)):to_be_near(16 * height(4, 0))
      expect(terrain:normal(1.3, -2.1)):to_be_near { -2 / 3, 2 / 3, -1 / 3 }
    end
  end)

  it("is the same in Lua, in kernels and in the picture", function()
    local terrain = mote.terrain { heights = BUMPS, size = { 32, 16 } }
    local target = mote.target { size = { 32, 16 } }
    target:draw(function(g)
      g:camera { position = { 0, 20, 0 }, up = { 0, 0, -1 }, ortho = 16, near = 10, far = 30 }
      terrain:draw(g)
    end)
    local places = { { -13.5, 0, -2.5 }, { -3.5, 0, -6.5 }, { 4.5, 0, 6.5 }, { 12.5, 0, 1.5 } }
    local probes = stage.set { position = places, normal = { 0, 0, 0 } }
    probes:apply(mote.kernel [[
      #include "mote/terrain.glsl"
      void update(inout Particle p) {
        p.position.y = terrain_height(p.position.xz);
        p.normal = terrain_normal(p.position.xz);
      }
    ]], terrain:uniforms())
    local depths, normals = target:depth():read(), probes:buffer "normal":read()
    for i, probe in ipairs(probes:buffer "position":read()) do
      local drawn = 20 * depths:pixel(16 + probe.x, 8 + probe.z) - 10
      expect(terrain:height(probe.x, probe.z)):to_be_near(drawn, 1e-3)
      expect(probe.y):to_be_near(drawn, 1e-3)
      expect(normals[i]):to_be_near(terrain:normal(probe.x, probe.z))
    end
  end)

  it("is lit by its slope", function()
    local ramp = mote.terrain { heights = { { 0, 24 }, { 0, 24 } }, size = 32 }
    ramp:material():set { specular = "#000000" }
    expect_light(above.render(function(g)
      g:ambient "#000000"
      g:light { direction = { 1, 0, 0 } }
      ramp:draw(g)
    end), 0.5, 0.5, { 0.6, 0.6, 0.6 })
  end)
end)

describe("a terrain's tiles", function()
  local primaries = above.layers { "#ff0000", "#00ff00", "#0000ff" }

  it("pick from a hundred textures in one draw", function()
    local colors, rows = {}, {}
    for i = 0, 99 do
      colors[i + 1] = { i % 10 / 9, i // 10 / 9, 1, 1 }
      rows[i // 10 + 1] = rows[i // 10 + 1] or {}
      rows[i // 10 + 1][i % 10 + 1] = i + 1
    end
    local image, stats = render(level { textures = above.layers(colors), tiles = rows })
    for i = 0, 99 do
      expect(image):to_have_pixel(3.2 * (i % 10 + 0.5), 3.2 * (i // 10 + 0.5), colors[i + 1])
    end
    expect(stats.draw_calls):to_be(1)
  end)

  it("come from a function of the place, its height and its normal", function()
    local seen = {}
    mote.terrain {
      heights = { { 0, 6 }, { 0, 6 } }, size = 8, tile_count = { 2, 1 },
      tiles = function(...)
        table.insert(seen, { ... })
        return 1
      end,
    }
    expect(seen):to_be_near { { -2, 0, 1.5, { -0.6, 0.8, 0 } }, { 2, 0, 4.5, { -0.6, 0.8, 0 } } }
  end)

  -- Red, and a layer that is clear but for its green top left quarter.
  local patch = mote.texture { size = { 2, 2 }, layers = 2, filter = "nearest" }
  patch:write({ "#ff0000", "#ff0000", "#ff0000", "#ff0000" }, 1)
  patch:write({ "#00ff00", "#0000ff00", "#0000ff00", "#0000ff00" }, 2)

  it("blend an overlay by its alpha and their own, and turn it", function()
    local corners = { [0] = { -8, -8 }, { -8, 8 }, { 8, 8 }, { 8, -8 } }
    for turns = 0, 3 do
      local tile = { layer = 1, overlay = 2, alpha = 0.6, turns = turns }
      local image = render(level { textures = patch, tiles = { { tile } } })
      for i = 0, 3 do
        expect_light(image, corners[i][1], corners[i][2], i == turns and { 0.4, 0.6, 0 } or RED)
      end
    end
  end)

  it("repeat a texture every `span` tiles", function()
    local terrain = level { textures = patch, tiles = { { 2, 2 }, { 2, 2 } } }
    expect_light(render(terrain), 4, 4, GREEN)
    expect_light(render(terrain), -4, -4, BLUE)
    terrain:set { span = 2 }
    expect_light(render(terrain), 4, 4, BLUE)
    expect_light(render(terrain), -4, -4, GREEN)
  end)

  it("fade into each other when asked", function()
    local terrain = level { textures = primaries, tiles = { { 1, 2 }, { 3, 1 } } }
    expect_light(render(terrain), -0.5, -0.5, RED)
    local along = 0.5 - 0.5 / 8
    local past = along * along * (3 - 2 * along)
    local side = past * (1 - past)
    expect_light(render(terrain:set { blend = 0.5 }), -0.5, -0.5, { 1 - 2 * side, side, side })
    expect_light(render(terrain), -15.5, -4.5, RED)
  end)

  it("can be replaced one at a time", function()
    local terrain = level { textures = primaries, tile_count = 2 }
    expect_light(render(terrain), 8, -8, RED)
    terrain:set_tile(2, 1, { layer = 3, overlay = 2, alpha = 0, turns = -1 })
    expect(terrain:tile(2, 1)):to_equal { layer = 3, overlay = 2, alpha = 0, turns = 3 }
    expect_light(render(terrain), 8, -8, BLUE)
    expect_light(render(terrain), -8, 8, RED)
  end)

  it("lie under a repeating detail texture, in which middle grey changes nothing", function()
    local detail =
      mote.texture { size = { 2, 1 }, pixels = { "#808080", "#404040" }, filter = "nearest" }
    local green = above.layers { "#00cc00" }
    local terrain = level { textures = green, detail = detail, detail_size = 8 }
    local plain, dark = stage.decode(0.8), stage.decode(64 / 255) / stage.decode(0.5)
    for _, x in ipairs { -16, 8 } do
      expect_light(render(terrain), x + 2, 0, { 0, plain, 0 })
      expect_light(render(terrain), x + 6, 0, { 0, plain * dark, 0 })
    end
    terrain:set { detail_strength = 0.5 }
    expect_light(render(terrain), 6, 0, { 0, plain * (1 + dark) / 2, 0 })
  end)
end)

describe("a terrain", function()
  it("takes a lightmap across the whole", function()
    local terrain = level {}
    terrain:material():set { lightmap = stage.quarters() }
    expect_light(render(terrain), 8, -8, GREEN)
    expect_light(render(terrain), 8, 8, WHITE)
  end)

  it("refuses what makes no sense", function()
    local two = above.layers { "#ffffff", "#000000" }
    for _, case in ipairs {
      { { heights = false }, "heights must be a function" },
      { { heights = {} }, "the first row of heights" },
      { { heights = { { 1, 2 } } }, "2 to 1025 values" },
      { { heights = { { 1, 2 }, { 3 } } }, "row 2 of heights has 1" },
      { { heights = function() return 0 / 0 end }, "the height at x = -50, z = -50" },
      { { heights = math.max, resolution = 1e6 }, "resolution must be" },
      { { resolution = 8 }, "resolution is for" },
      { { size = { 1, -1 } }, "component 2 of size" },
      { { tiles = { {} } }, "tiles must have 1 to" },
      { { tiles = function() end }, "a tile's layer must be" },
      { { tiles = { { { overlay = 3 } } }, textures = two }, "layer 3, but textures has only 2" },
      { { textures = stage.quarters() }, "textures must be an array" },
      { { detial = false }, "did you mean 'detail'" },
    } do
      if case[1].heights == nil then case[1].heights = LEVEL end
      expect(function() mote.terrain(case[1]) end):to_fail("terrain_test.lua:", case[2])
    end
    local terrain = level { textures = two, tile_count = 2 }
    expect(function() terrain:set_tile(3, 1, 1) end):to_fail "the column must be"
    expect(function() terrain:set_tile(1, 1, 3) end):to_fail "only 2"
    expect(function() terrain:set { size = 3 } end):to_fail "size is fixed"
    expect(function() terrain:height(0 / 0, 0) end):to_fail "x must be"
    terrain:release()
    expect(function() terrain:height(0, 0) end):to_fail "the terrain was released"
  end)
end)
