local SMALL = { size = { 8, 8 } }

-- Runs a script that keeps what `make` gives, then a version that does `harm` to it and fails.
local function after_failed(make, harm)
  local run = mote.run(function(mote) mote.keep("it", make) end, SMALL):step()
  local reloaded, problem = run:reload(function(mote)
    function mote.update()
      harm(mote.keep("it", make))
      error "on purpose"
    end
  end)
  expect(reloaded):to_be(false)
  expect(problem):to_contain "on purpose"
  return run:kept "it"
end

local function buffer_of(...)
  local buffer = mote.buffer("float", select("#", ...))
  buffer:write { ... }
  return buffer
end

describe("a good reload", function()
  it("keeps kept values, the clock and the camera, and nothing else", function()
    local run = mote.run({
      source = [[old, luck = true, math.random(1 << 40)
        mote.keep("t", function() return { 1 } end)
        function mote.update() assert(mote.frame() <= 3, "a deleted callback ran") end
        function mote.draw(g) g:camera { position = { 0, 0, 10 }, orbit = true } end]],
    }, SMALL)
    local kept, luck = run:step():wheel(1):step(2):kept "t", run:globals().luck
    assert(run:reload {
      source = [[frame, luck = mote.frame(), math.random(1 << 40)
        mote.keep("t", error)
        function mote.draw(g)
          g:background "#00ff00"
          g:camera { position = { 0, 0, 10 }, orbit = true }
        end]],
    })
    local globals = run:globals()
    expect(run:kept "t"):to_be(kept)
    expect({ globals.frame, globals.luck, globals.old }):to_equal { 3, luck }
    expect(run:call(mote.time)):to_be_near(4 / 60)
    expect(run:call(mote.camera).position):to_be_near({ 0, 0, 9 }, 1e-4)
    expect(run:screenshot()):to_have_pixel(0, 0, "#00ff00")
  end)

  it("drops the keys that it does not ask for, but not those inside one that it does", function()
    local function one() return 1 end
    local run = mote.run(function(mote)
      mote.keep("gone", one)
      mote.keep("late", one)
      mote.keep("outer", function() return mote.keep("inner", one) end)
    end, SMALL):step()
    assert(run:reload(function(mote)
      mote.keep("outer", error)
      function mote.draw() mote.keep("late", error) end
    end))
    expect(run:kept "gone"):to_be(nil)
    expect({ run:kept "late", run:kept "inner" }):to_equal { 1, 1 }
  end)

  it("lets its writes and releases stand", function()
    local function make() return buffer_of(1), buffer_of(2) end
    local run = mote.run(function(mote) mote.keep("it", make) end, SMALL):step()
    assert(run:reload(function(mote)
      local written, released = mote.keep("it", make)
      written:write { 5 }
      released:release()
    end))
    local written, released = run:kept "it"
    expect(written):to_equal { 5 }
    expect(function() released:read() end):to_fail "released"
  end)
end)

