-- mote.numbers. In this atlas each character is a square of one colour, whose green tells which.

local stage = require "stage"

local render, refuses, expect_color = stage.render, stage.refuses, stage.expect_color

local CHARACTERS, ORIGIN = "+9876543210-", { 0, 0, 0 }

local cells = {}
for i = 1, #CHARACTERS do cells[i] = { 1, i / 20, 0 } end
local atlas = mote.texture { size = { #CHARACTERS, 1 }, pixels = cells, filter = "nearest" }

local function new(options)
  return mote.numbers { atlas = atlas, characters = CHARACTERS, size = 2, sort = false }
    :set(options or {})
end

local function picture(numbers, particles)
  return render(function(g) numbers:draw(g, particles) end)
end

local function extent(numbers)
  return stage.extent((picture(numbers)))
end

-- The characters along a row of the picture, each of which is two pixels wide.
local function read(image, y)
  local text = ""
  for x = -16, 15, 2 do
    local cell = math.floor(20 * stage.at(image, x, y)[2] + 0.5)
    text = text .. CHARACTERS:sub(cell, cell)
  end
  return text
end

describe("floating numbers", function()
  it("spell their values from an atlas, centred", function()
    local numbers = new()
    local values = { 0, 7, 10, -305, 1234567890, 2147483647, -2147483647 }
    for i, value in ipairs(values) do numbers:add(value, { 0, 4 * i - 16, 0 }) end
    local image = picture(numbers)
    for i, value in ipairs(values) do expect(read(image, 4 * i - 16)):to_equal(tostring(value)) end
    expect(stage.extent(image)):to_equal { -11, -13, 11, 13 }
  end)

  it("round, and show a plus if asked", function()
    local numbers = new { plus = true }
    for y, value in ipairs { 41.6, 0.2, -2.4 } do numbers:add(value, { 0, 4 * y, 0 }) end
    local image = picture(numbers)
    expect({ read(image, 4), read(image, 8), read(image, 12) }):to_equal { "+42", "0", "-2" }
  end)

  it("rise, slowing, and drift", function()
    local numbers = new { rise = 16, lifetime = 4 }
    numbers:add(1, { 0, -8, 0 }, { velocity = { 3, 0, 0 } })
    numbers:update(1)
    expect(extent(numbers)):to_equal { 2, -2, 4, 0 }
    numbers:update(1)
    expect(extent(numbers)):to_equal { 5, 3, 7, 5 }
  end)

  it("fade at the end of their lives, and then cost nothing", function()
    local numbers = new { rise = 0, fade = 0.5, color = "#ff0000" }
    numbers:add(1, ORIGIN, { lifetime = 8 })
    for _, alpha in ipairs { 1, 1, 0.5, 0 } do
      numbers:update(2)
      expect_color(picture(numbers), 0, 0, { stage.encode(alpha), 0, 0 })
    end
    local _, stats = picture(numbers)
    expect({ stats.draw_calls, numbers:particles():alive() }):to_equal { 0, 0 }
  end)

  it("have their own colours and sizes, and pop", function()
    local numbers = new { rise = 0, pop = 1, lifetime = 10 }
    numbers:add(1, ORIGIN, { color = { 0.5, 0, 0 }, size = 3 })
    expect(extent(numbers)):to_equal { -6, -6, 6, 6 }
    numbers:update(2)
    expect(extent(numbers)):to_equal { -3, -3, 3, 3 }
    expect_color(picture(numbers), 0, 0, { 0.5, 0, 0 })
  end)

  it("face the camera, and shrink with distance unless they are in pixels", function()
    local numbers = new { size = 8 }
    numbers:add(12, ORIGIN)
    local function seen_from(position)
      return stage.extent((render(function(g)
        g:camera { position = position, fov = math.pi / 2 }
        numbers:draw(g)
      end)))
    end
    expect(seen_from { 16, 0, 0 }):to_equal { -8, -4, 8, 4 }
    expect(seen_from { 0, 32, 0 }):to_equal { -4, -2, 4, 2 }
    numbers:set { units = "pixels" }
    expect(seen_from { 0, 0, -500 }):to_equal { -8, -4, 8, 4 }
  end)

  it("show through things unless they test depth", function()
    local numbers, black = new(), mote.material { unlit = true, albedo = "#000000" }
    numbers:add(1, { 0, 0, -5 })
    local function behind_a_wall(g)
      numbers:draw(g)
      g:material(black)
      g:draw(stage.square(8))
    end
    expect(read(render(behind_a_wall), 0)):to_equal "1"
    numbers:set { depth_test = true }
    expect(read(render(behind_a_wall), 0)):to_equal ""
  end)

  it("cover those behind them if sorted, and else those before them", function()
    local numbers = new()
    numbers:add(1, ORIGIN)
    numbers:add(2, { 0, 0, -5 })
    expect(read(picture(numbers), 0)):to_equal "2"
    expect(read(picture(numbers:set { sort = true }), 0)):to_equal "1"
  end)

  it("are one draw, and keep the newest when there are too many", function()
    local numbers = new { capacity = 3000 }
    for _ = 1, 4000 do numbers:add(1, { 0, -8, 0 }) end
    for _ = 1, 3000 do numbers:add(23, ORIGIN) end
    local image, stats = picture(numbers)
    expect({ read(image, -8), read(image, 0), stats.draw_calls }):to_equal { "", "23", 1 }
  end)

  it("show the values of any particles, and those that are emitted into their own", function()
    local numbers = new()
    local set = stage.set({ position = { ORIGIN }, value = { -86.7 } }, { value = "float" })
    expect(read(picture(numbers, set), 0)):to_equal "-87"
    numbers:particles():emit(1, { value = 54321 })
    numbers:update(0.01)
    expect(read(picture(numbers), 0)):to_equal "54321"
    numbers:clear()
    expect(extent(numbers)):to_be(nil)
  end)

  it("are drawn in the font by default, with an outline", function()
    local numbers =
      mote.numbers { size = 30, sort = false, color = "#ff0000", outline_color = "#00ff00" }
    numbers:add(0, ORIGIN)
    local function colors_across()
      local image, text = picture(numbers), ""
      for x = -16, 15 do
        local red, green = table.unpack(stage.at(image, x, 0))
        local letter = red > 0.9 and "r" or green > 0.9 and "g" or red + green == 0 and "." or ""
        if text:sub(-1) ~= letter then text = text .. letter end
      end
      return text
    end
    expect(colors_across()):to_equal ".grg.grg."
    numbers:set { outline_color = false }
    expect(colors_across()):to_equal ".r.r."
  end)

  it("refuse what is wrong", function()
    local numbers = new { characters = "0123456789.." }
    local plain = stage.set { position = { ORIGIN } }
    refuses(function() mote.numbers { lifetme = 1 } end, "lifetime")
    refuses(function() numbers:set { characters = "012345678" } end, "lacks the digit 9")
    refuses(function() numbers:set { characters = "01234567890" } end, "twice")
    refuses(function() numbers:set { plus = true } end, "needs a +")
    refuses(function() numbers:add(-1, ORIGIN) end, "needs a -")
    refuses(function() numbers:add(2 ^ 31, ORIGIN) end, "the value")
    refuses(function() numbers:add(0 / 0, ORIGIN) end, "NaN")
    refuses(function() numbers:add(1, { 1e39, 0, 0 }) end, "the position")
    refuses(function() numbers:add(1, ORIGIN, { size = 1e39 }) end, "size")
    refuses(function(g) numbers:draw(g, plain) end, "value")
    numbers:release()
    refuses(function() numbers:update(1) end, "released")
  end)
end)
