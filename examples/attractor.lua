-- Thomas's strange attractor: one line of GLSL is a wind in which no path ever repeats. Hold the
-- space bar to draw the dust to the pointer. For another count: mote attractor.lua -- 2000000

mote.window { title = "attractor" }

local count = tonumber(arg[1] or 300000) or error "the count must be a number"
local LIFE, DRAG = 8, 100

-- Dust and comets differ only in how many there are and how they look.
local function in_the_wind(looks)
  local description = {
    lifetime = LIFE, prewarm = true, shape = { "sphere", radius = 4, surface = true },
    alpha_over_life = { { 0.04, 0 }, { 0.25, 1 }, { 0.85, 1 }, { 1, 0 } },
    color_by_speed = { { 0.5, "#ffb050" }, { 1.8, "#ff4070" }, { 3, "#8050ff" }, { 4, "#40e0ff" } },
    attractor = { strength = 0 },

    -- Under this much drag, a particle's velocity is its acceleration divided by the drag.
    drag = DRAG,
    uniforms = { gain = 3 * DRAG, damping = 0.185 },
    glsl = [[
      uniform float gain, damping;

      vec3 force(Particle p) {
        return gain * (sin(p.position.yzx) - damping * p.position);
      }
    ]],
  }
  for option, value in pairs(looks) do description[option] = value end
  return mote.emitter(description)
end

local dust = in_the_wind {
  name = "dust", rate = count / LIFE, size = 0.016, sprites = { shape = "square" },
  color = { 1, 1, 1, math.min(5e4 / count, 1) }, -- the same light in all, however many share it
}
local comets = in_the_wind {
  name = "comets", rate = 80, size = 0.08, color = { 1.25, 1.25, 1.25 },
  ribbon = { duration = 1.2, points = 32, width = { 0.16, 0 } },
}

function mote.update(dt)
  local eye, toward_pointer = mote.mouse_ray()
  local hand = {
    position = eye + toward_pointer * eye:length(),
    strength = mote.is_key_down "space" and 8 * DRAG or 0,
    falloff = 0,
  }
  dust:set { attractor = hand }:update(dt)
  comets:set { attractor = hand }:update(dt)
end

function mote.draw(g)
  g:background "#120e26"
  g:camera { position = { 9, 9, 9 }, fov = 0.6, orbit = true }
  dust:draw(g)
  comets:draw(g)
  g:bloom { threshold = 0.35, radius = 0.35 }
  g:tone_map()
end
