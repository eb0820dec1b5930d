-- What the rasteriser's tests share: a random cloud, drawn in both ways.

-- luacheck: read globals expect
local scenes = { SIZE = { 130, 95 } }

local SCATTER = [[
vec3 random_vec3() { return vec3(random(), random(), random()); }
void update(inout Particle p) {
  p.position = 20.0 * random_vec3() - 10.0;
  p.color = vec4(random_vec3(), random());
#ifdef HAS_rotation
  p.rotation = vec4(random_vec3(), random()) - 0.5;
  p.scale = (0.4 + random_vec3()) * sign(random_vec3() - 0.2);
  p.angle = 6.0 * random();
  p.velocity = 4.0 * random_vec3() - 2.0;
  p.size = random() < 0.01 ? 8.0 : 1.0;
  p.dead = float(random() < 0.2);
#endif
}]]

local PLAIN = { "position", "color" }
local VARIED = { "position", "color", "rotation", "scale", "angle", "velocity", "size", "dead" }

-- Fills a cube 20 wide. In a varied one some are mirrored, some dead, and a few large.
function scenes.cloud(count, varied)
  local cloud = mote.particles { capacity = count, attributes = varied and VARIED or PLAIN }
  cloud:apply(mote.kernel(SCATTER, { include_dead = true }))
  return cloud
end

-- `draw` is given `g` and the frame's number, with a camera outside the cloud already set.
function scenes.run(draw, raster)
  return mote.run(function(mote)
    function mote.draw(g)
      g:camera { position = { 9, 12, 26 } }
      draw(g, mote.frame())
    end
  end, { size = scenes.SIZE, raster = raster, time_passes = true })
end

-- Whether a run's last frame went through the passes of the compute rasteriser.
function scenes.was_offered(run)
  local passes = run:stats().passes
  return (passes["raster shade"] or passes["raster add"]) ~= nil
end

-- Under 0.5% of pixels may differ, both in a first frame and in one that has that one to go by.
function scenes.expect_as_triangles(draw)
  local run, triangles = scenes.run(draw, "auto"), scenes.run(draw, "triangles")
  for _ = 1, 2 do
    expect(run:step():screenshot()):to_match_image(triangles:step():screenshot())
  end
  expect(triangles:screenshot()):to_cover(0.15, 1, "#000000")
  expect(scenes.was_offered(triangles)):to_be(false)
  return run
end

return scenes
