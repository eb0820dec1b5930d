-- g:draw calls become few draws, with the picture unchanged.

local stage = require "stage"

local render = stage.render

local box, ball = mote.box(2, 2, 2), mote.sphere(1.3, 8, 4)

local function five_materials(fields)
  local materials = {}
  for i = 1, 5 do materials[i] = mote.material(fields):set { albedo = mote.hsv(i / 5, 0.7, 1) } end
  return materials
end

local function crowd(g, count, material_for, geometry_for)
  for i = 1, count do
    g:push()
    g:translate(i % 8 * 3.5 - 12, i // 8 % 8 * 3.5 - 12, i / count)
    g:rotate(i, 1, 2, 3)
    g:scale(1 + i % 3 / 4, 1, i % 7 == 0 and -1 or 1)
    g:fill(1, 1 - i % 4 / 8, 1)
    g:material(material_for(i))
    g:draw(geometry_for and geometry_for(i) or box)
    g:pop()
  end
end

local function in_turn(list)
  return function(i) return list[i % #list + 1] end
end

describe("batching", function()
  it("takes five draws for any number in five materials", function()
    local materials = in_turn(five_materials())
    for _, count in ipairs { 64, 200, 10000 } do
      local _, stats = render(function(g) crowd(g, count, materials) end)
      expect({ stats.draw_calls, stats.batches, stats.instances }):to_equal { 5, 5, count }
      if count == 64 then expect(stats.uploaded_bytes):to_be_below(100000) end
    end
  end)

  it("does not change the picture, opaque, blended or added", function()
    for _, fields in ipairs { {}, { alpha = 0.5 }, { blend = "add", alpha = 0.5 } } do
      local materials, shapes = in_turn(five_materials(fields)), in_turn { box, ball }
      local function unique(i) return materials(i):copy { reach = i } end
      local batched, few = render(function(g) crowd(g, 192, materials, shapes) end)
      local single, many = render(function(g) crowd(g, 192, unique, shapes) end)
      expect(batched):to_cover(0.3, 1, "#000000")
      expect(batched):to_match_image(single, { tolerance = 0.01, outliers = 0 })
      expect(many.draw_calls):to_equal(192)
      expect(few.draw_calls):to_equal((fields.blend or not fields.alpha) and 10 or 192)
    end
  end)

  it("joins materials that are equal, and parts those that differ in any field", function()
    local surface = "uniform float a; void surface(inout Surface s) {}"
    local function draws(changes)
      local base = { surface = surface, uniforms = { a = 1 } }
      local pair = { mote.material(base), mote.material(base):set(changes) }
      return select(2, render(function(g) crowd(g, 4, in_turn(pair)) end)).draw_calls
    end
    expect(draws {}):to_equal(1)
    for name, value in pairs {
      albedo = "#ff0000",
      emissive = "#ff0000",
      roughness = 0.1,
      metallic = 1,
      cull = "none",
      texture = stage.quarters(),
      uniforms = { a = 2 },
      surface = surface .. " ",
    } do
      expect({ name, draws { [name] = value } }):to_equal { name, 2 }
    end
  end)

  it("joins blended and screen draws that follow each other", function()
    local glass = mote.material { alpha = 0.5 }
    local _, stats = render(function(g)
      crowd(g, 50, in_turn { glass })
      g:screen()
      g:translate(16, 16)
      crowd(g, 50, in_turn { glass })
    end)
    expect({ stats.draw_calls, stats.instances }):to_equal { 2, 100 }
  end)

  it("culls what is out of view, and keeps what reaches into it", function()
    local image, stats = render(function(g)
      for _, place in ipairs { { 40, 0, 0 }, { 0, -40, 0 }, { 0, 0, 200 }, { 22, 0, 0 } } do
        g:push()
        g:translate(place)
        g:scale(8, 1, 1)
        g:draw(box)
        g:pop()
      end
    end)
    expect({ stats.instances, stats.culled }):to_equal { 1, 3 }
    expect(stage.extent(image)):to_equal { 14, -1, 16, 1 }
  end)

  it("chooses a level of detail by size on screen", function()
    local target = mote.target { size = { 100, 100 } }
    local levels = mote.levels({ mote.sphere(1, 16, 8), ball, box }, { 30, 8 })
    target:draw(function(g)
      g:camera { position = { 0, 0, 0 }, target = { 0, 0, -1 }, fov = math.pi / 2 }
      for _, away in ipairs { 4, 10, 15, 40, 50, 60 } do
        g:push()
        g:translate(0, 0, -away)
        g:draw(levels)
        g:pop()
      end
    end)
    local drawn = {}
    for i, batch in ipairs(target:batches()) do drawn[i] = { batch.instances, batch.triangles } end
    expect(drawn):to_equal { { 1, 224 }, { 2, 48 }, { 3, 12 } }
    expect(function() mote.levels({ box, box, box }, { 8, 30 }) end):to_fail "must fall"
  end)

  it("makes no garbage, and a still scene uploads and compiles nothing", function()
    local materials, grown = in_turn(five_materials()), nil
    local run = mote.run(function(mote)
      function mote.draw(g)
        collectgarbage "stop"
        local before = collectgarbage "count"
        crowd(g, 10000, materials)
        grown = collectgarbage "count" - before
        collectgarbage "restart"
      end
    end, { size = { 4, 4 } })
    local stats = run:step(2):stats()
    expect(grown):to_be_below(1)
    expect({ stats.uploaded_bytes, stats.compiles, stats.readbacks }):to_equal { 0, 0, 0 }
  end)
end)
