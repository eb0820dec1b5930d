local SMALL = { size = { 8, 6 } }

describe("the clock", function()
  it("is 0 at the top level, and moves before each update", function()
    local seen = {}
    local run = mote.run(function(mote)
      local function note(what, dt) table.insert(seen, { what, mote.frame(), mote.time(), dt }) end
      note "top"
      function mote.update(dt) note("update", dt) end
      function mote.draw() note "draw" end
    end, { size = { 8, 6 }, fps = 4 })
    run:step(2)
    expect(seen):to_equal {
      { "top", 0, 0 },
      { "update", 1, 0.25, 0.25 },
      { "draw", 1, 0.25 },
      { "update", 2, 0.5, 0.25 },
      { "draw", 2, 0.5 },
    }
    expect(run:stats().frame):to_be(2)
    expect(mote.frame()):to_be(0)
  end)

  it("stops after the frame that quits", function()
    local run = mote.run(function(mote)
      function mote.update()
        if mote.frame() == 2 then mote.quit(3) end
      end
    end, SMALL):step(9)
    expect({ run:status(), run:stats().frame }):to_equal { 3, 2 }
  end)
end)

describe("mote.run", function()
  it("gives each run its own globals, arguments and random numbers", function()
    local script = { source = "x, first = math.random(1 << 40), ...; math.pi = 3" }
    local function start(seed) return mote.run(script, { seed = seed, args = { 5 } }):globals() end
    local a, b, c = start(1), start(1), start(2)
    expect(a.x):to_be(b.x).never:to_be(c.x)
    expect(a.first):to_be "5"
    expect(math.pi):to_be_above(3.1)
  end)

  it("takes the script's size unless it is given one", function()
    local function script(mote) mote.window { size = { 5, 4 } } end
    expect({ mote.run(script):step():screenshot():size() }):to_equal { 5, 4 }
    expect({ mote.run(script, SMALL):step():screenshot():size() }):to_equal { 8, 6 }
  end)

  it("raises the script's errors at its line, and keeps its last picture", function()
    local run = mote.run({
      name = "named.lua",
      source = [[function mote.draw(g) g:background(mote.frame() == 1 and "#336699" or "#ffffff")
        assert(mote.frame() == 1, "second") end]],
    }, SMALL)
    expect(function() run:screenshot() end):to_fail "no picture"
    expect(function() run:step(2) end):to_fail "named.lua:2: second"
    expect(run:screenshot()):to_have_pixel(0, 0, "#336699")
  end)

  it("refuses wrong options, and use after closing", function()
    expect(function() mote.run(print, { sead = 1 }) end):to_fail "did you mean 'seed'"
    expect(function() mote.run "absent.lua" end):to_fail "absent.lua"
    local run = mote.run(function() end)
    run:close()
    expect(function() run:step() end):to_fail "closed"
  end)
end)

describe("require", function()
  local function start(text)
    return mote.run({ source = text }, { folder = "modules" }):globals()
  end

  it("loads a module once for each run, in that run's globals", function()
    for _ = 1, 2 do
      local globals = start "same = require 'counted' == require 'counted'"
      expect({ globals.same, globals.loads }):to_equal { true, 1 }
    end
  end)

  it("says where it looked, and names a cycle", function()
    expect(function() start "require 'a.b'" end):to_fail("'a.b' not found", "modules/a/b.lua")
    expect(function() start "require 'circular'" end):to_fail("circular.lua:1:", "being loaded")
  end)

  it("keeps the runtime's own modules private", function()
    expect(function() start "require 'runtime.core'" end):to_fail "not found"
  end)
end)

describe("coroutines", function()
  it("pass values, errors and closing as in plain Lua", function()
    local double = coroutine.wrap(function(x)
      x = coroutine.yield(2 * x, nil)
      error { code = x }
    end)
    expect(table.pack(double(2))):to_equal { 4, n = 2 }
    expect({ pcall(double, 7) }):to_equal { false, { code = 7 } }

    local closed
    local thread = coroutine.create(function()
      local _ <close> = setmetatable({}, { __close = function() closed = true end })
      xpcall(coroutine.yield, print, "paused")
    end)
    expect({ coroutine.resume(thread) }):to_equal { true, "paused" }
    expect({ coroutine.close(thread), closed }):to_equal { true, true }
    expect(function() coroutine.resume(1) end):to_fail "thread expected"
  end)
end)
