-- The stock noise kernel. Each frame lays out a ring of threads, and noise, applied a few times
-- over, folds it like silk.

mote.window { title = "noise" }

local THREADS, LENGTH = 100, 3000

local silk = mote.keep("silk", function()
  return mote.particles { capacity = THREADS * LENGTH, attributes = { "position", "color" } }
end)

local lay_out = mote.kernel [[
  #include "mote/color.glsl"

  uniform uint threads;

  void update(inout Particle p) {
    float across = float(p.index % threads) / threads;
    float angle = radians(360.0) * p.index / particle_count;
    float twist = 2.0 * angle + 0.1 * clock.time;
    vec2 offset = 5.0 * (across - 0.5) * vec2(cos(twist), sin(twist));
    p.position = vec3((4.6 + offset.x) * vec2(1.3 * cos(angle), sin(angle)), offset.y);
    p.color.rgb = mix(gradient_ice(0.95 - across), gradient_dusk(1.5 * across - 0.5),
                      smoothstep(0.3, 0.6, across));
  }
]]
lay_out:set { threads = THREADS }

-- Values that are set stay; those given to apply last for that call.
local noise = mote.kernels.noise()
noise:set { scale = 0.16, strength = 0.6 }

function mote.update()
  silk:apply(lay_out)
  for _ = 1, 4 do silk:apply(noise, { time = 0.08 * mote.time() }) end
end

function mote.draw(g)
  g:background "#0d0a1a"
  g:camera { position = { 0, 0, 22 }, fov = 0.72, orbit = true }
  g:fill(1, 1, 1, 0.45)
  g:sprites(silk, { size = 0.036, blend = "add" })
  g:bloom { threshold = 0.4 }
  g:tone_map "neutral"
end
