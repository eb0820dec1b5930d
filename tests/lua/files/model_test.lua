local scratch = require "scratch"

after_each(scratch.remove)

local QUARTER = mote.quat_axis_angle({ 0, 0, 1 }, math.pi / 2)

-- A bar from x = -2 to 2, one unit thick, whose right half is a forearm that bends at the origin.
local function arm_options()
  local position, joints, weights = {}, {}, {}
  for half = 1, 2 do
    for _, corner in ipairs { { 0, -1 }, { 2, -1 }, { 2, 1 }, { 0, -1 }, { 2, 1 }, { 0, 1 } } do
      table.insert(position, { corner[1] + 2 * half - 4, corner[2] / 2, 0 })
      table.insert(joints, { half, 0, 0, 0 })
      table.insert(weights, { 2, 0, 0, 0 })
    end
  end
  local down = {}
  for i = 1, #position do down[i] = { 0, -3, 0 } end
  return {
    nodes = {
      { name = "shoulder", position = { -2, 0, 0 } },
      { name = "elbow", parent = "shoulder", position = { 2, 0, 0 } },
      { name = "body" },
    },
    parts = { {
      geometry = mote.geometry { position = position, joints = joints, weights = weights },
      node = "body",
      joints = { "shoulder", "elbow" },
      morphs = { { name = "sag", position = down } },
      material = { unlit = true, albedo = "#ff0000" },
    } },
    animations = {
      { name = "bend", tracks = {
        { node = "elbow", times = { 0, 2 }, rotation = { mote.quat(), QUARTER } },
      } },
      { name = "lift", tracks = {
        { node = "shoulder", times = { 1, 2, 4 }, position = { -2, 1, 0, -2, 2, 0, -2, 6, 0 } },
      } },
    },
  }
end

local function arm() return mote.model(arm_options()) end

-- 8 units across, at 4 pixels a unit.
local function show(draw)
  return mote.run(function(mote)
    function mote.draw(g)
      g:camera { position = { 0, 0, 5 }, ortho = 8 }
      draw(g)
    end
  end, { size = { 32, 32 } }):step()
end

local function expect_at(run, x, y, color)
  expect(run:screenshot()):to_have_pixel(16 + 4 * x, 16 - 4 * y, color)
end

describe("a pose", function()
  it("follows keys, holds before the first, and loops unless told not to", function()
    local model = arm()
    expect(model:pose("lift", 0):point "elbow"):to_be_near { 0, 1, 0 }
    expect(model:pose("lift", 3):point "elbow"):to_be_near { 0, 4, 0 }
    expect(model:pose(2, 5.5):point "elbow"):to_be_near { 0, 1.5, 0 }
    expect(model:pose("lift", 5.5, { loop = false }):point "elbow"):to_be_near { 0, 6, 0 }
    expect(model:pose():point "elbow"):to_be_near { 0, 0, 0 }
  end)

  it("turns at an even pace, by the shorter way", function()
    local options = arm_options()
    options.animations[1].tracks[1].rotation[2] = -QUARTER
    expect(mote.model(options):pose("bend", 0.5):point("elbow", { 1, 0, 0 }))
      :to_be_near { math.cos(math.pi / 8), math.sin(math.pi / 8), 0 }
  end)

  it("blends two animations", function()
    local model = arm():pose("bend", 2, { loop = false }):blend("lift", 3, 1 / 3)
    expect(model:point("elbow", { 1, 0, 0 })):to_be_near { 0.5, 4 / 3 + math.sqrt(0.75), 0 }
  end)

  it("is set by hand, and gives matrices and bounds", function()
    local model = arm():set_node("elbow", { rotation = QUARTER, scale = 2 })
    expect(model:matrix "elbow"):to_be_near { 0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1 }
    expect({ model:bounds() }):to_be_near { { -2, -0.5, 0 }, { 1, 4, 0 } }
    expect(model:pose():set_morph("sag", 1):bounds().y):to_be_near(-3.5)
  end)
end)

