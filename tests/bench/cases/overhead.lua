-- Where the compute rasteriser has little or nothing to gain, choosing it must cost little.

local cloud = require "cloud"
local measure = require "measure"

local SCENES = {
  { "1,000 cubes", { count = 1000 } },
  { "50 sets of 1,000", { count = 1000, sets = 50 } },
  { "40,000 cubes", { count = 40000 } },
  { "40,000 large cubes", { count = 40000, size = 7 } },
  { "1% of a million alive", { alive = 0.01 } },
  { "none of a million alive", { alive = 0 } },
}

return function()
  for _, entry in ipairs(SCENES) do
    local label, scene = table.unpack(entry)
    local ms, triangles_ms = cloud.race(15, { scene, "auto" }, { scene, "triangles" })
    measure.report_ratio(label .. ": auto / triangles", ms, triangles_ms, { under = 1.1 })
  end
end
