-- Fire, with no GLSL: a sheet of sparks rises from a ring, and turbulence folds it into flames.
-- Change any number and save. It has a name, so it goes on burning through the reload.

mote.window { title = "fire" }

local fire = mote.emitter {
  name = "fire", rate = 18000, lifetime = { 0.8, 1.4 }, prewarm = true,
  shape = { "circle", radius = { 0.9, 1 } },
  gravity = { 0, 45, 0 }, drag = 14, vortex = { strength = 3, pull = 10 },
  turbulence = { strength = 19, scale = 0.9, scroll = { 0, 2.5, 0 } },
  size = 0.09, sprites = { billboard = "velocity", stretch = 0.06 },
  color_over_life = { "#ffb050", "#ff9a38", "#ff701c", "#f8480c", "#d02808", "#400000" },
  alpha_over_life = { 0, 0.22, 0.28, 0.24, 0.14, 0 },
  on_death = { chance = 0.003, lifetime = { 0.3, 1.5 }, inherit_velocity = 0.3, turbulence = 9,
    size = 0.03, color_over_life = { { 3, 1.8, 0.6 }, { 1.5, 0.3, 0, 0 } }, ribbon = 0.08 },
}

function mote.update(dt) fire:update(dt) end

function mote.draw(g)
  g:camera { position = { 0, 1.5, 5.8 }, target = { 0, 2.3, 0 }, orbit = true }
  fire:draw(g)
  g:bloom { threshold = 0.4, radius = 0.5 }
  g:tone_map()
end
