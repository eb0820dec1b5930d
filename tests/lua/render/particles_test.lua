-- g:particles, as triangles.

local stage = require "stage"

local render, refuses, expect_color = stage.render, stage.refuses, stage.expect_color

local flat, square = mote.material { unlit = true }, stage.square(4)

local function drawn(columns, prepare)
  local set = stage.set(columns)
  return render(function(g)
    g:material(flat)
    if prepare then prepare(g, set) end
    g:particles(set, square)
  end)
end

local function colors_of(list)
  local buffer = mote.buffer("vec4", #list)
  buffer:write(list)
  return buffer
end

describe("g:particles", function()
  it("scales, then turns, then moves the mesh", function()
    local quarter_turn = { 0, 0, math.sqrt(0.5), math.sqrt(0.5) }
    local image, stats = drawn({
      position = { { 4, 0, 0 } },
      scale = { { 2, 1, 1 } },
      size = { 2 },
      rotation = { quarter_turn },
    }, function(g) g:translate(0, 2, 0) end)
    expect(stage.extent(image)):to_equal { 0, -6, 8, 10 }
    expect({ stats.draw_calls, stats.readbacks }):to_equal { 1, 0 }
  end)

  it("takes colour from the fill buffer, else the albedo buffer, else the attribute", function()
    local columns = { position = { { 0, 0, 0 } }, color = { "#ff0000" } }
    local by_albedo = flat:copy { albedo = colors_of { "#00ff00" } }
    expect_color(drawn(columns), 0, 0, { 1, 0, 0 })
    expect_color(drawn(columns, function(g) g:material(by_albedo) end), 0, 0, { 0, 1, 0 })
    local by_fill = drawn(columns, function(g)
      g:material(by_albedo)
      g:fill(colors_of { "#0000ff" })
    end)
    expect_color(by_fill, 0, 0, { 0, 0, 1 })
    expect_color(drawn(columns, function(g) g:fill "#808080" end), 0, 0, { 0.502, 0, 0 })
  end)

  it("leaves out the dead and the NaN, and nothing else", function()
    local image = drawn {
      position = { { -8, 0, 0 }, { 0 / 0, 0, 0 }, { 0, math.huge, 0 }, { 0, 0, 0 }, { 8, 8, 0 } },
      dead = { 0, 0, 0, 0, 1 },
    }
    expect(stage.extent(image)):to_equal { -10, -2, 2, 2 }
  end)

  it("draws a particle whose centre is out of view", function()
    local image = drawn { position = { { 30, 0, 0 } }, size = { 8 } }
    expect(stage.extent(image)):to_equal { 14, -16, 16, 16 }
  end)

  it("draws every slot of a large set, and lets the first win a tie", function()
    local set = mote.particles { capacity = 5000, attributes = { "position", "color" } }
    set:apply(mote.kernel [[
      void update(inout Particle p) {
        uint cell = p.index % 1024u;
        p.position = vec3(cell % 32u, cell / 32u, 15.5) - 15.5;
        p.color = vec4(0, p.index < 1024u, 0, 1);
      }]])
    local image = render(function(g)
      g:material(flat)
      g:particles(set, stage.square(1))
    end)
    expect(image):to_cover(0, 0, "#00ff00")
  end)

  it("sees buffers as they are when the draw returns", function()
    local set = stage.set { position = { { 0, 0, 0 } } }
    local image = render(function(g)
      g:particles(set, square)
      set:resize(2)
      set:buffer("position"):write { 8, 0, 0, 8, 8, 0 }
    end)
    expect(stage.extent(image)):to_equal { 6, -2, 10, 10 }
  end)

  it("lights an unevenly scaled or mirrored mesh as the shape that it becomes", function()
    local ball = mote.sphere(4, 16, 8)
    local function lit(draw)
      return (render(function(g)
        g:light { direction = { -1, -1, -1 } }
        draw(g)
      end))
    end
    local positions, normals = ball:read "position", ball:read "normal"
    for i in ipairs(positions) do
      positions[i] = positions[i] * { 3, 1, 2 }
      normals[i] = (normals[i] / { 3, 1, 2 }):normalize()
    end
    local indices = ball:read "indices"
    local egg = mote.geometry { position = positions, normal = normals, indices = indices }
    local wanted = lit(function(g) g:draw(egg) end)
    local close = { tolerance = 0.05, outliers = 0.01 }
    for _, blend in ipairs { "opaque", "alpha" } do
      for _, signs in ipairs { { 1, 1 }, { -1, 1 }, { 1, -1 }, { -1, -1 } } do
        local set = stage.set { position = { { 0, 0, 0 } }, scale = { { 3 * signs[1], 1, 2 } } }
        expect(lit(function(g)
          g:material(mote.material { blend = blend })
          g:scale(1, 1, signs[2])
          g:particles(set, ball)
        end)):to_match_image(wanted, close)
      end
    end
    expect(lit(function(g)
      g:scale(-3, 1, 2)
      g:draw(ball)
    end)):to_match_image(wanted, close)
  end)

  it("chooses a level of detail for each particle", function()
    local diamond = mote.geometry { position = { { 0, -2, 0 }, { 2, 0, 0 }, { 0, 2, 0 } } }
    local detailed = mote.levels({ square, diamond }, { 8 })
    local set = stage.set { position = { { -8, 0, 0 }, { 8, 0, 0 } }, size = { 2, 1 } }
    local image = render(function(g) g:particles(set, detailed) end)
    expect_color(image, -11, 3, { 1, 1, 1 })
    expect_color(image, 8, 0, { 1, 1, 1 })
    expect_color(image, 7, 0, { 0, 0, 0 })
  end)

  it("draws nothing for an empty set", function()
    for _, capacity in ipairs { 0, 9 } do
      local set = mote.particles { capacity = capacity, attributes = { "position", "dead" } }
      expect((render(function(g)
        g:particles(set, square)
        g:sprites(set)
      end))):to_cover(0, 0, "#000000")
    end
  end)

  it("draws the same with no compute pass, if the material says not to compact", function()
    local set = stage.set {
      position = { { -8, 0, 0 }, { 0, 8, 0 }, { 8, 0, 0 }, { 0 / 0, 0, 0 } },
      scale = { { 1, 1, 1 }, { 1, 1, 1 }, { -1, 1, 1 }, { 1, 1, 1 } },
      dead = { 0, 1, 0, 0 },
    }
    set:resize(40000)
    local function both(material)
      return render(function(g)
        g:material(material)
        g:particles(set, square)
        g:translate(0, -8, 0)
        g:sprites(set, { size = 4, shape = "square", material = material })
      end)
    end
    local image, stats = both(flat:copy { compact = false })
    expect(stage.extent(image)):to_equal { -10, -10, 10, 2 }
    expect(image:compare((both(flat)))):to_be(0)
    expect({ stats.draw_calls, stats.dispatches }):to_equal { 2, 0 }
  end)

  it("refuses a set with no position, and too few colours", function()
    local set = stage.set { position = { { 0, 0, 0 }, { 0, 0, 0 } } }
    local ages = mote.particles { capacity = 1, attributes = { "age" } }
    refuses(function(g) g:particles(ages, square) end, "'position'")
    refuses(function(g) g:particles(set) end, "geometry")
    refuses(function(g)
      g:fill(colors_of { "#ffffff" })
      g:particles(set, square)
    end, "has 1 elements, but the particle set has 2")
    refuses(function(g)
      g:fill(mote.buffer("vec4", #set))
      g:particles(set, square)
      set:resize(#set + 1)
    end, "buffer of colours")
  end)
end)
