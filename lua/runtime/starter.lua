-- Edit and save: the picture follows. Drag to look around; F1 lists the keys.

-- What is kept lives through each save. F8 starts again from nothing.
local cloud = mote.keep("cloud", function()
  return mote.particles { geometry = mote.sphere(4, 96, 64), attributes = { "position", "color" } }
end)

local swirl = mote.kernel [[
  uniform float speed;

  void update(inout Particle p) {
    float turn = speed * clock.dt * (1.0 + 0.5 * sin(p.position.y));
    p.position.xz *= mat2(cos(turn), -sin(turn), sin(turn), cos(turn));
    p.color.rgb = 0.6 + 0.4 * cos(0.5 * p.position.y + clock.time + vec3(0, 2, 4));
  }
]]

local bead = mote.box(0.09, 0.09, 0.09)

function mote.update()
  cloud:apply(swirl, { speed = 0.4 })
end

function mote.draw(g)
  g:background "#10121a"
  g:camera { position = { 0, 3, 10 }, orbit = true }
  g:particles(cloud, bead)
end
