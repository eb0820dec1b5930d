-- Bouncing balls stir a fluid, and leave their colours in it. Drag to stir it yourself, and press
-- V to step through its inner fields.

mote.window { title = "fluid", size = { 960, 600 } }

local EXTENT = mote.vec2(16, 10)
local VIEWS = { "dye", "velocity", "pressure", "divergence_before", "ball_velocity", "ball_color" }

local launch = mote.kernel [[
  #include "mote/color.glsl"
  #include "mote/random.glsl"

  void update(inout Particle p) {
    float share = (emit_index + 0.5) / emit_range.y, angle = 2.4 * emit_index;
    p.position.xy = vec2(7, 4) * sqrt(share) * vec2(cos(angle), sin(angle));
    p.velocity.xy = 3.0 * random_on_circle();
    p.size = random_range(0.45, 0.85);
    p.color.rgb = gradient(share, 0x10d8e8, 0x2860ff, 0xc030ff, 0xff3060, 0xffb020);
  }
]]

local bounce = mote.kernel [[
  uniform vec2 extent;
  uniform float speed;

  void update(inout Particle p) {
    if (p.index == 0) return; // the mouse moves that one
    p.velocity *= pow(speed / max(length(p.velocity), 0.01), min(clock.dt, 1.0));
    vec2 room = 0.5 * (extent - p.size), place = p.position.xy + p.velocity.xy * clock.dt;
    p.velocity.xy = mix(p.velocity.xy, -sign(place) * abs(p.velocity.xy), step(room, abs(place)));
    p.position.xy = clamp(place, -room, room);
  }
]]

-- The first ball is alive only while the button is down.
local follow_mouse = mote.kernel([[
  uniform vec2 pointer;
  uniform bool pressed;

  void update(inout Particle p) {
    if (p.index > 0) return;
    p.velocity.xy = p.dead == 0.0 ? (pointer - p.position.xy) / max(clock.dt, 0.001) : vec2(0);
    p.position.xy = pointer;
    p.color.rgb = vec3(1.0, 0.95, 0.85);
    p.size = 0.9;
    p.dead = float(!pressed);
  }
]], { include_dead = true })

local balls = mote.keep("balls", function()
  local balls = mote.particles {
    capacity = 15,
    attributes = { "position", "velocity", "color", "size", "dead" },
  }
  balls:emit(#balls, launch)
  return balls
end)

local fluid = mote.keep("fluid", mote.fluid, { extent = EXTENT, color_high_precision = true })
local collide = mote.kernels.collide { plane = "xy", bounce = 1 }
local ball, gloss = mote.sphere(0.5, 32, 16), mote.material { roughness = 0.3 }
local view = 1

function mote.key_pressed(key)
  if key == "v" then view = view % #VIEWS + 1 end
end

function mote.update(dt)
  local cells = EXTENT * mote.slider("detail", 10, 2, 24, { step = 1 })
  fluid:set {
    resolution = cells,
    dye_resolution = 4 * cells,
    injection_scale = mote.slider("push", 0.07, 0, 0.5),
    dye_strength = mote.slider("dye", 0.5, 0, 2),
    vorticity = mote.slider("vorticity", 1.5, 0, 10),
    dissipation = mote.slider("drag", 0.3, 0, 3),
    dye_dissipation = mote.slider("fade", 0.35, 0, 3),
    edges = mote.toggle "wrap" and "wrap" or "walls",
  }

  local pointer = mote.mouse_ray()
  balls:apply(bounce, { extent = EXTENT, speed = mote.slider("speed", 3, 0.1, 10) })
  balls:apply(collide)
  balls:apply(follow_mouse, { pointer = { pointer.x, pointer.y }, pressed = mote.is_mouse_down() })
  fluid:step(dt, balls)
end

function mote.draw(g)
  local width, height = g:size()
  g:background "#0a0c20"
  g:camera { ortho = math.max(EXTENT.y, EXTENT.x * height / width) }
  fluid:draw(g, { view = VIEWS[view], gain = view == 1 and 1.3 or 1 })
  if view == 1 then
    g:light { direction = { 1, -2, -2 } }
    g:ambient "#909090"
    g:material(gloss)
    g:particles(balls, ball)
    g:bloom { threshold = 0.6, strength = 0.4 }
  end

  g:screen()
  if view > 1 then g:text(VIEWS[view], 12, height - 12, { anchor = "bottom" }) end
  if mote.toggle "statistics" then fluid:draw_stats(g) end
end
