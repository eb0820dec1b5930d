-- Blending, the order of transparent things, and soft edges.

local stage = require "stage"

local render, expect_color = stage.render, stage.expect_color

local flat, square = mote.material { unlit = true }, stage.square(8)

local function square_at(g, z, color, material)
  g:push()
  g:translate(0, 0, z)
  g:fill(color)
  g:material(material or flat)
  g:draw(square)
  g:pop()
end

describe("a blend", function()
  local SOURCE, ALPHA, BEHIND = 0.6, 0.5, 0.7
  local s, a, d = stage.decode(SOURCE), ALPHA, stage.decode(BEHIND)
  local set = stage.set { position = { { 0, 0, 0 } } }
  for _, case in ipairs {
    { "opaque", s },
    { "alpha", s * a + d * (1 - a) },
    { "premultiplied", s + d * (1 - a) },
    { "add", s * a + d },
    { "multiply", d * (s * a + 1 - a) },
    { "screen", 1 - (1 - s * a) * (1 - d) },
    { { operation = "reverse_subtract", source = "src_alpha" }, d - s * a },
    { { operation = "subtract", destination = "one_minus_dst_color" }, s - d * (1 - d) },
    { { operation = "min" }, s },
    { { operation = "max" }, d },
    { { source = "dst_color", destination = "src_color" }, 2 * s * d },
  } do
    local blend, wanted = table.unpack(case)
    local name = type(blend) == "string" and blend or blend.operation or "factors"
    it("of " .. name .. " is computed in linear light, for meshes and sprites", function()
      for _, draw in ipairs {
        function(g) g:draw(square) end,
        function(g) g:sprites(set, { size = 8, shape = "square", blend = blend }) end,
      } do
        local image = render(function(g)
          g:background(BEHIND, BEHIND, BEHIND)
          g:fill(SOURCE, SOURCE, SOURCE, ALPHA)
          g:material(flat:copy { blend = blend })
          draw(g)
        end)
        expect_color(image, 0, 0, stage.grey(wanted))
      end
    end)
  end
end)

describe("transparent draws", function()
  local RED, BLUE = { 1, 0, 0, 0.5 }, { 0, 0, 1, 0.5 }
  local RED_IN_FRONT = { stage.encode(0.5), 0, stage.encode(0.25) }
  local BLUE_IN_FRONT = { stage.encode(0.25), 0, stage.encode(0.5) }

  it("go back to front, then by call, unless biased", function()
    local function shown(red_z, bias)
      return stage.at(render(function(g)
        square_at(g, red_z, RED, flat:copy { bias = bias })
        square_at(g, 0, BLUE)
      end), 0, 0)
    end
    expect(shown(1, 0)):to_be_near(RED_IN_FRONT, 0.01)
    expect(shown(0, 0)):to_be_near(BLUE_IN_FRONT, 0.01)
    expect(shown(1, -2)):to_be_near(BLUE_IN_FRONT, 0.01)
  end)

  it("are hidden by opaque things drawn later, unless they skip the depth test", function()
    for depth_test, red in pairs { [true] = 0, [false] = 0.5 } do
      local image = render(function(g)
        square_at(g, 0, RED, flat:copy { depth_test = depth_test })
        square_at(g, 1, "#000000")
      end)
      expect_color(image, 0, 0, { stage.encode(red), 0, 0 })
    end
  end)

  it("sort their particles, with ties in slot order, unless told not to", function()
    for _, case in ipairs {
      { z = 1, sort = true, wanted = RED_IN_FRONT },
      { z = -1, sort = true, wanted = BLUE_IN_FRONT },
      { z = 0, sort = true, wanted = BLUE_IN_FRONT },
      { z = 1, sort = false, wanted = BLUE_IN_FRONT },
    } do
      local set = stage.set { position = { { 0, 0, case.z }, { 0, 0, 0 } }, color = { RED, BLUE } }
      local sprites = render(function(g) g:sprites(set, { size = 8, sort = case.sort }) end)
      local meshes = render(function(g)
        g:material(flat:copy { blend = "alpha", sort = case.sort })
        g:particles(set, square)
      end)
      expect_color(sprites, 0, 0, case.wanted)
      expect_color(meshes, 0, 0, case.wanted)
    end
  end)

  it("sort thousands as the CPU would", function()
    local columns, nearest = { position = {}, color = {}, dead = {} }, {}
    for i = 1, 3000 do
      local cell, z, dead = i % 32, math.random(-40, 40), math.random() < 0.3
      columns.position[i] = { cell - 15.5, 0.5, z }
      columns.color[i], columns.dead[i] = { math.random(), math.random(), 0 }, dead and 1 or 0
      local best = nearest[cell]
      if not dead and (not best or z >= columns.position[best][3]) then nearest[cell] = i end
    end
    local set = stage.set(columns)
    local image = render(function(g)
      g:camera { ortho = 32, near = -100 }
      g:sprites(set, { shape = "square" })
    end)
    for cell = 0, 31 do expect_color(image, cell - 16, 1, columns.color[nearest[cell]]) end
  end)

  it("fade in front of a surface when soft", function()
    for _, case in ipairs { { {} }, { { ortho = 32 } }, { {}, 4 } } do
      for gap, share in pairs { [1] = 0.25, [3] = 0.75, [6] = 1 } do
        local set = stage.set { position = { { 0, 0, gap } } }
        local image = render(function(g)
          g:camera(case[1])
          square_at(g, 0, "#000000")
          g:sprites(set, { size = 8, soft = 4 })
        end, { samples = case[2] })
        expect_color(image, 0, 0, stage.grey(share))
      end
    end
  end)
end)
