-- The object: its options and errors, its pictures, and its life.

local tank = require "tank"

local SMALL = { resolution = { 24, 16 }, extent = { 6, 4 } }

describe("mote.fluid", function()
  it("has square cells unless it is told otherwise", function()
    local fluid = mote.fluid { resolution = { 24, 16 } }
    expect(fluid:get "extent"):to_equal { 15, 10 }
    expect(fluid:set({ vorticity = 3 }):get "vorticity"):to_be(3)
    expect(fluid:get "injection_scale"):to_be(1)
  end)

  it("refuses bad options at the caller's line, and stays as it was", function()
    local fluid = mote.fluid(SMALL)
    local function refuses(options, ...)
      expect(function() fluid:set(options) end):to_fail("fluid_test.lua:", ...)
    end
    for _, bad in ipairs { 64, "big", { 64 }, { 0, 8 }, { 8, -8 }, { 8.5, 8 }, { 8, 1e5 } } do
      refuses({ resolution = bad, dissipation = 9 }, "resolution must be")
    end
    refuses({ resolution = { 0 / 0, 8 } }, "the width in resolution", "NaN")
    refuses({ dye_resolution = { 8, 1 } }, "the height in dye_resolution", "from 2 to 4096")
    refuses({ extent = { 0, 1 } }, "the width in extent")
    refuses({ extent = { 1000, 1 } }, "times as long as wide")
    refuses({ edges = "warp" }, "wrap")
    refuses({ vorticty = 1 }, "did you mean 'vorticity'")
    expect({ fluid:get "resolution", fluid:get "dissipation" }):to_equal { { 24, 16 }, 0.3 }
    expect(function() fluid:get "extents" end):to_fail "did you mean 'extent'"
  end)

  it("refuses a bad step, and balls that lack position or velocity", function()
    local fluid = mote.fluid(SMALL)
    for _, case in ipairs { { "position", "velocity" }, { "velocity", "position" } } do
      local balls = mote.particles { capacity = 1, attributes = { case[1] } }
      expect(function() fluid:step(0.1, balls) end)
        :to_fail("fluid_test.lua:", "'" .. case[2] .. "'")
    end
    expect(function() fluid:step(0.1, {}) end):to_fail "must be a particle set"
    expect(function() fluid:step(-1) end):to_fail "dt must be"
    expect(function() fluid:step(0 / 0) end):to_fail "dt must be"
    expect(function() fluid.step(0.1) end):to_fail "call methods with ':'"
    expect(function() fluid:sample(0) end):to_fail "y must be"
    expect(function() fluid:sample(1e300, 0) end):to_fail "x must be"
  end)

  it("frees all of its memory on release", function()
    local run <close> = mote.run(function(mote)
      function mote.update()
        local fluid <close> = mote.fluid { resolution = { 70, 40 } }
        fluid:set { resolution = { 50, 50 } }
      end
    end, { size = { 8, 8 } })
    collectgarbage()
    collectgarbage "stop"
    local first, last = run:step():stats().gpu_bytes, run:step(3):stats().gpu_bytes
    collectgarbage "restart"
    expect(last):to_be(first)

    local fluid = mote.fluid(SMALL)
    fluid:release()
    expect(function() fluid:step(0) end):to_fail "released"
  end)

  it("is put back by a reload that fails", function()
    local source = [[
      local fluid = mote.keep("fluid", mote.fluid, { resolution = { 8, 8 } })
      function mote.update(dt) fluid:step(dt) end
    ]]
    local run <close> = mote.run({ source = source, name = "tank.lua" }, { size = { 8, 8 } })
    local fluid = run:kept "fluid"
    tank.set_dye(fluid, function() return 0.5 end)
    local before = select(2, run:step():kept("fluid"):sample(0, 0))
    local broken = source .. "fluid:step(1) fluid:set { resolution = { 20, 20 } } error 'no'"
    expect((run:reload { source = broken, name = "tank.lua" })):to_be(false)
    expect(fluid:get "resolution"):to_equal { 8, 8 }
    expect((select(2, fluid:sample(0, 0)))):to_equal(before)
    run:step()
  end)
end)