describe("drawing a model", function()
  it("skins each instance in its own pose and colour", function()
    local straight = arm()
    local bent = straight:instance():set_material { albedo = "#00ff00" }
    local run = show(function(g)
      bent:pose("bend", 2, { loop = false }):draw(g)
      g:translate(0, -2, 0)
      straight:draw(g)
    end)
    expect_at(run, 0, 1.5, "#00ff00")
    expect_at(run, 1.5, 0, "#000000")
    expect_at(run, 1.5, -2, "#ff0000")
    expect(run:step(2):stats().uploaded_bytes):to_be(0)
  end)

  it("morphs before it skins", function()
    local model = arm():set_node("elbow", { rotation = QUARTER }):set_morph("sag", 1)
    local run = show(function(g) model:draw(g) end)
    expect_at(run, -1, -3, "#ff0000")
    expect_at(run, 3, 1, "#ff0000")
    expect_at(run, -1, 0, "#000000")
  end)

  it("carries a rigid part on its node, and batches its instances", function()
    local model = mote.model {
      nodes = { { position = { 2, 0, 0 } } },
      parts = { { geometry = mote.box(1), node = 1, material = { unlit = true } } },
    }
    local other = model:instance():set_node(1, { position = { 0, 2, 0 } })
    local run = show(function(g)
      model:draw(g)
      other:draw(g)
    end)
    expect_at(run, 2, 0, "#ffffff")
    expect_at(run, 0, 2, "#ffffff")
    expect_at(run, 0, 0, "#000000")
    expect(run:stats().draw_calls):to_be(1)
  end)

  it("takes a vertex function and a maker of materials", function()
    local vertex = [[
      #include "mote/skin.glsl"
      uniform float shift;
      void vertex(inout Vertex v) { skin(v); v.position.x += shift; }
    ]]
    local model = arm():set_node("elbow", { rotation = QUARTER })
    model:set_material({ vertex = vertex, uniforms = { shift = 3 } }, function(fields)
      return mote.material(fields):set { albedo = "#0000ff" }
    end)
    expect_at(show(function(g) model:draw(g) end), 3, 1.5, "#0000ff")
    expect(function() model:set_material { vertex = "void vertex(inout Vertex v) {}" } end)
      :to_fail "call skin(v)"
  end)
end)

describe("a mistake", function()
  local function refused(change, ...)
    local options = arm_options()
    change(options)
    expect(function() mote.model(options) end):to_fail("model_test.lua:", ...)
  end

  it("in making a model is named", function()
    refused(function(o) o.nodes[2].parent = "sholder" end, "did you mean 'shoulder'")
    refused(function(o) o.nodes[1].parent = 2 end, "there is no earlier node 2")
    refused(function(o) o.nodes[1].postion = { 0, 0, 0 } end, "did you mean 'position'")
    refused(function(o) o.parts[1].geometry = nil end, "needs 'geometry'")
    refused(function(o) o.parts[1].geometry = mote.box(1) end, "12 offsets, for 24 vertices")
    refused(function(o) o.parts[1] = { geometry = mote.box(1), joints = { 1 } } end,
      "'joints' and 'weights'")
    refused(function(o) o.animations[1].tracks[1].times = { 1, 0 } end, "times must rise")
    refused(function(o) o.animations[1].tracks[1].times = { 0 } end, "rotation has 8 numbers")
    refused(function(o) o.animations = { walk = {} } end, "animations must be a list")
  end)

  it("in using one is named", function()
    local model = arm()
    expect(function() model:pose("bent", 0) end):to_fail "did you mean 'bend'"
    expect(function() model:pose("bend", 0 / 0) end):to_fail "the time must be a finite number"
    expect(function() model:set_morph("sog", 1) end):to_fail "did you mean 'sag'"
    expect(function() model:point(4) end):to_fail "a number from 1 to 3"
    expect(function() model.pose "bend" end):to_fail "call methods with ':'"
    expect(function() model:draw() end):to_fail "must be a g"
    expect(function() mote.load_model "cloud.xyz" end):to_fail "is not a glTF"
  end)
end)

describe("model:release", function()
  it("frees a file's geometry with the last instance", function()
    local path = scratch.write(".obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
    local function geometries()
      local count = 0
      for _, object in ipairs(mote.objects()) do
        if getmetatable(object).__name == "geometry" then count = count + 1 end
      end
      return count
    end
    collectgarbage()
    collectgarbage "stop"
    local before = geometries()
    local model = mote.load_model(path)
    local other = model:instance()
    model:release()
    model:release()
    expect(function() model:bounds() end):to_fail "released"
    expect(function() mote.scatter(model, 1) end):to_fail "released"
    expect(select(2, other:bounds())):to_equal { 1, 1, 0 }
    other:release()
    local after = geometries()
    collectgarbage "restart"
    expect(after):to_be(before)
  end)

  it("leaves a geometry that it was given", function()
    local box = mote.box()
    mote.model { parts = { { geometry = box } } }:release()
    expect(box:count()):to_be(24)
  end)
end)
