-- g:sprites, as quads: sizes, shapes, billboards and textures.

local stage = require "stage"

local render, refuses, expect_color = stage.render, stage.refuses, stage.expect_color

local RED, GREEN, BLUE, WHITE = { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, { 1, 1, 1 }

local function sprite(columns, options, camera)
  columns.position = columns.position or { { 0, 0, 0 } }
  options.shape = options.shape or "square"
  local set = stage.set(columns, { frame = "float" })
  return render(function(g)
    if camera then g:camera(camera) end
    g:sprites(set, options)
  end)
end

local function extent(...)
  return stage.extent((sprite(...)))
end

local function light_in(image)
  local sum = 0
  for y = 0, 31 do
    for x = 0, 31 do sum = sum + stage.decode((image:pixel(x, y))) end
  end
  return sum
end

local function from(distance)
  return { position = { 0, 0, distance }, fov = math.pi / 2 }
end

describe("a sprite", function()
  it("is `size` times its size and scale across, in its own colour, in one draw", function()
    local columns = { size = { 2 }, scale = { { 2, 1, 9 } }, color = { "#ff8040" } }
    local image, stats = sprite(columns, { size = 4 })
    expect(stage.extent(image)):to_equal { -8, -4, 8, 4 }
    expect(image):to_have_pixel(16, 16, "#ff8040", 0.001)
    expect({ stats.draw_calls, stats.readbacks }):to_equal { 1, 0 }
  end)

  it("shrinks with distance in world units, but not in pixels unless attenuated", function()
    expect(extent({}, { size = 4 }, from(4))):to_equal { -8, -8, 8, 8 }
    expect(extent({}, { size = 4 }, from(8))):to_equal { -4, -4, 4, 4 }
    expect(extent({}, { size = 12, units = "pixels" }, from(50))):to_equal { -6, -6, 6, 6 }
    expect(extent({}, { size = 12, units = "pixels", attenuation = 0.1 }, from(20)))
      :to_equal { -2, -2, 2, 2 }
  end)

  it("keeps its light wherever it falls, when smaller than a pixel", function()
    for shape, share in pairs { square = 1, disc = math.pi / 4 } do
      for _, x in ipairs { 0.01, 0.3, 0.49, 0.8 } do
        local options = { size = 0.5, shape = shape, blend = "add" }
        local image = sprite({ position = { { x, x / 2, 0 } } }, options)
        expect(light_in(image)):to_be_near(0.25 * share, 0.01)
      end
    end
  end)

  it("is a disc by default, or a glow that fades to its edge", function()
    local set = stage.set { position = { { 0, 0, 0 } } }
    local disc = render(function(g) g:sprites(set, { size = 20 }) end)
    expect(light_in(disc)):to_be_near(math.pi * 100, 3)
    expect_color(disc, 8, 9, { 0, 0, 0 })
    local glow = sprite({ position = { { 0.5, -0.5, 0 } } }, { size = 20, shape = "glow" })
    expect_color(glow, 0, 0, WHITE)
    expect_color(glow, 5, 0, stage.grey(0.75 ^ 3))
  end)

  it("shows its texture upright, turned counter-clockwise by its angle", function()
    local options = { size = 16, texture = stage.quarters() }
    expect_color(sprite({}, options), -4, 4, RED)
    expect_color(sprite({ angle = { math.pi / 2 } }, options), -4, 4, GREEN)
    expect_color(sprite({ scale = { { -1, 1, 1 } } }, options), -4, 4, GREEN)
    expect_color(sprite({ region = { { 0, 0.5, 0.5, 1 } } }, options), 4, 4, BLUE)
  end)

  it("plays a flipbook over its life, at a rate, or by its frame", function()
    local function shown(columns, fps)
      local flipbook = { columns = 2, rows = 2, fps = fps }
      local image = sprite(columns, { size = 8, texture = stage.quarters(), flipbook = flipbook })
      return stage.at(image, 0, 0)
    end
    expect(shown { age = { 0 }, lifetime = { 2 } }):to_equal(RED)
    expect(shown { age = { 1.1 }, lifetime = { 2 } }):to_equal(BLUE)
    expect(shown { age = { 5 }, lifetime = { 2 } }):to_equal(WHITE)
    expect(shown({ age = { 0.55 }, lifetime = { 2 } }, 10)):to_equal(GREEN)
    expect(shown { frame = { 6.5 } }):to_equal(BLUE)
  end)

  it("faces as its billboard says", function()
    -- 60 degrees up, and then 60 degrees round: the cosine is a half.
    local above = { position = { 0, math.sqrt(3), 1 }, ortho = 32, near = -50 }
    local aside = { position = { math.sqrt(3), 0, 1 }, ortho = 32, near = -50 }
    local whole, squat, narrow = { -8, -8, 8, 8 }, { -8, -4, 8, 4 }, { -4, -8, 4, 8 }
    for billboard, wanted in pairs {
      camera = { whole, whole },
      y = { squat, whole },
      fixed = { squat, narrow },
    } do
      local options = { size = 16, billboard = billboard }
      expect({ extent({}, options, above), extent({}, options, aside) }):to_equal(wanted)
    end
    local turned = { rotation = { { 0, 0.5, 0, math.sqrt(0.75) } } }
    expect(extent(turned, { size = 16, billboard = "fixed" })):to_equal(narrow)
  end)

  it("stretches along the part of its velocity that can be seen", function()
    local options = { size = 4, billboard = "velocity", stretch = 0.5 }
    expect(extent({ velocity = { { 24, 0, 99 } } }, options)):to_equal { -8, -2, 8, 2 }
    expect(extent({ velocity = { { 0, -8, 0 } } }, options)):to_equal { -2, -4, 2, 4 }
    expect(extent({ velocity = { { 0, 0, 0 } } }, options)):to_equal { -2, -2, 2, 2 }
  end)

  it("is lit as a ball when asked", function()
    local set = stage.set { position = { { 0.5, -0.5, 0 } } }
    local image = render(function(g)
      g:ambient "#000000"
      g:light { direction = { -1, 0, 0 } }
      g:sprites(set, { size = 20, lit = true, material = mote.material { roughness = 1 } })
    end)
    expect_color(image, 5, 0, stage.grey(0.5), 0.02)
    expect_color(image, -5, 0, { 0, 0, 0 })
  end)

  it("is left out if dead, NaN or behind the camera, in a small set or a large one", function()
    for _, capacity in ipairs { 4, 40000 } do
      local set = mote.particles { capacity = capacity, attributes = { "position", "dead" } }
      local positions = { { 0, 0, 0 }, { 0 / 0, 0, 0 }, { 4, 0, 9 }, { 4, 4, 0 } }
      set:emit(4, { position = positions, dead = { 0, 0, 0, 1 } })
      local image = render(function(g)
        g:camera(from(8))
        g:sprites(set, { size = 2, shape = "square", blend = "add" })
      end)
      expect(stage.extent(image)):to_equal { -2, -2, 2, 2 }
    end
  end)

  it("takes pixels as its place on the screen layer", function()
    local set = stage.set { position = { { 8, 4, 0 } } }
    local image = render(function(g)
      g:screen()
      g:sprites(set, { size = 8, texture = stage.quarters() })
    end)
    expect(image):to_have_pixel(5, 1, "#ff0000"):to_have_pixel(10, 6, "#ffffff")
  end)

  it("is refused wrong options", function()
    local set = stage.set { position = { { 0, 0, 0 } } }
    refuses(function(g) g:sprites(set, { blend = "additive" }) end, "did you mean 'add'?")
    refuses(function(g) g:sprites(set, { unit = "pixels" }) end, "did you mean 'units'?")
    refuses(function(g) g:sprites(set, { size = -1 }) end, "size")
    refuses(function(g) g:sprites(set, { billboard = "velocity" }) end, "'velocity'")
    refuses(function(g) g:sprites(set, { flipbook = { columns = 2, frames = 3 } }) end, "frames")
  end)
end)

describe("a set that the CPU rewrites", function()
  it("uploads each attribute once, and its storage doubles and never shrinks", function()
    local counts, sizes = { 60000, 100000, 70000, 110000, 5 }, {}
    local run = mote.run(function(mote)
      local set = mote.particles { capacity = 0, attributes = { "position", "size", "color" } }
      function mote.update()
        local count = counts[mote.frame()]
        set:resize(count)
        set:buffer("size"):write(("f"):pack(0):rep(count))
        set:buffer("color"):write(("ffff"):pack(1, 0, 0, 1):rep(count))
      end
    end, { size = { 4, 4 } })
    collectgarbage()
    for i, count in ipairs(counts) do
      expect(run:step():stats().uploaded_bytes):to_equal(20 * count)
      sizes[i] = run:stats().gpu_bytes
    end
    expect(sizes[2] - sizes[1]):to_equal(60000 * 32)
    expect({ sizes[3], sizes[4], sizes[5] }):to_equal { sizes[2], sizes[2], sizes[2] }
  end)
end)
