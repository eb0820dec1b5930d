-- A grid of moving creatures in five materials, each its own `g:draw`.

local measure = require "measure"

local function crowd(count)
  return mote.run(function(mote)
    local body, materials = mote.cone(0.3, 0.8, 8), {}
    for i = 1, 5 do materials[i] = mote.material { albedo = mote.hsv(i / 5, 0.6, 1) } end
    local side = math.ceil(math.sqrt(count))
    local camera = { position = { 0, side, side } }
    function mote.draw(g)
      g:camera(camera)
      for i = 0, count - 1 do
        g:push()
        g:material(materials[i % 5 + 1])
        g:translate(i % side - side / 2, 0, i // side - side / 2)
        g:rotate(mote.time() + i, 0, 0, 1)
        g:draw(body)
        g:pop()
      end
    end
  end):step(3)
end

local function median_of(run, field)
  return measure.in_turns(9, function() return { run:step():stats()[field] } end)
end

return function()
  local few, some, many = crowd(64), crowd(200), crowd(10000)
  local uploaded = median_of(few, "uploaded_bytes")
  measure.report("64 draws: uploaded", uploaded / 1e3, "KB", { under = 100 })
  measure.report("200 draws: batching", median_of(some, "batch_ms"), "ms", { under = 0.5 })
  measure.report("10,000 draws: batching", median_of(many, "batch_ms"), "ms")
  measure.report("10,000 draws: the script", median_of(many, "script_ms"), "ms")
  for _, run in ipairs { few, some, many } do
    local stats = run:stats()
    local label = ("%d draws: draw calls"):format(stats.instances + stats.culled)
    measure.report(label, stats.draw_calls, "", { under = 6 })
  end
end
