-- Fireworks, as one description: rockets shed sparks as they climb, and die in a shell of stars,
-- which drag ribbons and die in glitter. Every birth after a rocket's is decided on the GPU.
-- The space bar sends up a volley.

mote.window { title = "fireworks" }

local exhaust = {
  rate = 250, lifetime = { 0.2, 1.3 }, speed = { 0, 1.2 }, direction = "outward",
  gravity = { 0, -2, 0 }, drag = 1,
  size = 0.22, color_over_life = { { 2.2, 1.8, 1.2 }, { 1.4, 0.7, 0.2 }, { 0.6, 0.15, 0.05, 0 } },
}

local glitter = {
  count = { 2, 5 }, lifetime = { 0.3, 1.4 }, speed = { 0.5, 2.5 }, direction = "outward",
  gravity = { 0, -2.5, 0 }, drag = 2,
  size = 0.24, color = { 2, 1.6, 1.1 }, alpha_over_life = { 0, 1, 0.1, 0.8, 0.05, 0.5, 0 },
}

local stars = {
  name = "stars", count = { 200, 300 }, lifetime = { 1.8, 2.6 },
  speed = { 22, 27 }, direction = "outward", inherit_velocity = 0.3,
  gravity = { 0, -4, 0 }, drag = 1.7,
  size = 0.42, inherit_color = true,
  color_over_life = { { 0, { 1.6, 1.6, 1.6 } }, { 0.75, { 1.4, 1.4, 1.4 } }, { 1, "#ff905000" } },
  ribbon = { duration = 1.1, points = 14, width = { 0.3, 0.05 } },
  on_death = glitter,
}

local heart = {
  count = 110, lifetime = { 1.2, 2 }, speed = { 4, 11 }, direction = "outward",
  gravity = { 0, -3, 0 }, drag = 1.7,
  size = 0.28, color = { 1.7, 1.3, 0.7 }, alpha_over_life = { 1, 1, 0 },
  ribbon = { duration = 0.5, points = 6, width = { 0.3, 0 } },
}

local flash = {
  lifetime = 1.6, size = 60, inherit_color = true, alpha_over_life = { 0.14, 0.05, 0.02, 0 },
}

local rockets = mote.emitter {
  name = "rockets", rate = 2.2, prewarm = 5.6, seed = 4, lifetime = { 1.6, 2.3 },
  shape = { "box", size = { 56, 0, 30 } }, speed = { 22, 32 }, spread = 0.15,
  gravity = { 0, -9.8, 0 },
  size = 0.6, color = { "#ff3050", "#ff9a20", "#ffe070", "#40ff90", "#30a0ff", "#ff40d0" },
  while_alive = exhaust,
  on_death = { stars, heart, flash },
}

-- A town across the bay is an emitter too: one burst of lamps that never die.
local town = mote.emitter {
  name = "town", bursts = 900, lifetime = math.huge,
  position = { 0, 0.2, -50 }, shape = { "box", size = { 260, 0, 10 } },
  size = { 0.2, 0.6 }, color = { "#ff9040", "#ffd090", "#c0e0ff" },
  glsl = [[
    void on_spawn(inout Particle p) {
      float hills = 2.5 + sin(0.07 * p.position.x) + sin(0.19 * p.position.x);
      p.position.y += hills * random() * random();
    }
  ]],
}

function mote.key_pressed(key)
  if key == "space" then rockets:burst(4) end
end

function mote.update(dt)
  rockets:update(dt)
  town:update(dt)
end

function mote.draw(g)
  g:background "#0e122c"
  g:camera { position = { 0, 3, 72 }, target = { 0, 17, 0 }, fov = 0.9, orbit = true }
  rockets:draw(g)
  town:draw(g)

  g:scale(1, -0.75, 1) -- and again, in the water
  g:fill(0.8, 0.85, 1, 0.05)
  rockets:draw(g)
  town:draw(g)

  g:bloom { threshold = 0.5, radius = 0.3 }
  g:tone_map()
end
