-- Shapes and mote.geometry, as scripts and particle sets see them.

local refuses = require("support").refuses

local TRIANGLE = { { 0, 0, 0 }, { 2, 0, -1 }, { 0, 3, 0 } }

local function column(geometry, name)
  return mote.particles({ geometry = geometry, attributes = { name } }):buffer(name):read()
end

describe("a shape", function()
  it("is centred on the origin", function()
    for shape, corner in pairs {
      [mote.box(2, 4, 6)] = { 1, 2, 3 },
      [mote.sphere(2, 8, 4)] = { 2, 2, 2 },
      [mote.grid(2, 3, 1, 2)] = { 1, 2, 0 },
      [mote.plane(2, 4)] = { 1, 0, 2 },
      [mote.cylinder(1, 4, 8)] = { 1, 2, 1 },
      [mote.cone(1, 4, 8)] = { 1, 2, 1 },
      [mote.torus(3, 1, 8, 4)] = { 4, 1, 4 },
    } do
      expect({ shape:bounds() }):to_be_near { -mote.vec3(corner), corner }
    end
  end)

  it("that is a sphere has (segments + 1) x (rings + 1) vertices on its radius", function()
    local sphere = mote.sphere(5, 7, 3)
    expect(sphere:count()):to_equal(32)
    local normals = column(sphere, "normal")
    for i, position in ipairs(column(sphere, "position")) do
      expect(position:length()):to_be_near(5)
      expect(normals[i]):to_be_near(position / 5)
    end
  end)

  it("that is a grid runs fastest in x, then y", function()
    local points = column(mote.grid(3, 2, 2, 2), "position")
    expect(#points):to_equal(12)
    expect({ points[1], points[2], points[4], points[7] })
      :to_equal { { -2, -1, -1 }, { 0, -1, -1 }, { -2, 1, -1 }, { -2, -1, 1 } }
  end)

  it("refuses sizes that make no sense", function()
    refuses(function() mote.box(1, "wide", 1) end)
    refuses(function() mote.box(0 / 0, 1, 1) end)
    refuses(function() mote.sphere(-1, 8, 8) end)
    refuses(function() mote.sphere(1, 0, 8) end)
    refuses(function() mote.sphere(1, 1e6, 1e6) end)
    refuses(function() mote.grid(-1, 1, 1, 1) end)
    refuses(function() mote.grid(65536, 65536, 65536, 1) end)
  end)
end)

describe("mote.geometry", function()
  it("counts its vertices and knows its bounds", function()
    local geometry = mote.geometry { position = TRIANGLE, indices = { 1, 2, 3, 3, 2, 1 } }
    expect(geometry:count()):to_equal(3)
    expect({ geometry:bounds() }):to_equal { { 0, 0, -1 }, { 2, 3, 0 } }
    expect(mote.geometry({ position = { 1, 2, 3, 4, 5, 6 } }):count()):to_equal(2)
  end)

  it("hands its attributes to particles, the script's own too", function()
    local set = mote.particles {
      geometry = mote.geometry {
        position = TRIANGLE,
        color = { "#ff0000", { 0, 1, 0 }, { 0, 0, 1, 0.5 } },
        uv = { 0, 0, 1, 0, 0, 1 },
        heat = { 7, 8, 9 },
        wind = { { 1, 2 }, { 3, 4 }, { 5, 6 } },
      },
      attributes = { "position", "color", "uv", "size", heat = "float", wind = "vec2" },
    }
    expect(set:buffer "position"):to_equal(TRIANGLE)
    expect(set:buffer "color"):to_equal { { 1, 0, 0, 1 }, { 0, 1, 0, 1 }, { 0, 0, 1, 0.5 } }
    expect(set:buffer "uv"):to_equal { { 0, 0 }, { 1, 0 }, { 0, 1 } }
    expect(set:buffer "size"):to_equal { 1, 1, 1 }
    expect(set:buffer "heat"):to_equal { 7, 8, 9 }
    expect(set:buffer "wind"):to_equal { { 1, 2 }, { 3, 4 }, { 5, 6 } }
  end)

  it("is not changed by the sets made from it, which outlive it", function()
    local geometry = mote.geometry { position = TRIANGLE }
    local first = mote.particles { geometry = geometry, attributes = { "position" } }
    local second = mote.particles { geometry = geometry, attributes = { "position" } }
    first:buffer("position"):write { 9, 9, 9 }
    expect(column(geometry, "position")):to_equal(TRIANGLE)
    geometry:release()
    expect(second:buffer "position"):to_equal(TRIANGLE)
    refuses(function() geometry:count() end, "released")
    expect(function() column(geometry, "position") end):to_fail "released"
  end)

  it("refuses lists that do not fit together", function()
    refuses(function() mote.geometry {} end, "position")
    refuses(function() mote.geometry { postion = TRIANGLE } end, "position")
    refuses(function() mote.geometry { position = { 1, 2, 3, 4 } } end, "position")
    refuses(function() mote.geometry { position = TRIANGLE, normal = { 0, 0, 1 } } end, "normal")
    for _, indices in ipairs { { 0, 1, 2 }, { 1, 2, 4 }, { 1, 2 }, { 1, 2, 2.5 } } do
      refuses(function() mote.geometry { position = TRIANGLE, indices = indices } end, "ind")
    end
  end)
end)
