local lab = require "lab"

describe("emitter:set", function()
  it("changes numbers with no restart and no compiling", function()
    local emitter
    local run = mote.run(function(mote)
      emitter = mote.emitter { rate = 600, lifetime = 5 }
      function mote.update(dt) emitter:update(dt) end
    end, { size = { 1, 1 } })
    local set, programs = emitter:particles(), run:step(10):stats().programs
    emitter:set { rate = 1200, speed = 4, gravity = { 0, -6, 0 }, drag = 0, color = "#ff0000" }
    expect(run:step(10):stats().programs):to_be(programs)
    expect(emitter:particles()):to_be(set)
    expect(set:alive()):to_be(300)
    expect(lab.first(emitter, "velocity")):to_be_near({ 0, -1, 0 }, 1e-4)
  end)

  it("keeps the particles and the order of the ring when it needs another attribute", function()
    local emitter = lab.burst(3, { capacity = 4, speed = 1 })
    emitter:update(1)
    emitter:set { attributes = { heat = "float" }, defaults = { heat = 2 } }:burst(2)
    expect(lab.live(emitter, "age")):to_be_near { 0, 1, 1, 0 }
    expect(lab.live(emitter, "heat")):to_equal { 2, 2, 2, 2 }
  end)

  it("sets the living spinning", function()
    local emitter = lab.burst(1, {})
    emitter:set { spin = 3 }:update(0.5)
    expect(lab.first(emitter, "angle")):to_be_near(1.5)
  end)

  it("takes an option away with false", function()
    local emitter = lab.burst(1, { gravity = { 0, -1, 0 } })
    emitter:set { gravity = false }:update(1)
    expect(lab.first(emitter, "velocity")):to_equal { 0, 0, 0 }
  end)

  it("leaves the emitter as it was after a mistake", function()
    local emitter = mote.emitter { rate = 100 }
    for _, mistake in ipairs {
      { rate = 5, speed = "fast" }, { rate = 1e11 }, { rate = 5, glsl = "void on_spawn( {" },
      { rate = 5, on_death = { uniforms = { missing = 1 } } },
    } do
      expect(function() emitter:set(mistake) end):to_fail()
    end
    expect(lab.run(emitter, 0.5, 20):particles():alive()):to_be(50)
  end)
end)

describe("emitter:get", function()
  it("gives a copy of what was given, or the default", function()
    local lifetime = { 2, 3 }
    local emitter = mote.emitter { lifetime = lifetime, gravity = mote.vec3(0, -1, 0), rate = 5 }
    lifetime[1], emitter:get("lifetime")[2] = 9, 9
    emitter:set { rate = false }:teleport { 1, 2, 3 }
    local function get(name) return emitter:get(name) end
    expect(lab.map({ "lifetime", "rate", "size", "shape", "position" }, get))
      :to_equal { { 2, 3 }, 0, 1, "point", { 1, 2, 3 } }
    expect(get("gravity").y):to_be(-1)
    expect(get "ribbon"):to_be(nil)
    expect(function() get "rat" end):to_fail "'rate'"
  end)
end)

describe("GLSL of your own", function()
  it("starts, pushes and updates particles, with its uniforms and attributes", function()
    local emitter = lab.burst(1, {
      attributes = { heat = "float" },
      uniforms = { gravity = { 2, 0, 0 }, cooling = 3 },
      glsl = [[
        uniform vec3 gravity;
        uniform float cooling;
        void on_spawn(inout Particle p) { p.heat = 10.0; p.position.y = 5.0; }
        vec3 force(Particle p) { return gravity; }
        void on_update(inout Particle p, float dt) { p.heat -= cooling * dt; }
      ]],
    })
    lab.run(emitter, 0.5, 20):set { uniforms = { cooling = 1 } }
    expect(lab.first(lab.run(emitter, 0.5, 20), "heat")):to_be_near(8, 1e-4)
    expect(lab.first(emitter, "position")):to_be_near({ 1, 5, 0 }, 1e-4)
  end)

  it("has its mistakes reported at their own line", function()
    local line = debug.getinfo(1, "l").currentline + 4
    expect(function()
      mote.emitter { glsl = [[
        void on_spawn(inout Particle p) {
          p.size = undeclared_thing;
        }
      ]] }
    end):to_fail("editing_test.lua:" .. line .. ":", "undeclared_thing")
  end)
end)

