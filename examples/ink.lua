-- Ink in water. Half a million tracers ride on a fluid, in drops of fine rings that it draws out
-- into threads. Click to add a drop of your own.

mote.window { title = "ink", size = { 960, 600 } }

local DROPS, TRACERS_A_DROP, INTERVAL = 10, 50000, 1.2
local INKS = { "#2559ad", "#e8452c", "#1aa0a8", "#f5b02a", "#a33a86" }

local fill_drop = mote.kernel [[
  #include "mote/color.glsl"

  uniform vec2 center;
  uniform vec3 ink;
  uniform float radius, age;

  void update(inout Particle p) {
    // The seeds of a sunflower cover a disc evenly. Here they are squeezed into four rings.
    float ring = 4.0 * sqrt((emit_index + 0.5) / emit_range.y);
    float from_center = radius * (floor(ring) + 0.4 + 0.6 * fract(ring)) / 4.0;
    float angle = radians(360.0) * float(emit_index * 2654435769u) / exp2(32.0);
    p.position.xy = center + from_center * vec2(cos(angle), sin(angle));
    p.color.rgb = linear_to_srgb(-log(srgb_to_linear(ink))); // the light that it soaks up
    p.age = age;
  }
]]

local fade = mote.kernel [[
  uniform float lifetime;

  void update(inout Particle p) {
    p.age += clock.dt;
    p.color.a = smoothstep(0.0, 0.3, p.age) * (1.0 - smoothstep(0.6, 1.0, p.age / lifetime));
  }
]]

local coast = mote.kernel [[
  void update(inout Particle p) {
    p.velocity *= exp(-2.0 * clock.dt);
    p.position += p.velocity * clock.dt;
  }
]]

-- The sprites add up how much ink is in the way, and this lets through the light that is left.
local paper = mote.effect [[
  vec4 effect(vec2 uv) { return vec4(vec3(0.93, 0.88, 0.78) * exp(-texture(scene, uv).rgb), 1); }
]]

local flow = mote.kernels.flow()
local water = mote.keep("water", mote.fluid):set {
  resolution = { 160, 100 }, extent = { 16, 10 },
  injection_scale = 0.06, dye_strength = 0, vorticity = 0, dissipation = 0.2,
}
local tracers = mote.keep("tracers", mote.particles, {
  capacity = DROPS * TRACERS_A_DROP,
  attributes = { "position", "color", "age" },
})
local splashes = mote.keep("splashes", mote.particles, {
  capacity = DROPS,
  attributes = { "position", "velocity", "size" },
})

-- A drop is some tracers, and a ball that pushes the water under them.
local function drop(x, y, number, age)
  local radius, heading = 1.3 + 0.5 * math.random(), math.atan(-y, -x) + 2 * math.random() - 1
  tracers:emit(TRACERS_A_DROP, fill_drop, {
    center = { x, y }, radius = radius, ink = INKS[number % #INKS + 1], age = age,
  })
  local velocity = 2 * mote.vec3(math.cos(heading), math.sin(heading), 0)
  splashes:emit(1, { position = { x, y, 0 }, velocity = velocity, size = radius })
end

-- Each falls far from the last few.
local function drop_in_turn(number, age)
  local angle, reach = 2.4 * number, math.sqrt((number * 0.3 + 0.15) % 1)
  drop(6.2 * reach * math.cos(angle), 3.4 * reach * math.sin(angle), number, age)
end

mote.keep("first drops", function()
  for number = 1 - DROPS, 0 do drop_in_turn(number, 0.3 - 0.8 * number * INTERVAL) end
  return true
end)

function mote.mouse_pressed()
  local point = mote.mouse_ray()
  drop(point.x, point.y, math.random(#INKS), 0)
end

function mote.update(dt)
  local number = mote.time() // INTERVAL
  if number > (mote.time() - dt) // INTERVAL then drop_in_turn(number, 0) end
  splashes:apply(coast)
  water:step(dt, splashes)
  tracers:apply(flow, water:uniforms())
  tracers:apply(fade, { lifetime = DROPS * INTERVAL })
end

function mote.draw(g)
  local width, height = g:size()
  g:camera { ortho = math.max(10, 16 * height / width) }
  g:fill(1, 1, 1, 0.15)
  g:sprites(tracers, { size = 0.03, shape = "square", blend = "add" })
  g:effect(paper)
end
