local scenes = require "scenes"

-- With `tell` on, what the rasteriser shades is white and what triangles do is red.
local TELLING = [[
uniform bool tell = false;
void surface(inout Surface s, Particle p) {
  s.roughness = 0.4 + 0.5 * p.color.r;
  s.albedo.rgb *= 0.8 + 0.2 * sin(s.position) * s.normal;
  if (tell) s.albedo.rgb = vec3(0), s.metallic = 1.0, s.emissive = vec3(1, 0, 0);
#ifdef MOTE_RASTER
  if (tell) s.emissive = vec3(1);
#endif
}]]

describe("small boxes and spheres", function()
  local plain, varied, telling
  local box, sphere = mote.box(0.5, 0.7, 0.4), mote.sphere(0.35, 7, 5)

  before_all(function()
    plain, varied = scenes.cloud(6000), scenes.cloud(6000, true)
    telling = mote.material { surface = TELLING }
  end)

  -- The share of covered pixels that the rasteriser shaded.
  local function share_rasterised(draw)
    telling:set { uniforms = { tell = true } }
    local picture = scenes.run(draw, "auto"):step():screenshot()
    telling:set { uniforms = { tell = false } }
    local all = scenes.SIZE[1] * scenes.SIZE[2]
    local white, red = all - picture:compare("#ffffff", 0.3), all - picture:compare("#ff0000", 0.3)
    return white / (white + red)
  end

  local function drawing(cloud, shape, prepare)
    return function(g, frame)
      g:light { direction = { -1, -2, -1 } }
      g:light { position = { 0, 0, 14 }, color = "#80c0ff", intensity = 40 }
      g:material(telling)
      g:rotate(0.05 * frame, 0, 1, 0)
      if prepare then prepare(g) end
      g:particles(cloud, shape)
    end
  end

  local function expect_rasterised(draw, least, most)
    scenes.expect_as_triangles(draw)
    expect(share_rasterised(draw)):to_be_between(least, most)
  end

  it("look as triangles do", function()
    expect_rasterised(drawing(plain, box), 1, 1)
  end)

  it("do so when turned, stretched, mirrored or dead, and leave large ones to triangles", function()
    expect_rasterised(drawing(varied, box), 0.3, 0.95)
  end)

  it("keep a sphere's facets", function()
    expect_rasterised(drawing(varied, sphere), 0.3, 0.95)
  end)

  it("follow a transform that stretches and mirrors, and the fill", function()
    expect_rasterised(drawing(plain, box, function(g)
      g:fill "#ffc080"
      g:translate(2, 0, -3)
      g:scale(-1.3, 0.8, 1)
    end), 1, 1)
  end)

  it("follow an orthographic camera", function()
    expect_rasterised(drawing(plain, box, function(g)
      g:camera { position = { 3, 2, 4 }, ortho = 24, near = -30 }
    end), 1, 1)
  end)

  it("are cut by the near and far planes", function()
    expect_rasterised(drawing(plain, box, function(g)
      g:camera { position = { 0, 1, 14 }, near = 9, far = 18 }
    end), 0.3, 0.95)
  end)

  it("mix by depth with meshes and with each other", function()
    local slab, cloud = mote.box(30, 6, 1), drawing(plain, box)
    scenes.expect_as_triangles(function(g, frame)
      g:draw(slab)
      cloud(g, frame)
      g:rotate(1, 0, 0, 1)
      g:particles(plain, box)
      g:material(mote.material {})
      g:draw(slab)
    end)
  end)

  it("give equal depths to the lower slot, whatever showed before", function()
    local stack = mote.particles { capacity = 4000, attributes = { "position", "color" } }
    stack:buffer("color"):fill { 1, 0, 0, 1 }
    stack:buffer("color"):write { { 0, 1, 0, 1 } }
    stack:buffer("position"):write { { 0, 1000, 0 } }
    local small = mote.box(1, 1, 1)
    local run = scenes.run(function(g) g:particles(stack, small) end, "auto"):step()
    local r, g = run:screenshot():pixel(65, 47)
    assert(r > 0.5 and g < 0.3)
    stack:buffer("position"):write { { 0, 0, 0 } }
    r, g = run:step():screenshot():pixel(65, 47)
    assert(r < 0.3 and g > 0.5)
  end)

  it("give the same pixels whatever was drawn before", function()
    local function view_from(z)
      local draw = drawing(plain, box, function(g) g:camera { position = { 0, 5, z } } end)
      return scenes.run(draw, "auto"):step():screenshot():bytes()
    end
    view_from(-28)
    local after_another = view_from(28)
    assert(view_from(28) == after_another)
  end)

  it("lose only the particle whose position is NaN, and outlast a resize", function()
    local cloud = scenes.cloud(3000)
    cloud:buffer("position"):write(("fff"):pack(0 / 0, 0, math.huge))
    scenes.expect_as_triangles(drawing(cloud, box))
    cloud:resize(5000)
    scenes.expect_as_triangles(drawing(cloud, box))
  end)

  it("stay with triangles when too few are small to pay for the passes", function()
    expect(share_rasterised(drawing(plain, mote.box(6, 6, 6)))):to_be(0)
    expect(share_rasterised(drawing(scenes.cloud(1000), box))):to_be(0)
  end)
end)