describe("a failed reload", function()
  it("leaves the old version to run exactly as if it had not been tried", function()
    local jitter = mote.kernel "void update(inout Particle p) { p.size += random(); }"
    local function script(mote)
      local p = mote.keep("p", mote.particles, { capacity = 4, attributes = { "size" } })
      local state = mote.keep("state", function() return {} end)
      function mote.update() p:apply(jitter) end
      function mote.draw(g)
        g:background { math.random(), mote.time(), 0 }
        state.size = { mote.size() }
      end
    end
    local function start() return mote.run(script):resize(8, 8):step(2) end
    local calm, troubled = start(), start()
    expect(troubled:reload(function(mote)
      script(mote)
      mote.window { size = { 3, 3 }, samples = 4 }
      mote.keep("state", buffer_of, 1)
      mote.keep("new", buffer_of, 1)
      mote.quit(4)
      function mote.draw(g) g:pop() end
    end)):to_be(false)
    calm:step(2)
    troubled:step(2)
    expect(troubled:kept("p"):buffer("size"):bytes()):to_be(calm:kept("p"):buffer("size"):bytes())
    expect(troubled:screenshot():bytes()):to_be(calm:screenshot():bytes())
    expect(troubled:kept "state"):to_equal { size = { 8, 8 } }
    expect(troubled:kept "new"):to_be(nil)
    expect(troubled:status()):to_be(nil)
  end)

  it("puts back a particle set's data, capacity and ring", function()
    local p = after_failed(function()
      local p = mote.particles { capacity = 4, attributes = { "size", "dead" } }
      p:emit(3, { size = { 1, 2, 3 } })
      return p
    end, function(p)
      p:emit(2, { size = 9 })
      p:resize(2)
      p:resize(100)
    end)
    p:emit(1, { size = 4 })
    expect({ #p, p:alive() }):to_equal { 4, 4 }
    expect(p:buffer "size"):to_equal { 1, 2, 3, 4 }
  end)

  it("finds buffers in tables, keys, metatables, closures and coroutines", function()
    local function all(kept)
      return { kept[1][1][1], next(kept[2]), kept[3](), kept.inherited, kept[4]() }
    end
    local kept = after_failed(function()
      local hidden = buffer_of(3)
      local thread = coroutine.wrap(function()
        local own = buffer_of(5)
        while true do coroutine.yield(own) end
      end)
      thread()
      local function closure() return hidden end
      local kept = { { { buffer_of(1) } }, { [buffer_of(2)] = true }, closure, thread }
      return setmetatable(kept, { __index = { inherited = buffer_of(4) } })
    end, function(kept)
      for _, buffer in ipairs(all(kept)) do buffer:write { 0 } end
      kept.plain = "not rolled back"
    end)
    expect(all(kept)):to_equal { { 1 }, { 2 }, { 3 }, { 4 }, { 5 } }
    expect(kept.plain):to_be "not rolled back"
  end)

  it("puts back a kernel's uniforms, and the buffers among them", function()
    local out = buffer_of(1, 0)
    local kernel = after_failed(function()
      local kernel = mote.kernel [[
        uniform float value;
        layout(std430) buffer Out { float result[]; };
        void main() { if (invocation() == 0u) result[1] += value; }
      ]]
      kernel:set { value = 2, result = out }
      return kernel
    end, function(kernel)
      kernel:set { value = 7 }
      kernel:dispatch(1)
    end)
    kernel:dispatch(1)
    expect(out):to_equal { 1, 2 }
  end)

  it("puts back a material's fields", function()
    local function make() return mote.material { roughness = 0.25 } end
    local material = after_failed(make, function(m)
      m:set { roughness = 1, albedo = mote.buffer("vec4", 1) }
    end)
    expect(material:get "roughness"):to_be(0.25)
    expect(material:get "albedo"):to_equal { 1, 1, 1, 1 }
  end)

  it("puts back what was drawn to a target", function()
    local function paint(target, color) target:draw(function(g) g:background(color) end) end
    local target = after_failed(function()
      local target = mote.target { size = { 2, 2 }, depth = true, samples = 4 }
      paint(target, "#ff0000")
      return target
    end, function(target) paint(target, "#0000ff") end)
    expect(target:texture():read()):to_have_pixel(1, 1, "#ff0000")
  end)

  it("puts back the inside of a library object", function()
    local object = after_failed(function()
      return setmetatable({ pair = { buffer_of(1), buffer_of(2) } }, { __name = "ping-pong" })
    end, function(object)
      object.pair[1], object.pair[2], object.added = object.pair[2], object.pair[1], true
    end)
    expect({ object.pair, object.added }):to_equal { { { 1 }, { 2 } } }
  end)

  it("takes back releases, which hold until then", function()
    local buffer, p, box = after_failed(function()
      local p = mote.particles { capacity = 2, attributes = { "size" } }
      return buffer_of(1), p, mote.box(1, 1, 1)
    end, function(...)
      for _, object in ipairs { ... } do object:release() end
      local released = ...
      expect(function() released:read() end):to_fail "released"
      collectgarbage()
    end)
    expect({ buffer, p:buffer "size", box:count() }):to_equal { { 1 }, { 1, 1 }, 24 }
  end)
end)
