-- Two triangles that face +z: one of area 1/2 at z = 0, and one of area 9/2 at z = 1.
local function two_triangles()
  local position = { 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 3, 0, 1, 0, 3, 1 }
  return mote.geometry { position = position, uv = { 0, 0, 1, 0, 0, 1, 0, 0, 3, 0, 0, 3 } }
end

local function share(particles, holds)
  local count = 0
  for _, place in ipairs(particles:buffer("position"):read()) do
    if holds(place) then count = count + 1 end
  end
  return count / #particles
end

local function expect_even(particles, tolerance)
  expect(share(particles, function(p) return p.z < 0.5 end)):to_be_near(0.1, tolerance)
  expect(share(particles, function(p) return p.x > 1.5 end)):to_be_near(0.9 / 4, tolerance)
  expect(share(particles, function(p) return p.x + p.y > 1.001 + 2 * p.z end)):to_be(0)
end

describe("mote.scatter", function()
  it("goes by area, and carries the surface's values", function()
    local particles = mote.scatter(two_triangles(), 2000,
      { attributes = { "dead", "position", heat = "float" }, defaults = { heat = 3 } })
    expect_even(particles, 0.005)
    local place = particles:buffer("position"):read(1234, 1)[1]
    expect(particles:buffer("uv"):read(1234, 1)):to_be_near { { place.x, place.y } }
    expect(particles:buffer("normal"):read(1234, 1)):to_be_near { { 0, 0, 1 } }
    expect(particles:buffer("heat"):read(1234, 1)):to_equal { 3 }
    expect(particles:alive()):to_be(2000)
  end)

  it("shares a model out by the area of its parts as they are placed, and paints it", function()
    local texture = mote.texture { size = { 1, 1 }, pixels = "\0\128\255\255" }
    local model = mote.model {
      nodes = { { position = { 10, 0, 0 }, scale = 2 } },
      parts = {
        { geometry = mote.box(1), material = { albedo = "#ff0000" } },
        { geometry = mote.box(1), node = 1, material = { texture = texture, albedo = "#ffff00" } },
      },
    }
    local particles = mote.scatter(model, 1000)
    expect(share(particles, function(p) return p.x > 8.9 end)):to_be(0.8)
    expect(particles:buffer("color"):read(200, 2))
      :to_be_near({ { 1, 0, 0, 1 }, { 0, 128 / 255, 0, 1 } }, 0.005)
  end)

  it("needs a surface", function()
    expect(function() mote.scatter(mote.grid(3, 3, 3), 10) end):to_fail "has no surface"
    expect(function() mote.scatter("fox.glb", 10) end):to_fail "a geometry or a model"
  end)
end)

describe("mote/mesh.glsl", function()
  it("lets a kernel emit from a surface", function()
    local kernel = mote.kernel [[
      #include "mote/mesh.glsl"
      void update(inout Particle p) {
        p.position = mesh_point(vec3(random(), random(), random())).position;
      }
    ]]
    local particles = mote.particles { capacity = 4000 }
    particles:emit(4000, kernel, mote.mesh_uniforms(two_triangles()))
    expect_even(particles, 0.025)
  end)
end)

describe("mote.image_particles", function()
  local function image()
    local pixels = "\255\0\0\255\0\0\0\0" .. "\0\51\0\102\0\0\255\255"
    return mote.texture({ size = { 2, 2 }, pixels = pixels }):read()
  end

  it("puts a particle at each pixel that shows", function()
    local particles = mote.image_particles(image(), { width = 8 })
    expect(particles:buffer "position"):to_equal { { -2, 2, 0 }, { -2, -2, 0 }, { 2, -2, 0 } }
    expect(particles:buffer "color")
      :to_be_near { { 1, 0, 0, 1 }, { 0, 0.2, 0, 0.4 }, { 0, 0, 1, 1 } }
    expect(particles:buffer("uv"):read(2, 1)):to_equal { { 0.25, 0.75 } }
  end)

  it("leaves pixels out by alpha and by step", function()
    expect(#mote.image_particles(image(), { cutoff = 0.5 })):to_be(2)
    expect(#mote.image_particles(image(), { cutoff = 2 })):to_be(0)
    expect(mote.image_particles(image(), { step = 2 }):buffer "color"):to_equal { { 0, 0, 1, 1 } }
  end)
end)
