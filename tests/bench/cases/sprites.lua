-- The other headline: a million additive squares 2 pixels wide.

local cloud = require "cloud"

return function()
  cloud.against_baseline("sprites", cloud.SPRITES, 5, 6)
  cloud.report_passes(cloud.SPRITES)
end
