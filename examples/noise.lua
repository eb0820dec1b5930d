-- The stock noise kernel. Each frame lays out a hank of threads, and noise, applied a few times
-- over, folds them like silk.

mote.window { title = "noise" }

local THREADS, LENGTH = 64, 1100

local silk = mote.keep("silk", function()
  return mote.particles {
    capacity = THREADS * LENGTH,
    attributes = { "position", "color", "size" },
  }
end)

local lay_out = mote.kernel [[
  #include "mote/color.glsl"

  uniform uint threads;

  void update(inout Particle p) {
    float across = float(p.index % threads) / threads;
    float along = float(p.index) / particle_count;
    p.position = vec3(20.0 * (along - 0.5), 4.5 * (across - 0.5), 0);
    p.size = sqrt(4.0 * along * (1.0 - along));
    p.color.rgb = gradient_dusk(0.15 + 0.9 * across);
  }
]]
lay_out:set { threads = THREADS }

-- Values that are set stay; those given to apply last for that call.
local noise = mote.kernels.noise()
noise:set { scale = 0.13, strength = 0.9 }

local grain = mote.box(0.03, 0.03, 0.03)
local glow = mote.material { unlit = true }

function mote.update()
  silk:apply(lay_out)
  for _ = 1, 4 do silk:apply(noise, { time = 0.08 * mote.time() }) end
end

function mote.draw(g)
  g:background "#0d0a1a"
  g:camera { position = { 0, 0, 20 }, fov = 0.72, orbit = true }
  g:material(glow)
  g:particles(silk, grain)
end
