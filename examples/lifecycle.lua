-- The life of a particle: it is emitted, ages, shrinks and dies. Kernels and draws pass over a
-- dead particle, and its slot waits for the ring to come round.

mote.window { title = "lifecycle" }

local SPARKS_A_SECOND, LONGEST_LIFE = 20000, 3

local kindle = mote.kernel [[
  #include "mote/random.glsl"

  uniform float longest_life;

  void update(inout Particle p) {
    p.position = vec3(1.3 * random_in_disc(), 0.2 * random()).xzy;
    p.lifetime = longest_life * mix(0.25, 1.0, pow(random(), 3.0));
  }
]]
kindle:set { longest_life = LONGEST_LIFE }

local burn = mote.kernel [[
  #include "mote/color.glsl"
  #include "mote/noise.glsl"

  uniform float dt, time;

  void update(inout Particle p) {
    p.age += dt;
    float left = 1.0 - p.age / p.lifetime;
    if (left <= 0.0) p.dead = 1.0;
    p.size = sqrt(max(left, 0.0));
    p.color.rgb = gradient_heat(0.25 + 0.8 * left * exp(-0.3 * p.age));

    vec3 draught = vec3(-0.55 * p.position.x, 1.6 + 0.9 * p.age, -0.55 * p.position.z);
    vec3 swirl = curl_noise(0.45 * p.position - vec3(0, 0.7 * time, 0));
    p.position += (draught + (0.5 + 0.8 * p.age) * swirl) * dt;
  }
]]

local function tend(sparks, dt, time)
  sparks:emit(math.min(math.ceil(SPARKS_A_SECOND * dt), #sparks), kindle)
  sparks:apply(burn, { dt = dt, time = time })
end

local sparks = mote.keep("sparks", function()
  local sparks = mote.particles {
    capacity = SPARKS_A_SECOND * LONGEST_LIFE,
    attributes = { "position", "color", "size", "age", "lifetime", "dead" },
  }
  for step = -60, 0 do tend(sparks, 1 / 30, step / 30) end -- already alight in the first frame
  return sparks
end)

local spark, ground = mote.sphere(0.028, 6, 4), mote.plane(80, 80)
local glow = mote.material { unlit = true }
local ash = mote.material { albedo = "#6b5a55", roughness = 1 }

function mote.update(dt)
  tend(sparks, dt, mote.time())
end

function mote.draw(g)
  g:camera { position = { 0, 3.2, 11 }, target = { 0, 2.9, 0 }, fov = 0.72, orbit = true }
  g:ambient "#000000"
  g:light { position = { 0, 1, 0 }, color = "#ff7a2e", intensity = 14 }
  g:material(ash)
  g:draw(ground)
  g:material(glow)
  g:fill(1.2, 1.1, 1) -- brighter than white, to glow
  g:particles(sparks, spark)
  g:bloom()
end
