local scratch = require "scratch"

after_each(scratch.remove)

describe("mote.load_particles", function()
  it("gives each column an attribute", function()
    local path = scratch.write(" é.CSV", "X;Y;Z;Red;Green;Blue;heat\r\n1,5;2;3;255;0;51;7\r\n")
    local cloud, origin = mote.load_particles(path)
    expect(cloud:attributes()):to_equal { position = "vec3", color = "vec4", heat = "float" }
    expect(cloud:buffer "position"):to_equal { { 1.5, 2, 3 } }
    expect(cloud:buffer "color"):to_be_near { { 1, 0, 0.2, 1 } }
    expect(cloud:buffer "heat"):to_equal { 7 }
    expect(origin):to_equal { 0, 0, 0 }
  end)

  it("adds the attributes that the file lacks, alive and with their defaults", function()
    local path = scratch.write(".csv", "x,y,z,heat\n1,2,3,7\n4,5,6,8\n")
    local cloud = mote.load_particles(path, {
      attributes = { "position", "size", "dead", heat = "float", mass = "float" },
      defaults = { heat = 1, mass = 5 },
    })
    expect(cloud:buffer "position"):to_equal { { 1, 2, 3 }, { 4, 5, 6 } }
    expect { cloud:sum "heat", cloud:sum "mass", cloud:sum "size", cloud:alive() }
      :to_equal { 15, 10, 2, 2 }
    expect(function() mote.load_particles(path, { attributes = { heat = "int" } }) end)
      :to_fail "the file's is a float"
    expect(function() mote.load_geometry(path, { attributes = {} }) end):to_fail "unknown option"
  end)

  it("returns an origin that floats could not hold", function()
    local cloud, origin = mote.load_particles(scratch.write(".xyz", "1 123456789.25 3\n"))
    expect(origin + cloud:buffer("position"):read()[1]):to_equal { 1, 123456789.25, 3 }
  end)

  it("keeps the order of a file that takes several batches", function()
    local rows = {}
    for i = 1, 70000 do rows[i] = i .. " 0 0 51 0 0" end
    local cloud = mote.load_particles(scratch.write(".xyz", table.concat(rows, "\n")))
    expect(#cloud):to_be(70000)
    expect(cloud:buffer("position"):read(65536, 2)):to_equal { { 65536, 0, 0 }, { 65537, 0, 0 } }
    expect(cloud:buffer("color"):read(70000, 1)):to_be_near { { 0.2, 0, 0, 1 } }
  end)

  it("takes options for what a file leaves open", function()
    local path = scratch.write(".tsv", "a\tb\tc\td\te\n1,234\t2\t2\t4\t1\n")
    local cloud = mote.load_particles(path,
      { columns = { "y", "x", "r", "g", "b" }, decimal = ".", color_range = 4 })
    expect(cloud:buffer "position"):to_equal { { 2, 1234, 0 } }
    expect(cloud:buffer "color"):to_equal { { 0.5, 1, 0.25, 1 } }
    expect(function() mote.load_particles(path, { colums = {} }) end):to_fail "mean 'columns'"
  end)

  it("says what is wrong, and where", function()
    local path = scratch.write(".csv", "x,y,z\n1,2,3\n4,five,6\n")
    expect(function() mote.load_particles(path) end):to_fail(path .. ":3: 'five' is not a number")
    expect(function() mote.load_particles "absent.ply" end):to_fail("_test.lua:", "No such file")
    expect(function() mote.load_particles "scratch.lua" end):to_fail "its extension is none of"
  end)
end)

describe("particles:save", function()
  it("loads back bit for bit, whatever the attributes", function()
    local types = { "float", "vec2", "vec3", "vec4", "int", "uint" }
    local names = { "position", "color", "x", "red", "Size", "a", "a_x", "dead" }
    for _ = 1, 25 do
      local attributes = { id = "uint" }
      for _, name in ipairs(names) do attributes[name] = types[math.random(9)] end
      local saved = mote.particles { capacity = math.random(0, 20), attributes = attributes }
      for _, name in ipairs(names) do
        local buffer = attributes[name] and saved:buffer(name)
        if buffer then
          local bits = buffer:bytes():gsub(".", function() return string.char(math.random(255)) end)
          buffer:write(bits)
        end
      end
      local path = scratch.path ".ply"
      saved:save(path)
      local loaded, origin = mote.load_particles(path)
      expect(loaded:attributes()):to_equal(attributes)
      expect(origin):to_equal { 0, 0, 0 }
      for name in pairs(attributes) do
        expect(loaded:buffer(name):bytes()):to_be(saved:buffer(name):bytes())
      end
    end
  end)

  it("goes on emitting where it left off, with its defaults", function()
    local saved = mote.particles {
      capacity = 3, attributes = { "dead", heat = "float" }, defaults = { heat = 5 },
    }
    saved:emit(1, { heat = 1 })
    saved:buffer("heat"):write({ 0, 0 }, 2)
    local path = scratch.path ".state"
    saved:save(path)
    local loaded = mote.load_particles(path)
    loaded:emit(1)
    expect(loaded:buffer "heat"):to_equal { 1, 5, 0 }
    expect(loaded:alive()):to_be(2)
    expect(function() mote.load_geometry(path) end):to_fail "it needs 'position' to be a vec3"
    expect(function() saved:save(path .. "/inside.ply") end):to_fail "cannot write"
  end)
end)

describe("mote.load_geometry", function()
  it("reads a PLY mesh with its own attributes", function()
    local geometry = mote.load_geometry(scratch.write(".ply", "ply\nformat ascii 1.0\n\z
      element vertex 4\nproperty float x\nproperty float y\nproperty float z\nproperty float k\n\z
      element face 1\nproperty list uchar int vertex_indices\nend_header\n\z
      0 0 0 1\n2 0 0 2\n2 3 0 3\n0 3 0 4\n4 0 1 2 3\n"))
    expect((geometry:area())):to_be(6)
    expect(geometry:read "k"):to_equal { 1, 2, 3, 4 }
    expect(geometry:read("normal")[1]):to_equal { 0, 0, 1 }
  end)
end)
