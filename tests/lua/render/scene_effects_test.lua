-- What trails, effect meshes, floating numbers and labels have to do alike.

local stage = require "stage"

local square, flat = stage.square(4), mote.material { unlit = true }

-- Nothing moves after the top level. `change` is given what was kept.
local function scene(change)
  return function(mote)
    local kept = mote.keep("effects", function()
      local trail, numbers = mote.trail { duration = 9 }, mote.numbers { size = 9, sort = false }
      for x = -12, -4, 4 do trail:update(1, { x, 4, 0 }, { x, 12, 0 }) end
      numbers:add(42, { 8, 8, 0 })
      local frames = { {}, { alpha = 0.5 } }
      local mesh = mote.effect_mesh { geometry = square, frames = frames, material = flat }
      return { trail = trail, numbers = numbers, mesh = mesh }
    end)
    if change then change(kept) end
    function mote.draw(g)
      g:camera { ortho = 32 }
      kept.trail:draw(g)
      kept.numbers:draw(g)
      kept.mesh:draw(g, 0.5)
      g:label { text = "tag", position = { 0, -8, 0 }, size = 10 }
    end
  end
end

describe("scene effects", function()
  it("upload and compile nothing while they are still", function()
    local run = mote.run(scene(), { size = { 32, 32 } })
    local programs = run:step(2):stats().programs
    local stats = run:step(3):stats()
    expect({ stats.draw_calls, stats.uploaded_bytes, stats.programs }):to_equal { 4, 0, programs }
  end)

  it("last through a reload, and are put back after one that fails", function()
    local run = mote.run(scene(), { size = { 32, 32 } })
    local before = run:step():screenshot()
    expect(run:reload(scene())):to_be(true)
    expect((run:reload(scene(function(kept)
      kept.trail:set { capacity = 8, color = "#ff0000" }:update(1, { 0, 0, 0 }, { 9, 9, 0 })
      kept.numbers:set { size = 3 }:update(5)
      kept.mesh:release()
      error "a slip"
    end)))):to_be(false)
    expect(run:step():screenshot()):to_cover(0.1, 0.5):to_match_image(before, { outliers = 0 })
  end)
end)
