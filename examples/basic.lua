-- A first cloud: one particle for each vertex of a sphere, drawn as a lit bead of its own colour.
-- Drag to orbit, and scroll to zoom.

mote.window { title = "basic", samples = 4 }

-- mote.keep holds on to the particles when the script is reloaded.
local cloud = mote.keep("cloud", function()
  return mote.particles {
    geometry = mote.sphere(5, 84, 48),
    attributes = { "position", "normal", "color", "size" },
  }
end)

-- A kernel is GLSL that runs on the GPU, once for each particle.
local breathe = mote.kernel [[
  #include "mote/color.glsl"
  #include "mote/noise.glsl"

  void update(inout Particle p) {
    float swell = noise(0.9 * p.normal + 0.15 * clock.time);
    p.position = p.normal * (5.0 + 0.7 * swell);
    p.size = (0.95 + 0.6 * swell) * (0.3 + 0.7 * length(p.normal.xz));
    p.color.rgb = gradient_dusk(0.55 + 0.45 * swell + 0.2 * p.normal.y);
  }
]]

local bead = mote.sphere(0.2, 12, 8)
local glaze = mote.material { roughness = 0.35 }

function mote.update()
  cloud:apply(breathe)
end

function mote.draw(g)
  g:background "#120d1f"
  g:camera { position = { 0, 7, 17 }, fov = 0.72, orbit = true }
  g:ambient "#4a4070"
  g:light { direction = { 0.6, -0.7, -0.6 }, color = "#fff1e0", intensity = 1.1 }
  g:light { direction = { -1, 0.2, 0.5 }, color = "#6aa8ff", intensity = 1.5 }
  g:material(glaze)
  g:particles(cloud, bead)
end
