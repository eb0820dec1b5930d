-- Where the compute rasteriser has little or nothing to gain, choosing it must cost little.

local cloud = require "cloud"
local measure = require "measure"

local SCENES = {
  { "1,000 cubes", 41, { count = 1000 } },
  { "50 sets of 1,000", 7, { count = 1000, sets = 50 } },
  { "22,000 cubes", 7, { count = 22000 } },
  { "50,000 large cubes", 3, { count = 50000, size = 5 } },
  { "1% of a million cubes", 21, { alive = 0.01 } },
  { "none of a million cubes", 41, { alive = 0 } },
  { "10 sets, 300 of 30,000 alive", 21, { count = 30000, sets = 10, alive = 0.01 } },
  { "1,000 sprites", 41, { count = 1000, sprites = "square", size = 2 } },
  { "22,000 sprites", 15, { count = 22000, sprites = "square", size = 2 } },
  { "200,000 glows of 6 pixels", 5, { count = 200000, sprites = "glow", size = 6 } },
  { "40,000 large sprites", 5, { count = 40000, sprites = "glow", size = 16 } },
  { "1% of a million sprites", 21, { alive = 0.01, sprites = "square", size = 2 } },
}

return function()
  for _, entry in ipairs(SCENES) do
    local label, rounds, scene = table.unpack(entry)
    local ms, triangles_ms = cloud.race(rounds, { scene, "auto" }, { scene, "triangles" })
    measure.report_ratio(label .. ": auto / triangles", ms, triangles_ms, { under = 1.1 })
  end
end
