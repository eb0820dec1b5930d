local scenes = require "scenes"

describe("the rasteriser", function()
  local box = mote.box(0.5, 0.5, 0.5)
  local cloud

  before_all(function() cloud = scenes.cloud(4000) end)

  local function is_offered(fields, shape)
    local material = mote.material(fields)
    return scenes.was_offered(scenes.run(function(g)
      g:material(material)
      g:particles(cloud, shape or box)
    end, "auto"):step())
  end

  local function surface(body)
    return { surface = "void surface(inout Surface s) { " .. body .. " }" }
  end

  it("takes plain boxes", function() expect(is_offered {}):to_be(true) end)

  it("leaves other shapes to triangles", function()
    expect(is_offered({}, mote.cone(0.3, 0.5))):to_be(false)
  end)

  for _, case in ipairs {
    { "vertex code", { vertex = "void vertex(inout Vertex v) { v.position.y *= 2.0; }" } },
    { "blending", { blend = "add" } },
    { "back faces", { cull = "front" } },
    { "no depth test", { depth_test = false } },
    { "a cutoff", { cutoff = 0.5 } },
    { "a surface that discards", surface "if (s.normal.y > 0.5) discard;" },
    { "a surface that reads uv", surface "s.albedo.rg = s.uv;" },
    { "a surface that takes derivatives", surface "s.albedo.rgb = fwidth(s.position);" },
  } do
    it("leaves " .. case[1] .. " to triangles", function()
      expect(is_offered(case[2])):to_be(false)
    end)
  end

  it("leaves multisampling to triangles", function()
    local run = mote.run(function(mote)
      mote.window { samples = 4 }
      function mote.draw(g) g:particles(cloud, box) end
    end, { size = scenes.SIZE, time_passes = true })
    expect(scenes.was_offered(run:step())):to_be(false)
  end)
end)
