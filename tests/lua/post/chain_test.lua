-- The effects together, and in a script's own frame.

local studio = require "studio"

local function start(draw, options)
  options = options or {}
  local samples = options.samples
  options.size, options.samples = options.size or { 32, 32 }, nil
  return mote.run(function(mote)
    mote.window { samples = samples }
    mote.draw = draw
  end, options)
end

local box, unlit = mote.box(2), mote.material { unlit = true }

-- A bright square in the middle, an eighth of the picture across.
local function lamp(g)
  g:camera { ortho = 16 }
  g:material(unlit)
  g:fill { 2, 1.5, 0.5 }
  g:draw(box)
end

local function glowing_lamp(g)
  lamp(g)
  g:bloom { radius = 0.5 }
end

local function everything(g)
  glowing_lamp(g)
  g:feedback()
  g:exposure(1)
  g:tone_map()
  g:grade { saturation = 0.5 }
  g:vignette()
  g:fxaa()
end

describe("post effects", function()
  it("run in one order, whatever that of the calls", function()
    local calls = {
      function(g) g:bloom { threshold = 0, strength = 1 } end,
      function(g) g:exposure(1) end,
      function(g) g:tone_map "reinhard" end,
      function(g) g:grade { tint = { 1, 0.5, 0 } } end,
    }
    local expected = { 0.75, 0.75 * studio.decode(0.5), 0, 1 }
    for _, order in ipairs { { 1, 2, 3, 4 }, { 4, 3, 2, 1 }, { 3, 1, 4, 2 } } do
      expect(studio.texel(0.75, function(g)
        for _, i in ipairs(order) do calls[i](g) end
      end)):to_be_near(expected, 1e-4)
    end
  end)

  it("take the last call of each", function()
    expect(studio.texel(1, function(g)
      g:tone_map()
      g:exposure(1)
      g:exposure(2)
      g:tone_map(false)
    end)[1]):to_be_near(4)
  end)

  it("cost nothing when they are off", function()
    local function cost(draw)
      collectgarbage()
      collectgarbage()
      local run <close> = start(draw)
      local stats = run:step(2):stats()
      return { stats.dispatches, stats.gpu_bytes, run:screenshot():bytes() }
    end
    cost(lamp)
    expect(cost(function(g)
      lamp(g)
      for _, name in ipairs { "bloom", "tone_map", "grade", "vignette", "fxaa", "feedback" } do
        g[name](g, false)
      end
      g:bloom { strength = 0 }
      g:vignette { strength = 0 }
      g:feedback { half_life = 0 }
      g:exposure(0)
    end)):to_equal(cost(lamp))
  end)

  it("share one pass for exposure, tone mapping, grading and the vignette", function()
    local stats = start(function(g)
      g:exposure(1)
      g:tone_map()
      g:grade { contrast = 2 }
      g:vignette()
    end):step():stats()
    expect({ stats.dispatches, stats.draw_calls }):to_equal { 1, 0 }
  end)

  it("compile, allocate and read back nothing in a steady frame", function()
    local run = start(everything):step(2)
    local bytes, stats = run:stats().gpu_bytes, run:step():stats()
    expect({ stats.compiles, stats.readbacks }):to_equal { 0, 0 }
    expect(stats.gpu_bytes):to_be_below(bytes + 1)
  end)

  it("follow a resize, and let go of the old size's textures", function()
    local run = start(everything):step()
    local first = run:screenshot()
    collectgarbage()
    local bytes = run:step():stats().gpu_bytes
    for side = 60, 70 do run:resize(side, side + 3):step() end
    run:resize(32, 32):step()
    expect(run:screenshot()):to_match_image(first)
    collectgarbage()
    collectgarbage()
    expect(run:step():stats().gpu_bytes):to_be_below(bytes + 1)
  end)

  it("look the same supersampled and multisampled", function()
    local size = { 64, 64 }
    local plain = start(glowing_lamp, { size = size }):step():screenshot()
    expect((plain:pixel(40, 32))):to_be_above(0.2)
    for _, options in ipairs { { size = size, supersample = 3 }, { size = size, samples = 4 } } do
      expect(start(glowing_lamp, options):step():screenshot())
        :to_match_image(plain, { tolerance = 0.06, outliers = 0.02 })
    end
  end)

  it("glow over a transparent background as they do over black", function()
    local over_black = start(glowing_lamp):step():screenshot()
    local image = start(glowing_lamp, { transparent = true }):step():screenshot()
    local r, _, _, alpha = image:pixel(21, 16)
    expect(alpha):to_be_between(0.02, 0.9)
    expect(studio.decode(r) * alpha):to_be_near(studio.decode(over_black:pixel(21, 16)), 0.01)
    expect(select(4, image:pixel(0, 0))):to_be_below(0.005)
  end)

  it("leave what g:screen() draws alone", function()
    local image = start(function(g)
      g:background "#ffffff"
      g:screen()
      g:fill "#808080"
      g:scale(8)
      g:draw(box)
      g:exposure(-1)
    end):step():screenshot()
    expect(image):to_have_pixel(2, 2, "#808080"):to_have_pixel(20, 20, "#bcbcbc")
  end)

  it("work on a target of any format", function()
    for format, stored in pairs { srgb8 = 0.7354, rgba8 = 0.5, rgba16f = 0.5, r32f = 0.5 } do
      local target = mote.target { size = { 3, 3 }, format = format }
      target:draw(function(g)
        g:background "#ffffff"
        g:exposure(-1)
      end)
      expect((target:texture():read():pixel(1, 1))):to_be_near(stored, 0.005)
    end
  end)

  it("do not change the random numbers of a simulation", function()
    local function numbers(draw)
      local set = mote.particles { capacity = 4, attributes = { "age" } }
      mote.run(function(mote)
        local roll = mote.kernel "void update(inout Particle p) { p.age = random(); }"
        function mote.update() set:apply(roll) end
        mote.draw = draw
      end, { size = { 8, 8 } }):step(3)
      return set:buffer("age"):read()
    end
    expect(numbers(everything)):to_equal(numbers(lamp))
  end)
end)
