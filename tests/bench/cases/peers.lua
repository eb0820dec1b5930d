-- The two headline scenes in other engines' own particle systems.

local cloud = require "cloud"

return function()
  cloud.against_peer("sprites: LOVE's ParticleSystem", "love", cloud.SPRITES, 3.5)
  cloud.against_peer("cubes: Godot 3's Particles", "godot3", {})
end
