local lab = require "lab"

describe("curves over life", function()
  local function dressed(changes)
    local emitter = mote.emitter {
      lifetime = 2, speed = 3, size = 2, color = { 1, 0.5, 1, 0.5 }, angle = 1, spin = 2, frame = 4,
      color_over_life = { "#ff0000", "#00ff00", "#0000ff" },
      color_by_speed = "#ffffff",
      alpha_over_life = { { 0.5, 1 }, { 1, 0 } },
      size_over_life = function(life) return 1 + life * life end,
      spin_over_life = { 1, 0 },
      frame_over_life = { 0, 8 },
      orient = "velocity",
    }
    emitter:set(changes or {}):burst(1)
    return emitter
  end

  local function looks(emitter)
    return lab.map({ "color", "size", "frame" }, function(name) return lab.first(emitter, name) end)
  end

  it("multiply the start values, from birth on", function()
    local emitter = dressed()
    expect(looks(emitter)):to_be_near { { 1, 0, 0, 0.5 }, 2, 4 }
    expect(looks(lab.run(emitter, 0.5, 20))):to_be_near({ { 0.5, 0.25, 0, 0.5 }, 2.125, 6 }, 1e-4)
    expect(looks(lab.run(emitter, 1, 20))):to_be_near({ { 0, 0.25, 0.5, 0.25 }, 3.125, 10 }, 1e-4)
  end)

  it("sum the spin into the angle, at any frame rate", function()
    for _, fps in ipairs { 30, 240 } do
      expect(lab.first(lab.run(dressed(), 1, fps), "angle")):to_be_near(1 + 2 * 0.75, 1e-3)
    end
  end)

  it("may go by speed", function()
    local emitter = dressed { color_by_speed = { { 2, "#000000" }, { 6, "#ffffff" } } }
    expect(lab.first(emitter, "color")):to_be_near({ 0.25, 0, 0, 0.5 }, 1e-4)
  end)

  it("reach the living when they change", function()
    local emitter = dressed()
    emitter:set { size_over_life = 5 }:update(0.01)
    expect(lab.first(emitter, "size")):to_be_near(10)
  end)

  it("turn a mesh along its path", function()
    local rotation = mote.quat(lab.first(dressed { direction = { 1, 0, 0 } }, "rotation"))
    expect(rotation:rotate { 0, 0, 1 }):to_be_near({ 1, 0, 0 }, 1e-3)
  end)
end)

describe("orient", function()
  it("turns a mesh by its angle, about an axis or a random one", function()
    local emitter = lab.burst(2, { angle = 1, orient = { 0, 2, 0 } })
    expect(lab.first(emitter, "rotation")):to_be_near(mote.quat_axis_angle({ 0, 1, 0 }, 1), 1e-3)
    emitter:set { orient = "tumble" }:update(0.01)
    local first, second = table.unpack(lab.live(emitter, "rotation"))
    expect({ first.w, second.w }):to_be_near({ math.cos(0.5), math.cos(0.5) }, 1e-3)
    expect(first).never:to_be_near(second, 0.01)
  end)
end)
