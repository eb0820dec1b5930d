-- Particle sets: attributes, defaults, `dead` and resize.

local support = require "support"

local kernel, refuses, set_of = support.kernel, support.refuses, support.set_of

describe("a particle set", function()
  it("gives each built-in attribute its type and default", function()
    for name, default in pairs {
      position = { 0, 0, 0 },
      normal = { 0, 0, 0 },
      velocity = { 0, 0, 0 },
      color = { 1, 1, 1, 1 },
      uv = { 0, 0 },
      rotation = { 0, 0, 0, 1 },
      scale = { 1, 1, 1 },
      size = 1,
      lifetime = 1,
      age = 0,
      angle = 0,
      region = { 0, 0, 1, 1 },
      dead = 1,
    } do
      local set = mote.particles { capacity = 2, attributes = { name } }
      expect({ [name] = set:buffer(name) }):to_equal { [name] = { default, default } }
    end
  end)

  it("takes attributes and defaults of the script's own", function()
    local set = mote.particles {
      capacity = 2,
      attributes = { "color", heat = "float", cell = "int", wind = "vec2" },
      defaults = { heat = 3, cell = -4, color = "#ff0000" },
    }
    expect(set:buffer "heat"):to_equal { 3, 3 }
    expect(set:buffer "cell"):to_equal { -4, -4 }
    expect(set:buffer "wind"):to_equal { { 0, 0 }, { 0, 0 } }
    expect(set:buffer("color"):read(2)):to_equal { { 1, 0, 0, 1 } }
  end)

  it("lets the script's own attribute shadow a built-in", function()
    local set = mote.particles { capacity = 1, attributes = { size = "vec2", index = "float" } }
    set:apply(kernel "p.size += vec2(1, 2); p.index = 0.5")
    expect({ set:buffer "size", set:buffer "index" }):to_equal { { { 1, 2 } }, { 0.5 } }
  end)

  it("is empty by capacity and alive from geometry, and all alive without dead", function()
    local ring = mote.particles { capacity = 5, attributes = { "dead" } }
    local cloud = mote.particles { geometry = mote.grid(2, 3, 1, 1), attributes = { "dead" } }
    local plain = mote.particles { capacity = 7, attributes = { "age" } }
    expect({ #ring, ring:alive(), #cloud, cloud:alive(), plain:alive() }):to_equal { 5, 0, 6, 6, 7 }
  end)

  it("counts as dead whatever is not 0", function()
    expect(set_of({ dead = { 0, 1, 0.25, -1, 0 } }):alive()):to_equal(2)
    local set = mote.particles { capacity = 100003, attributes = { "dead" } }
    set:apply(kernel("p.dead = float(p.index % 7u)", "", { include_dead = true }))
    expect(set:alive()):to_equal(14287)
  end)

  it("leaves a buffer usable after the set is collected", function()
    local ages = set_of({ age = { 1, 2 } }):buffer "age"
    collectgarbage()
    expect(ages):to_equal { 1, 2 }
  end)

  it("names the nearest right key, attribute or type", function()
    local function options(extra)
      extra.capacity, extra.attributes = 1, extra.attributes or { "position", "age" }
      return extra
    end
    refuses(function() mote.particles { capcity = 1 } end, "did you mean 'capacity'?")
    refuses(function() mote.particles(options { attributes = { "colour" } }) end, "'color'")
    refuses(function() mote.particles(options { attributes = { a = "vec" } }) end, "'vec2'")
    refuses(function() mote.particles(options { defaults = { aeg = 1 } }) end, "'age'")
    refuses(function() mote.particles(options { defaults = { age = { 1, 2 } } }) end, "age")
    refuses(function() mote.particles(options {}):buffer "pos" end, "did you mean 'position'?")
  end)

  it("refuses a capacity that is missing, negative or huge", function()
    refuses(function() mote.particles { attributes = { "age" } } end, "capacity")
    for _, capacity in ipairs { -1, 2.5, 1e10, 2 ^ 32 + 4, math.huge, "lots" } do
      local options = { capacity = capacity, attributes = { "age" } }
      refuses(function() mote.particles(options) end, "capacity")
    end
    local both = { capacity = 3, geometry = mote.box(1, 1, 1), attributes = { "age" } }
    refuses(function() mote.particles(both) end, "geometry")
  end)

  it("refuses an attribute that GLSL could not name", function()
    for _, name in ipairs { "two words", "9lives", "", "a;b" } do
      refuses(function() mote.particles { capacity = 1, attributes = { [name] = "float" } } end)
    end
  end)

  it("keeps a buffer that the script lets go of", function()
    local set = set_of { age = { 1 } }
    local ages = set:buffer "age"
    ages:release()
    refuses(function() ages:read() end, "released")
    set:apply(kernel "p.age += 1.0")
    expect(set:buffer "age"):to_equal { 2 }
  end)

  it("is refused once it is released, and so are its buffers", function()
    local set = set_of { age = { 1 } }
    local ages = set:buffer "age"
    set:release()
    refuses(function() ages:read() end, "released")
    refuses(function() set:alive() end, "released")
    refuses(function() set:buffer "age" end, "released")
  end)
end)

describe("resize", function()
  it("keeps what fits, in the same buffer objects", function()
    local set = set_of { size = { 5, 6, 7 } }
    local sizes = set:buffer "size"
    set:resize(2)
    expect(sizes):to_equal { 5, 6 }
    set:resize(4)
    set:apply(kernel "p.size += particle_count")
    expect(sizes):to_equal { 9, 10, 5, 5 }
    expect({ #set, #sizes }):to_equal { 4, 4 }
  end)

  it("makes new slots dead, even in a set from geometry", function()
    local set = mote.particles { geometry = mote.grid(2, 1, 1, 1), attributes = { "dead" } }
    set:resize(4)
    expect(set:buffer "dead"):to_equal { 0, 0, 1, 1 }
  end)

  it("emits next into the new slots", function()
    local set = mote.particles { capacity = 3, attributes = { "age" }, defaults = { age = 9 } }
    set:emit(1, { age = 1 })
    set:resize(5)
    set:emit(1, { age = 2 })
    expect(set:buffer "age"):to_equal { 1, 9, 9, 2, 9 }
  end)

  it("keeps the head inside a set that shrinks, and in place in one that does not", function()
    local set = mote.particles { capacity = 5, attributes = { "age" } }
    set:emit(4, { age = 1 })
    set:resize(3)
    set:emit(1, { age = 2 })
    set:resize(3)
    set:emit(1, { age = 3 })
    expect(set:buffer "age"):to_equal { 2, 3, 1 }
  end)

  it("leaves the set whole when it is refused", function()
    local set = set_of { age = { 1, 2 }, color = { "#000000", "#ffffff" } }
    for _, capacity in ipairs { -1, 1e10, 2 ^ 31 - 1, "big" } do
      refuses(function() set:resize(capacity) end)
    end
    expect({ #set, set:buffer "age", #set:buffer "color" }):to_equal { 2, { 1, 2 }, 2 }
  end)
end)
