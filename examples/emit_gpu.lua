-- Emitting on the GPU: one kernel gives each new drop its start, and another lets it fall.

mote.window { title = "emit_gpu" }

local DROPS_A_SECOND, LONGEST_FLIGHT = 24000, 2.5

local spout = mote.kernel [[
  #include "mote/random.glsl"

  uniform float dt;

  void update(inout Particle p) {
    if (random() < 0.45) { // a plume in the middle
      p.velocity = random_in_cone(vec3(0, 1, 0), 0.11) * random_range(9.5, 11.8);
    } else { // and sixteen jets that arch in from the rim
      float angle = radians(360.0) * (emit_index % 16) / 16.0 + 0.2;
      vec3 outward = vec3(cos(angle), 0, sin(angle));
      p.position = 5.6 * outward;
      p.velocity = vec3(0, 6.8, 0) - 2.7 * outward + 0.07 * random_gaussian_vec3();
    }
    p.position += p.velocity * dt * random(); // born all through the frame, not in clumps
    p.size = random_range(0.4, 1.0);
  }
]]

local fall = mote.kernel [[
  #include "mote/color.glsl"
  #include "mote/random.glsl"

  uniform float dt;

  void update(inout Particle p) {
    p.velocity.y -= 9.8 * dt;
    p.position += p.velocity * dt;
    if (p.position.y < 0.0) { // a splash
      p.position.y = 0.0;
      p.velocity = 0.2 * length(p.velocity) * random_in_cone(vec3(0, 1, 0), 1.4);
    }
    p.color.rgb = gradient_ice(0.15 + 0.07 * p.position.y + 0.5 * p.size);
  }
]]

local function flow(drops, dt)
  drops:emit(math.min(math.ceil(DROPS_A_SECOND * dt), #drops), spout, { dt = dt })
  drops:apply(fall, { dt = dt })
end

local drops = mote.keep("drops", function()
  local drops = mote.particles {
    capacity = DROPS_A_SECOND * LONGEST_FLIGHT,
    attributes = { "position", "velocity", "color", "size", "dead" },
  }
  for _ = 1, 60 do flow(drops, 1 / 30) end -- already playing in the first frame
  return drops
end)

local drop = mote.sphere(0.022, 6, 4)
local pool, rim = mote.cylinder(6, 0.01, 96), mote.torus(6, 0.2, 96, 16)
local spray = mote.material { unlit = true }
local water = mote.material { albedo = "#12407a", roughness = 0.4 }
local stone = mote.material { albedo = "#c9b99f", roughness = 0.8 }

function mote.update(dt)
  flow(drops, dt)
end

function mote.draw(g)
  g:background "#050916"
  g:camera { position = { 0, 5.5, 15.5 }, target = { 0, 2.5, 0 }, fov = 0.72, orbit = true }
  g:ambient "#283252"
  g:light { position = { 0, 3, 0 }, color = "#bfe6ff", intensity = 24 }
  g:material(water)
  g:draw(pool)
  g:material(stone)
  g:draw(rim)
  g:material(spray)
  g:particles(drops, drop)
end
