local studio = require "studio"

local red = studio.red

local SIDE = 16

-- Shows `first` for one frame and then `rest`, and gives the last frame.
local function after(frames, fps, options, first, rest)
  local target <close>, show = studio.target(SIDE, SIDE, { pixel_scale = 2 })
  local image
  local run <close> = mote.run(function(mote)
    function mote.update()
      local paint = mote.frame() == 1 and first or function() return rest or 0 end
      image = show(paint, function(g) g:feedback(options) end)
    end
  end, { size = { 1, 1 }, fps = fps })
  return target and run:step(frames) and image
end

local function flat(light)
  return function() return light end
end

-- A 2x2 square whose centre is 4 to the right of the picture's.
local function dot(x, y)
  return (x == 11 or x == 12) and (y == 7 or y == 8) and 1 or 0
end

describe("feedback", function()
  it("shows its first frame as it is", function()
    expect(red(after(1, 10, { blend = "average" }, flat(0.8)), 3, 3)):to_be_near(0.8)
  end)

  it("halves a trail in each half-life, at any frame rate", function()
    for _, fps in ipairs { 2, 20 } do
      expect(red(after(1 + fps, fps, { half_life = 0.5 }, flat(4)), 3, 3)):to_be_near(1, 1e-4)
    end
  end)

  it("keeps the lighter, the darker, or the average", function()
    local expected = { lighten = { 0.6, 1 }, darken = { 0.2, 0.6 }, average = { 0.6, 0.6 } }
    for blend, values in pairs(expected) do
      local options = { half_life = 1, blend = blend }
      local r, g = after(2, 1, options, flat { 1, 0.2, 0 }, { 0.2, 1, 0 }):pixel(3, 3)
      expect({ blend, r, g }):to_be_near { blend, table.unpack(values) }
    end
  end)

  it("drifts in pixels, and zooms and spins about the centre", function()
    for _, case in ipairs {
      { { drift = { -3, 1 } }, { 6, 10 } },
      { { zoom = 1.5 }, { 14, 8 } },
      { { spin = math.pi / 2 }, { 8, 4 } },
    } do
      expect(select(2, studio.moments(after(2, 1, case[1], dot)))):to_be_near(case[2], 0.1)
    end
  end)

  it("brings nothing in from beyond the edge", function()
    local image = after(2, 1, { drift = { 2, 0 }, half_life = 1 }, flat(1))
    expect({ red(image, 3, 8), red(image, 4, 8) }):to_be_near { 0, 0.5 }
  end)

  it("keeps no NaN, and lets infinity fade", function()
    expect(red(after(2, 1, { blend = "average", half_life = 1 }, flat(0 / 0), 1), 3, 3)):to_be(0.5)
    expect(red(after(2, 1, { half_life = 1 / 16 }, flat(math.huge)), 3, 3)):to_be_near(1, 1e-3)
  end)

  it("does not pile up the drawings of one moment", function()
    local _, show = studio.target(2, 2)
    show(flat(1), function(g) g:feedback() end)
    expect(red(show(flat(0.25), function(g) g:feedback() end), 0, 0)):to_be(0.25)
  end)

  it("lasts through a reload, and starts afresh after a resize or a rest", function()
    local flash, trails
    local function script(mote)
      function mote.draw(g)
        g:background(flash and "#ffffff" or "#000000")
        g:feedback(trails and { half_life = 1000 })
        g:exposure(-1)
      end
    end
    local run = mote.run(script, { size = { 4, 4 } })
    local function after_a_flash(interruption)
      flash, trails = true, true
      run:step()
      flash = false
      interruption()
      trails = true
      return studio.decode(red(run:step():screenshot(), 1, 1))
    end
    expect(after_a_flash(function() assert(run:reload()) end)):to_be_near(0.5, 0.01)
    expect(after_a_flash(function() run:resize(6, 5) end)):to_be(0)
    expect(after_a_flash(function()
      trails = false
      run:step()
    end)):to_be(0)
  end)
end)
