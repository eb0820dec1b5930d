local lab = require "lab"

local GRAVITY = { 0, -10, 0 }

-- The kinds that a test leaves out are there too, far away, so that all share one kernel.
local function among(collider, description, count)
  local far = { 0, -1e4, 0 }
  local all = { plane = { "plane", position = far }, sphere = { "sphere", position = far },
    box = { "box", position = far } }
  all[collider[1]] = collider
  description.colliders = { all.plane, all.sphere, all.box }
  return lab.burst(count or 1, description)
end

local function highest(emitter, seconds, fps)
  local top = -math.huge
  for _ = 1, seconds * fps do
    emitter:update(1 / fps)
    top = math.max(top, lab.first(emitter, "position").y)
  end
  return top
end

describe("a bounce", function()
  local floors = {
    { "plane", bounce = 0.6 },
    { "sphere", position = { 0, -2, 0 }, radius = 2, bounce = 0.6 },
    { "box", position = { 0, -1, 0 }, size = 2, bounce = 0.6 },
  }
  for _, floor in ipairs(floors) do
    it("keeps its restitution off a " .. floor[1], function()
      for _, fps in ipairs { 30, 240 } do
        local emitter = among(floor, { position = { 0, 4, 0 }, gravity = GRAVITY })
        local top = highest(lab.run(emitter, 1, fps), 1, fps)
        expect(top / (4 * 0.6 ^ 2)):to_be_near(1, 0.01)
      end
    end)
  end

  it("loses speed along the surface by Coulomb's law", function()
    local emitter = among({ "plane", bounce = 0.5, friction = 0.2 },
      { position = { 0, 1, 0 }, velocity = { 5, -4, 0 } })
    expect(lab.first(lab.run(emitter, 0.5, 30), "velocity")):to_be_near({ 3.8, 2, 0 }, 1e-3)
  end)

  it("follows a turned box", function()
    local ramp = { "box", size = { 9, 0.1, 9 }, bounce = 1,
      rotation = mote.quat_axis_angle({ 0, 0, 1 }, math.pi / 4) }
    local emitter = among(ramp, { position = { 0, 1, 0 }, velocity = { 0, -4, 0 } })
    expect(lab.first(lab.run(emitter, 0.5, 30), "velocity")):to_be_near({ -4, 0, 0 }, 1e-2)
  end)

  it("ends in rest, after a slide of the right length", function()
    for _, fps in ipairs { 30, 240 } do
      local emitter =
        among({ "plane", friction = 0.5 }, { velocity = { 4, 0, 0 }, gravity = GRAVITY })
      expect(lab.first(lab.run(emitter, 1, fps), "position")):to_be_near({ 1.6, 0, 0 }, 0.016)
      expect(lab.first(emitter, "velocity")):to_be_near({ 0, 0, 0 }, 1e-4)
    end
  end)

  it("holds on a slope only if friction can", function()
    local function slid(friction)
      local slope = { "plane", normal = { 3, 4, 0 }, friction = friction, bounce = 0 }
      return lab.first(lab.run(among(slope, { gravity = GRAVITY }), 1, 60), "position"):length()
    end
    expect(slid(0.8)):to_be_below(0.002)
    expect(slid(0.5)):to_be_near((6 - 0.5 * 8) / 2, 0.01)
  end)
end)

describe("a fast particle", function()
  it("does not tunnel through a plane, a small sphere or a thin box", function()
    for _, wall in ipairs {
      { "plane", position = { 0, 5, 0 }, normal = { 0, -1, 0 } },
      { "sphere", position = { 0, 5, 0 }, radius = 0.05 },
      { "box", position = { 0, 5, 0 }, size = { 1, 0.001, 1 } },
    } do
      local emitter = lab.run(among(wall, { speed = { 1000, 50000 } }, 100), 0.1, 30)
      expect(lab.sorted(emitter, "position", 2)):to_be_below(5)
    end
  end)

  it("stays in a container", function()
    for kind, size in pairs { sphere = "radius", box = "size" } do
      local container = { kind, inside = true, bounce = 1, [size] = kind == "box" and 2 or 1 }
      local emitter = among(container,
        { direction = "outward", speed = { 1, 500 }, gravity = GRAVITY }, 500)
      local reaches = lab.map(lab.live(lab.run(emitter, 1, 30), "position"), function(p)
        return kind == "box" and math.max(p:abs():unpack()) or p:length()
      end)
      expect(reaches):to_be_below(1.00001)
      expect(lab.mean(reaches)):to_be_between(0.5, 0.97)
    end
  end)
end)

describe("a collider", function()
  it("puts what starts inside it on its surface", function()
    for _, solid in ipairs {
      { "plane", position = { 0, 1, 0 } }, { "sphere" }, { "box", size = 2 },
    } do
      local emitter = lab.run(among(solid, { position = { 0, 0.5, 0 } }), 0.1, 20)
      expect(lab.first(emitter, "position")):to_be_near({ 0, 1, 0 }, 1e-3)
    end
  end)

  it("may kill", function()
    local emitter = among({ "sphere", position = { 0, 3, 0 }, kill = true }, { speed = 10 })
    expect(lab.run(emitter, 0.15, 20):particles():alive()):to_be(1)
    expect(lab.run(emitter, 0.1, 20):particles():alive()):to_be(0)
  end)

  it("may be a distance function", function()
    local emitter = lab.burst(1, {
      position = { 0, 5, 0 },
      gravity = GRAVITY,
      colliders = { "distance", bounce = 0.6 },
      glsl = "uniform float r; float surface_distance(vec3 point) { return length(point) - r; }",
      uniforms = { r = 1 },
    })
    expect((highest(lab.run(emitter, 1, 30), 1, 30) - 1) / (4 * 0.6 ^ 2)):to_be_near(1, 0.01)
  end)
end)

describe("a kill zone", function()
  it("kills what enters it, or with `inside`, what leaves", function()
    local function survivors(zone)
      local emitter = lab.burst(100, { speed = { 0, 2 }, kill_zones = zone })
      return lab.sorted(lab.run(emitter, 1, 20), "position", 2)
    end
    for _, zone in ipairs {
      { "box", position = { 0, 1, 0 }, size = { 1, 0.001, 1 } },
      { "box", size = 2, inside = true },
    } do
      expect(survivors(zone)):to_be_below(1)
      expect(#survivors(zone)):to_be_between(30, 70)
    end
  end)
end)
