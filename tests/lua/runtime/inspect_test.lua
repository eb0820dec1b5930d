local function find(list, key, value)
  for _, item in ipairs(list) do
    if item[key] == value then return item end
  end
end

local function attribute_of(set, name)
  return find(find(mote.inspect().sets, "particles", set).attributes, "name", name)
end

describe("mote.inspect", function()
  it("gives the range of each component, and counts NaNs, over live particles only", function()
    local set = mote.particles { capacity = 1000, attributes = { "position", "dead" } }
    local positions = {}
    for i = 1, 700 do positions[i] = { i, -i / 4, i - 300 } end
    set:emit(700, { position = positions })
    set:buffer("position"):write({ { 0 / 0, 0 / 0, math.huge } }, 400)
    set:buffer("position"):write({ { 9999, 0 / 0, -9999 } }, 1000)
    local report = find(mote.inspect().sets, "particles", set)
    expect { report.alive, report.capacity, report.bytes }:to_equal { 700, 1000, 16000 }
    expect(report.attributes[2]):to_equal {
      name = "position",
      type = "vec3",
      least = { 1, -175, -299 },
      most = { 700, -0.25, math.huge },
      nans = 1,
    }
  end)

  it("is exact for integers", function()
    local set = mote.particles { capacity = 2, attributes = { id = "uint", charge = "int" } }
    set:emit(2, { id = { 0, 0xffffffff }, charge = { -0x80000000, 0x7ffffffe } })
    local id, charge = attribute_of(set, "id"), attribute_of(set, "charge")
    expect { id.least, id.most, id.nans }:to_equal { { 0 }, { 0xffffffff }, 0 }
    expect { charge.least, charge.most }:to_equal { { -0x80000000 }, { 0x7ffffffe } }
  end)

  it("has no range for a set with nothing alive", function()
    local set = mote.particles { capacity = 2, attributes = { "size", "dead" } }
    local least = attribute_of(set, "size").least[1]
    expect(least ~= least):to_be(true)
  end)

  it("names things as the script does, and lists its textures and batches", function()
    local run = mote.run({ source = [[
      local function set() return mote.particles { capacity = 1 } end
      mote.keep("world", function() return { layers = { set() } } end)
      local sparks, canvas = set(), mote.target { size = { 3, 5 }, format = { "r8", "rg32f" } }
      fog = mote.texture { size = { 2, 3, 4 } }
      set()
      function mote.update() return sparks, canvas end
      function mote.draw(g) g:screen() g:rect(0, 0, 1, 1) g:circle(1, 1, 1) end
    ]] }, { size = { 4, 4 } }):step()
    local report = run:call(mote.inspect)
    expect { #report.sets, report.sets[1].name, report.sets[2].name }
      :to_equal { 2, "world.layers[1]", "sparks" }
    expect(report.textures)
      :to_contain { name = "canvas", width = 3, height = 5, format = "r8", bytes = 15 }
      :to_contain { name = "canvas 2", width = 3, height = 5, format = "rg32f", bytes = 120 }
      :to_contain { name = "fog", width = 2, height = 3, layers = 4, format = "srgb8", bytes = 96 }
    expect { #report.batches, report.batches[1].instances }:to_equal { 1, 2 }
    expect(report.gpu_bytes):to_equal(run:stats().gpu_bytes)
  end)

  it("does not change the random numbers of the next kernel", function()
    local kernel = mote.kernel "void update(inout Particle p) { p.size = random(); }"
    local function sizes(look)
      return mote.run(function() end):call(function()
        local set = mote.particles { capacity = 4, attributes = { "size" } }
        look()
        set:emit(4, kernel)
        return set:buffer("size"):read()
      end)
    end
    expect(sizes(mote.inspect)):to_equal(sizes(function() end))
  end)
end)
