-- Smoke from textured sprites. The GPU sorts them from back to front, and `soft` fades each where
-- it meets the ground or a stone, so that no hard edge gives the quads away.

mote.window { title = "smoke" }

local PUFFS_A_SECOND, LIFE = 70, 9

-- A kernel paints four ragged puffs, lit from above. mote.load_texture would take them from a file.
local atlas = mote.keep("atlas", function()
  local atlas = mote.texture { size = { 256, 256 }, mipmaps = true }
  mote.kernel([[
    #include "mote/noise.glsl"

    layout(rgba8) writeonly uniform image2D atlas;

    float thickness(vec2 place) { // in cells, 2 across
      return 0.72 - length(mod(place, 2.0) - 1.0) + 0.42 * fbm(vec3(1.3 * place, 0.5), 4);
    }

    void main() {
      vec2 place = (gl_GlobalInvocationID.xy + 0.5) / 64.0;
      float here = thickness(place), above = thickness(place - vec2(0, 0.12));
      float rim = 1.0 - smoothstep(0.8, 1.0, length(mod(place, 2.0) - 1.0));
      vec4 texel = vec4(vec3(0.82 + 0.9 * (here - above)), rim * smoothstep(0.0, 0.6, here));
      imageStore(atlas, ivec2(gl_GlobalInvocationID.xy), texel);
    }
  ]]):dispatch({ 256, 256 }, { atlas = atlas })
  return atlas
end)

local puff = mote.kernel [[
  #include "mote/random.glsl"

  void update(inout Particle p) {
    vec2 cell = floor(2.0 * vec2(random(), random()));
    p.region = vec4(cell, cell + 1.0) / 2.0;
    p.position = vec3(0.6 * random_in_disc(), 0.1).xzy;
    p.velocity = random() < 0.3 ? vec3(0.9 * random_on_circle(), 0).xzy // creeps along the ground
                                : random_in_cone(vec3(0, 1, 0), 0.3) * random_range(0.8, 1.3);
  }
]]

local rise = mote.kernel [[
  #include "mote/noise.glsl"

  uniform float dt, time, life;

  void update(inout Particle p) {
    p.age += dt;
    vec3 swirl = curl_noise(0.3 * p.position - vec3(0, 0.2 * time, 0)) * min(p.position.y, 1.0);
    p.position += (p.velocity + 0.3 * swirl + vec3(0.09 * p.position.y, 0, 0)) * dt;
    p.angle += (hash_float(p.index) - 0.5) * 0.4 * dt;
    p.size = 0.6 + 0.25 * p.age;

    float leeward = p.position.x - 0.04 * p.position.y * p.position.y;
    float moonlit = clamp(0.6 - 0.3 * leeward, 0.0, 1.0);
    vec3 grey = mix(vec3(0.2, 0.22, 0.32), vec3(0.75, 0.8, 0.92), moonlit);
    p.color.rgb = mix(grey, vec3(2.0, 1.1, 0.25), exp(-0.55 * length(p.position)));
    p.color.a = 0.7 * smoothstep(0.0, 0.3, p.age) * pow(max(1.0 - p.age / life, 0.0), 1.5);
  }
]]
rise:set { life = LIFE }

local function billow(smoke, dt, time)
  local due = math.floor(PUFFS_A_SECOND * time) - math.floor(PUFFS_A_SECOND * (time - dt))
  smoke:emit(math.min(due, #smoke), puff)
  smoke:apply(rise, { dt = dt, time = time })
end

local smoke = mote.keep("smoke", function()
  local smoke = mote.particles {
    capacity = PUFFS_A_SECOND * LIFE,
    attributes = { "position", "velocity", "color", "size", "angle", "region", "age", "dead" },
  }
  for step = -10 * LIFE, 0 do billow(smoke, 0.1, step / 10) end -- already rising in the first frame
  return smoke
end)

local ground, stone = mote.plane(200), mote.box(0.8, 2, 0.5)
local rock = mote.material { albedo = "#77707a", roughness = 1 }

function mote.update(dt)
  billow(smoke, dt, mote.time())
end

function mote.draw(g)
  g:background "#0a0d1a"
  g:camera { position = { 0, 4.5, 15 }, target = { 0.5, 3.1, 0 }, fov = 0.72, orbit = true }
  g:ambient "#20263e"
  g:light { position = { 0, 1, 0 }, color = "#ff8a3c", intensity = 14 }
  g:light { position = { -9, 9, 6 }, color = "#9db8ff", intensity = 30 }
  g:sprites(smoke, { texture = atlas, soft = 0.8 })

  g:material(rock)
  g:draw(ground)
  for i = 1, 9 do
    g:push()
    g:rotate(2 * math.pi * (i + 0.45) / 9, 0, 1, 0)
    g:translate(0, 0.5 + 0.3 * math.sin(5 * i), 3.8)
    g:draw(stone)
    g:pop()
  end
  g:bloom()
  g:vignette()
  g:fxaa()
end
