local above = require "above"
local stage = require "stage"

-- Every kind of scene material. `hours` pass in each frame.
local function start(hours)
  return mote.run(function(mote)
    local terrain = mote.keep("terrain", mote.terrain, {
      heights = { { -2, 1 }, { -1, 2 } }, size = 20, textures = mote.keep("layers", above.layers, {
        "#80a040", "#c0a080",
      }),
    })
    local sky, water = mote.keep("sky", mote.sky), mote.keep("water", mote.water)
    local environment = mote.keep("environment", mote.environment,
      { sun = { rim = 1, shadows = { resolution = 64 } }, fog = true, height_fog = true })
    local map, cube = stage.quarters(), mote.box()
    local crate = mote.material {
      texture = map, specular_texture = map, emissive_texture = map, lightmap = map, glow = 1,
    }
    function mote.draw(g)
      g:camera { position = { 0, 4, 12 } }
      g:environment(environment:set { time_of_day = 10 + hours * mote.frame() })
      sky:draw(g)
      terrain:draw(g)
      water:draw(g)
      g:material(crate)
      g:translate(0, 3, 0)
      g:draw(cube)
    end
  end, { size = { 32, 32 } })
end

describe("a world", function()
  it("that is still uploads nothing and compiles nothing after its first frame", function()
    local run = start(0):step()
    local programs = run:stats().programs
    expect(run:stats().uploaded_bytes):to_be_above(0)
    for _ = 1, 3 do
      local stats = run:step():stats()
      expect { stats.uploaded_bytes, stats.programs, stats.dispatches }:to_equal { 0, programs, 0 }
    end
    run:kept "terrain":set_tile(1, 1, 2)
    expect(run:step():stats().uploaded_bytes):to_be_above(0)
    expect(run:step():stats().uploaded_bytes):to_be(0)
  end)

  it("compiles nothing as a day passes, and uploads only its cameras and lights", function()
    local run = start(1):step()
    local programs = run:stats().programs
    for _ = 1, 24 do
      local stats = run:step():stats()
      expect(stats.programs):to_be(programs)
      expect(stats.uploaded_bytes):to_be_below(1000)
    end
  end)

  it("survives a reload, and one that fails after changing it", function()
    local run = start(0):step()
    run:kept "sky":set { wind = { 0, 0 } }
    run:kept "water":set { fps = 0 }
    local before, terrain = run:step():screenshot(), run:kept "terrain"
    expect(run:reload()):to_be(true)
    expect(run:kept "terrain"):to_be(terrain)
    expect((run:reload(function(mote)
      mote.keep("water", mote.water):set { level = 9 }
      mote.keep("sky", mote.sky):release()
      error "a mistake"
    end))):to_be(false)
    expect(run:step():screenshot()):to_match_image(before, { tolerance = 0, outliers = 0 })
  end)
end)
