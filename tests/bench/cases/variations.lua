-- The gain must not depend on the one scene.

local cloud = require "cloud"

return function()
  cloud.against_baseline("rotated and scaled", { oriented = true, turn = 0, eye_step = { 1, 0, 0 } }, 3)
  cloud.against_baseline("spheres", { count = 200000, size = 0.7, segments = 10, rings = 8 }, 3)
  cloud.against_baseline("fast camera", { eye = { -60, 30, 125 }, eye_step = { 8, 2, -3 } }, 3)
  cloud.against_baseline("camera inside", { eye = { 0, 8, 35 }, eye_step = { 0, 0, -0.3 } }, 3)
  cloud.against_baseline("orthographic", { ortho = 140 }, 3)
end
