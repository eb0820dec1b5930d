-- The headline: a million lit cubes, mote's whole frame against one plain instanced draw.

local cloud = require "cloud"

return function()
  cloud.against_baseline("cubes", {}, 5, 10)
  cloud.report_passes {}
end
