-- The gain must not depend on the one scene.

local cloud = require "cloud"

local SCENES = {
  { "rotated and scaled cubes", { oriented = true, turn = 0, eye_step = { 1, 0, 0 } } },
  { "200,000 spheres", { count = 200000, size = 0.7, segments = 10, rings = 8 } },
  { "a fast camera", { eye = { -60, 30, 125 }, eye_step = { 8, 2, -3 } } },
  { "a camera inside", { eye = { 0, 8, 35 }, eye_step = { 0, 0, -0.3 } } },
  { "an orthographic camera", { ortho = 140 } },
  { "sprites of 4 pixels", { sprites = "square", size = 4 } },
  { "20,000 sprites of 24 pixels", { count = 20000, sprites = "square", size = 24 } },
}

return function()
  for _, entry in ipairs(SCENES) do cloud.against_baseline(entry[1], entry[2], 1) end
end
