local lab = require "lab"

local COUNT = 2000

local function starts(shape, direction)
  local emitter = lab.burst(COUNT, { shape = shape, speed = 1, direction = direction })
  return lab.live(emitter, "position"), lab.live(emitter, "velocity")
end

local function share(list, test)
  return lab.mean(lab.map(list, function(value) return test(value) and 1 or 0 end))
end

local length, normalize = mote.vec3().length, mote.vec3().normalize

describe("an emitter's shape", function()
  it("is a point, from which `outward` is any way", function()
    local positions, velocities = starts(nil, "outward")
    expect(lab.map(positions, length)):to_be_below(1e-6)
    expect(lab.map(velocities, length)):to_be_between(0.999, 1.001)
    expect(lab.mean(velocities)):to_be_near({ 0, 0, 0 }, 0.05)
  end)

  it("is a line", function()
    local line = { "line", from = { 1, 2, 0 }, to = { 5, 2, 0 } }
    local positions, velocities = starts(line, "outward")
    expect(lab.mean(positions)):to_be_near({ 3, 2, 0 }, 0.1)
    expect(share(positions, function(p) return p.x < 2 end)):to_be_near(0.25, 0.03)
    expect(lab.map(velocities, function(v) return v.x end)):to_be_between(-1e-4, 1e-4)
  end)

  it("is a disc, a ring or an arc, covered evenly", function()
    local disc, up = starts { "circle", radius = 2 }
    expect(share(disc, function(p) return p:length() < 1 end)):to_be_near(0.25, 0.03)
    expect(lab.mean(up)):to_be_near { 0, 1, 0 }
    expect(lab.map(starts { "circle", radius = { 3, 4 } }, length)):to_be_between(2.999, 4.001)
    local arc = starts { "circle", surface = true, arc = math.pi }
    expect(lab.mean(arc)):to_be_near({ 0, 0, -2 / math.pi }, 0.05)
  end)

  it("is a box, or its faces by their areas", function()
    local solid = starts { "box", size = { 2, 4, 6 } }
    expect(lab.mean(lab.map(solid, solid[1].abs))):to_be_near({ 0.5, 1, 1.5 }, 0.06)
    local skin, normals = starts({ "box", size = { 2, 4, 6 }, surface = true }, "outward")
    expect(share(skin, function(p) return math.abs(p.x) > 0.9999 end)):to_be_near(24 / 44, 0.04)
    expect(share(normals, function(n) return n.z > 0.999 end)):to_be_near(4 / 44, 0.03)
  end)

  it("is a ball or a dome, from which particles leave outward", function()
    local ball, velocities = starts { "sphere", radius = 2 }
    expect(share(ball, function(p) return p:length() < 1 end)):to_be_near(0.125, 0.03)
    expect(velocities):to_be_near(lab.map(ball, normalize), 1e-3)
    local dome = starts { "sphere", surface = true, angle = math.pi / 2 }
    expect(lab.mean(dome)):to_be_near({ 0, 0.5, 0 }, 0.04)
  end)

  it("is a cone, whose paths fan out", function()
    local positions, velocities = starts { "cone", radius = 2, angle = 0.4, surface = true }
    local function fanned(p) return p / 2 * math.sin(0.4) + { 0, math.cos(0.4), 0 } end
    expect(velocities):to_be_near(lab.map(positions, fanned), 1e-3)
    local column = starts { "cone", radius = 0, angle = 0, height = 4 }
    expect(lab.mean(column)):to_be_near({ 0, 2, 0 }, 0.1)
  end)

  it("is the surface of a mesh, along its normals", function()
    local positions, velocities = starts(mote.box(2))
    expect(lab.map(positions, function(p, i) return p:dot(velocities[i]) end))
      :to_be_between(0.999, 1.001)
    expect(lab.mean(positions)):to_be_near({ 0, 0, 0 }, 0.06)
  end)

  it("is moved and turned with the emitter", function()
    local emitter = lab.burst(1, { position = { 1, 2, 3 }, speed = 2, velocity = { 0, 0, 5 },
      rotation = mote.quat_axis_angle({ 0, 0, 1 }, math.pi / 2),
      shape = { "line", from = { 1, 0, 0 }, to = { 1, 0, 0 } } })
    expect(lab.first(emitter, "position")):to_be_near({ 1, 3, 3 }, 1e-4)
    expect(lab.first(emitter, "velocity")):to_be_near({ -2, 0, 5 }, 1e-4)
  end)
end)

describe("start values", function()
  it("fill their ranges", function()
    local emitter = lab.burst(COUNT, { lifetime = { 1, 3 }, size = { 4, 2 },
      color = { "#ff0000", "#0000ff" }, velocity = { { 0, 1, 2 }, { 1, 3, 6 } } })
    local lifetimes = lab.sorted(emitter, "lifetime")
    expect({ lifetimes[1], lifetimes[COUNT // 2], lifetimes[COUNT] }):to_be_near({ 1, 2, 3 }, 0.08)
    expect(lab.live(emitter, "size")):to_be_between(2, 4)
    expect(lab.mean(lab.live(emitter, "color"))):to_be_near({ 0.5, 0, 0.5, 1 }, 0.03)
    expect(lab.mean(lab.live(emitter, "velocity"))):to_be_near({ 0.5, 2, 4 }, 0.08)
  end)

  it("spread about a direction", function()
    local emitter = lab.burst(COUNT, { speed = 1, direction = { 3, 0, 0 }, spread = 0.5 })
    local along = lab.sorted(emitter, "velocity", 1)
    expect({ along[1], along[COUNT] }):to_be_near({ math.cos(0.5), 1 }, 0.002)
  end)
end)