describe("fluid:draw", function()
  -- A ball at the top right, going right. In the world, the fluid takes the middle 24 by 16 pixels.
  local function picture(options, on_screen)
    local run <close> = mote.run(function(mote)
      local fluid = tank.fluid(SMALL):set { dye_strength = 30, injection_scale = 0.5 }
      fluid:step(tank.STEP, tank.balls { 1.5, 1, 2, 0, 1.5, "#ff8000" })
      function mote.draw(g)
        g:background "#0000ff"
        g:camera { ortho = 8 }
        if on_screen then g:screen() end
        fluid:draw(g, options)
      end
    end, { size = { 48, 32 } })
    return run:step():screenshot()
  end

  it("shows the dye over its extent, or over the screen", function()
    expect(picture()):to_have_pixel(30, 12, "#ff8000", 0.02):to_have_pixel(30, 20, "#0000ff")
    expect(picture(nil, true)):to_have_pixel(36, 8, "#ff8000", 0.02)
      :to_have_pixel(36, 24, "#0000ff")
    expect(picture { gain = 0.5 }):to_have_pixel(30, 12, { 0.735, 0.36, 0 }, 0.02)
  end)

  it("shows the ball field and the velocity, with red for rightwards", function()
    for _, view in ipairs { "ball_color", "ball_velocity", "velocity" } do
      local image = picture { view = view }
      local red, green, blue = image:pixel(30, 12)
      expect(red):to_be_above(0.4)
      expect({ green / red, blue / red }):to_be_below(0.55)
      expect(image):to_have_pixel(13, 22, "#000000", 0.1):to_have_pixel(2, 2, "#0000ff")
    end
  end)

  it("shows pressure ahead of a ball, and divergence only before the projection", function()
    local function warmth(view, x)
      local red, _, blue = picture({ view = view }):pixel(x, 12)
      return red - blue
    end
    expect({ warmth("pressure", 33), -warmth("pressure", 26) }):to_be_above(0.1)
    expect({ warmth("divergence_before", 26), -warmth("divergence_before", 33) }):to_be_above(0.1)
    expect(warmth("divergence", 33)):to_be_near(0, 0.01)
    expect(function() picture { view = "presure" } end):to_fail "did you mean 'pressure'"
  end)

  it("compiles, uploads and reads back nothing in a steady frame", function()
    local run <close> = mote.run(function(mote)
      local fluid, balls = mote.fluid(SMALL), tank.balls { 1.5, 1, 2, 0, 1.5, "#ff8000" }
      function mote.update(dt) fluid:set({ vorticity = mote.time() }):step(dt, balls) end
      function mote.draw(g) fluid:draw(g) end
    end, { size = { 8, 8 } })
    local stats = run:step(3):stats()
    expect({ stats.readbacks, stats.compiles, stats.uploaded_bytes }):to_equal { 0, 0, 0 }
  end)

  it("takes a material of the script's own", function()
    local material = mote.material {
      unlit = true,
      surface = [[
        #include "mote/fluid.glsl"
        void surface(inout Surface s) { s.albedo.rgb = fluid_dye(fluid_point(s.uv)).bgr; }
      ]],
    }
    expect(picture { material = material }):to_have_pixel(30, 12, "#0080ff", 0.02)
    expect(picture({ material = material }, true)):to_have_pixel(36, 8, "#0080ff", 0.02)
  end)
end)

describe("fluid:draw_stats", function()
  local function run_with(balls, on_screen)
    return mote.run(function(mote)
      local fluid = tank.steps(tank.fluid(SMALL), 1, balls)
      function mote.draw(g)
        g:background "#0000ff"
        if on_screen then g:screen() end
        fluid:draw_stats(g, 20, 4)
      end
    end, { size = { 280, 130 } }):step()
  end

  it("draws a panel whose figures follow the fluid, and whose labels do not", function()
    local still = run_with(nil, true):screenshot()
    local stirred = run_with(tank.balls { 0, 0, 2, 0, 1.5, "#ff8000" }, true):screenshot()
    expect(still):to_have_pixel(18, 60, "#0000ff").never:to_have_pixel(24, 60, "#0000ff", 0.3)
    local differing, first_x = stirred:compare(still)
    expect(differing):to_be_above(200)
    expect(first_x):to_be_above(170)
  end)

  it("asks for g:screen()", function()
    expect(function() run_with(nil, false) end):to_fail("fluid_test.lua:", "g:screen()")
  end)
end)
