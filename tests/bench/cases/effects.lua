-- Many floating numbers, labels, trails and effect meshes.

local measure = require "measure"

local function place(i)
  return { 5 * math.sin(i * 1.7), 4 * math.sin(i * 2.9), math.sin(i) }
end

-- Each gives what a frame does.
local SCENES = {}

function SCENES.numbers(count)
  local numbers = mote.numbers { capacity = count, size = 0.15, lifetime = 1000 }
  for i = 1, count do numbers:add(100 + i % 900, place(i)) end
  return function(g)
    numbers:update(1 / 60)
    numbers:draw(g)
  end
end

function SCENES.labels(count)
  return function(g)
    for i = 1, count do g:label { text = "unit " .. i, position = place(i), size = 12 } end
  end
end

function SCENES.trails(count)
  local trails, frame = {}, 0
  for i = 1, count do trails[i] = mote.trail { duration = 0.2, spacing = 0.05 } end
  return function(g)
    frame = frame + 1
    for i, trail in ipairs(trails) do
      local base = mote.vec3(place(i))
      trail:update(1 / 60, base, base + { 0.4 * math.sin(frame / 5), 0.4 * math.cos(frame / 5), 0 })
      trail:draw(g)
    end
  end
end

function SCENES.meshes(count)
  local frames = { {}, { position = mote.sphere(0.2, 8):read "position" } }
  local mesh = mote.effect_mesh { geometry = mote.sphere(0.05, 8), frames = frames }
  return function(g)
    for i = 1, count do
      g:push()
      g:translate(place(i))
      mesh:draw(g, i / count, 0.5)
      g:pop()
    end
  end
end

local function report(name, count, draw_calls)
  local run <close> = mote.run(function(mote) mote.draw = SCENES[name](count) end):step(15)
  local ms, script_ms = measure.in_turns(9, function() return { run:step():stats().ms } end,
    function() return { run:step():stats().script_ms } end)
  local label = ("%d %s: "):format(count, name)
  measure.report(label .. "a frame", ms, "ms")
  measure.report(label .. "the script", script_ms, "ms")
  measure.report(label .. "draw calls", run:stats().draw_calls, "", { under = draw_calls + 1 })
end

return function()
  report("numbers", 5000, 1)
  report("labels", 500, 1)
  report("trails", 50, 50)
  report("meshes", 1000, 1)
end
