-- A kernel of your own, with uniforms: it wrings a 10x10x10 grid one way and then the other.

mote.window { title = "animated", samples = 4 }

local paint = mote.kernel [[
  #include "mote/color.glsl"

  void update(inout Particle p) {
    p.color.rgb = gradient_aurora(0.55 + 0.085 * p.position.y + 0.025 * p.position.x);
  }
]]

local turn = mote.kernel [[
  #include "mote/quat.glsl"

  uniform float spin = 0.25; // radians a second
  uniform float twist;       // and how much more, for each unit of height

  void update(inout Particle p) {
    vec4 step = quat_axis_angle(vec3(0, 1, 0), (spin + twist * p.position.y) * clock.dt);
    p.position = quat_rotate(step, p.position);
    p.rotation = normalize(quat_multiply(step, p.rotation));
  }
]]

local grid = mote.keep("grid", function()
  local grid = mote.particles {
    geometry = mote.grid(10, 10, 10, 1),
    attributes = { "position", "rotation", "color" },
  }
  grid:apply(paint)
  return grid
end)

local cube = mote.box(0.68, 0.68, 0.68)

function mote.update()
  grid:apply(turn, { twist = 0.13 * math.cos(0.7 * mote.time()) })
end

function mote.draw(g)
  g:background "#0a1020"
  g:camera { position = { 17, 13, 22 }, target = { 0, -0.5, 0 }, fov = 0.58, orbit = true }
  g:ambient "#3c4668"
  g:light { direction = { 0.3, -1, -0.6 }, color = "#fff6e6" }
  g:light { direction = { -1, 0.1, 0.2 }, color = "#ff8fc8", intensity = 0.5 }
  g:particles(grid, cube)
end
