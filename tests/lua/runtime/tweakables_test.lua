local SCRIPT = [[
  count = mote.slider("count", 10, 0, 100, { step = 5 })
  function mote.update()
    speed, lit = mote.slider("speed", 0.5), mote.toggle "lit"
    tint = mote.color_picker("tint", "#ff0000")
  end
]]

local function start(set, source)
  local script = { source = source or SCRIPT, name = "s.lua" }
  return mote.run(script, { size = { 4, 4 }, set = set }):step()
end

local function values(run)
  local globals = run:globals()
  return { globals.count, globals.speed, globals.lit, globals.tint }
end

local function edited(...) return { source = SCRIPT:gsub(...), name = "s.lua" } end

describe("tweakables", function()
  it("start at their defaults", function()
    expect(values(start())):to_equal { 10, 0.5, false, { 1, 0, 0, 1 } }
  end)

  it("take values, or text as --set gives it", function()
    local wanted = { 25, 0.25, true, { 0, 1, 0, 1 } }
    local run = start { count = 25, speed = 0.25, lit = true, tint = { 0, 1, 0 } }
    expect(values(run)):to_equal(wanted)
    for _, tint in ipairs { "#00ff00", "00FF00", "0, 1, 0" } do
      run = start { count = "25", speed = ".25", lit = "on", tint = tint }
      expect(values(run)):to_equal(wanted)
    end
    expect(start({ on = false }, "on = mote.toggle('on', true)"):globals().on):to_be(false)
  end)

  it("keep to their steps", function()
    expect(tostring(start({ count = 23.9 }):globals().count)):to_equal "25"
    local tenths = "x = mote.slider('x', 0, 0, 0.95, { step = 0.1 })"
    expect(start({ x = 0.31 }, tenths):globals().x):to_equal(0.3)
    expect(start({ x = 0.95 }, tenths):globals().x):to_equal(0.9)
  end)

  it("survive a reload, and one that fails", function()
    local run = start { count = 80, lit = true }
    expect(run:reload(edited("10, 0, 100(.*)", "20, 0, 100%1 error 'no'"))):to_be(false)
    expect(run:reload()):to_be(true)
    expect(values(run)):to_equal { 80, 0.5, true, { 1, 0, 0, 1 } }
  end)

  it("follow an edit of the default or the range", function()
    local run = start { count = 80, speed = 1 }
    run:reload(edited("0, 100", "0, 50"))
    expect { table.unpack(values(run), 1, 2) }:to_equal { 50, 1 }
    run:reload(edited("0%.5", "0.75"))
    expect(run:globals().speed):to_equal(0.75)
  end)

  it("give a color that the script may change", function()
    mote.color_picker("white", "#ffffff")[1] = 0
    expect(mote.color_picker("white", "#ffffff")):to_equal { 1, 1, 1, 1 }
  end)

  it("refuse what cannot be set", function()
    local function refuses(set, ...) expect(function() start(set) end):to_fail(...) end
    refuses({ sped = 1 }, "did you mean 'speed'")
    refuses({ count = 101 }, "s.lua:1:", "'count'", "from 0 to 100")
    refuses({ speed = "fast" }, "s.lua:3:", "from 0 to 1")
    refuses({ speed = 0 / 0 }, "NaN")
    refuses({ lit = "maybe" }, "true or false")
    refuses({ tint = "red" }, "rrggbb")
    refuses({ tint = "1e999,0,0" }, "rrggbb")
  end)

  it("refuse a wrong declaration", function()
    expect(function() mote.slider("x", 2) end):to_fail "the default must be a number from 0 to 1"
    expect(function() mote.slider("x", 1, 1, 1) end):to_fail "above the least"
    expect(function() mote.slider("x", 0, -1e308, 1e308) end):to_fail "finite"
    expect(function() mote.toggle "a=b" end):to_fail "no '='"
    expect(function() return mote.toggle "x", mote.slider("x", 0) end):to_fail "already"
  end)
end)
