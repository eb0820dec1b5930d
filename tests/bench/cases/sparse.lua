-- Dead slots must cost little, also where only triangles are drawn.

local cloud = require "cloud"
local measure = require "measure"

return function()
  local sparse_ms, full_ms =
    cloud.race(3, { { alive = 0.01 }, "triangles" }, { { alive = 1 }, "triangles" })
  measure.report_ratio("triangles: 1% alive / all alive", sparse_ms, full_ms, { under = 0.15 })
end
