-- The whole process, with the stress example's million cubes.

local measure = require "measure"

return function()
  local _, bytes = measure.alone "stress"
  measure.report("peak memory of examples/stress.lua", bytes / 1e6, "MB", { under = 400 })
end