describe("an emitter with a name", function()
  local function script(fields, tail)
    return { name = "named.lua", source = ([[
      emitter = mote.emitter { name = "jet", lifetime = 9, bursts = 5, %s }
      function mote.update(dt) emitter:update(dt) %s end
    ]]):format(fields, tail or "") }
  end

  local function start(fields)
    local run = mote.run(script(fields), { size = { 1, 1 } }):step(10)
    return run, run:globals().emitter
  end

  it("keeps its particles through a reload, and takes the edited description", function()
    local run, emitter = start "rate = 60, gravity = { 0, -6, 0 }"
    assert(run:reload(script "rate = 600, position = { 7, 0, 0 }"))
    run:step(9)
    expect(run:globals().emitter):to_be(emitter)
    expect(emitter:particles():alive()):to_be(5 + 10 + 10 * (run:stats().frame - 10))
    expect(lab.sorted(emitter, "velocity", 2)[1]):to_be_near(-1, 1e-4)
    expect(lab.sorted(emitter, "position", 1)[16]):to_be(7)
  end)

  it("is put back as it was when a reload fails", function()
    local run, emitter = start "rate = 60"
    local before = lab.live(emitter, "age")
    expect((run:reload(script("rate = 6000, on_death = { count = 1 }", "error 'no'")))):to_be(false)
    expect(lab.live(emitter, "age")):to_equal(before)
    run:step(5)
    expect(emitter:particles():alive()):to_be(20)
  end)
end)

describe("a wrong description", function()
  local NAN = 0 / 0
  local endless = {}
  endless.on_death = endless

  for _, case in ipairs {
    { { rat = 1 }, "unknown option 'rat'", "'rate'" },
    { { rate = -1 }, "rate must be", "-1" },
    { { rate = 1, lifetime = math.huge }, "give it a `capacity`" },
    { { lifetime = { 1, NAN } }, "lifetime must be", "NaN" },
    { { speed = { 1, 2, 3 } }, "speed must be a number or { low, high }" },
    { { gravity = -9.8 }, "gravity must be a vector of 3" },
    { { position = { 0, math.huge, 0 } }, "each component of position" },
    { { direction = { 0, 0, 0 } }, "direction must not be zero" },
    { { capacity = 0 }, "capacity must be" },
    { { shape = "spere" }, "unknown shape 'spere'", "'sphere'" },
    { { shape = { radius = 1 } }, "shape must start with its kind" },
    { { shape = { "box", radius = 1 } }, "unknown option 'radius'" },
    { { shape = "mesh" }, "mesh.geometry must be a geometry" },
    { { color_over_life = { "#ff0000", "red" } }, "color_over_life must be made of colours" },
    { { size_over_life = { { 0.5, 1 }, { 0.2, 0 } } }, "the places in size_over_life must rise" },
    { { size_over_life = function() end }, "the results of size_over_life" },
    { { colliders = { { "plane" }, bounce = 1 } }, "colliders is a list" },
    { { colliders = { "sphere", radius = 0 } }, "sphere.radius must be" },
    { { colliders = "distance" }, "surface_distance" },
    { { kill_zones = { "box", bounce = 1 } }, "unknown option 'bounce'" },
    { { field = {} }, "field.vectors must be a texture" },
    { { bursts = { time = 1 } }, "needs a count" },
    { { on_death = { rate = 1 } }, "on_death has no option 'rate'" },
    { { count = 1 }, "an emitter has no option 'count'" },
    { { on_death = { attributes = { "normal", "uv", "scale", "region", "rotation", a = "int",
      b = "int" } } }, "room for 6 attributes of your own, not 7" },
    { endless, "nest at most 4 deep" },
    { { ribbon = { points = 1 } }, "ribbon.points must be" },
    { { glsl = "void update(inout Particle p) {}" }, "glsl must define on_spawn" },
    { { attributes = { age = "vec2" } }, "'age' is the emitter's own" },
    { { defaults = { color = "#ff0000" } }, "'color' takes no default" },
  } do
    it("says: " .. case[2], function()
      expect(function() mote.emitter(case[1]) end)
        :to_fail("editing_test.lua:", table.unpack(case, 2))
    end)
  end
end)

describe("a wrong call", function()
  it("names its cause", function()
    local emitter = mote.emitter { on_death = { name = "sparks" } }
    expect(function() emitter:update() end):to_fail "dt must be"
    expect(function() emitter:update(-1) end):to_fail "dt must be"
    expect(function() emitter.update(0.1) end):to_fail "must be an emitter"
    expect(function() emitter:draw() end):to_fail "what it is drawn with must be"
    expect(function() emitter:burst(0.5) end):to_fail "the count must be a whole number"
    expect(function() emitter:burst(1e10) end):to_fail "needs room for"
    expect(function() emitter:child "spark" end):to_fail "'sparks'"
    expect(function() emitter:child(2) end):to_fail "it has 1"
    expect(function() emitter:child(1):update(0.1) end):to_fail "run by its parent"
    expect(function() emitter:set { name = "other" } end):to_fail "cannot be changed"
    expect(function() mote.kernels.vortex { strenght = 1 } end):to_fail "'strength'"
    emitter:release()
    expect(function() emitter:update(0.1) end):to_fail "released"
  end)
end)
