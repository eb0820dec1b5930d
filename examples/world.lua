-- A river through a day and a night: terrain, water, sky and fog, with pines that cast shadows and
-- fireflies that come out at dusk. `mote world.lua -- 21` starts at that hour.

mote.window { title = "world" }

local FIRST_HOUR, HOURS_A_SECOND = tonumber(arg[1]) or 17.2, 0.25
local SAND, GRASS, ROCK, SNOW, MOSS = 1, 2, 3, 4, 5

-- Kernels make the pictures. mote.load_texture would take them from files.
local function make_heights()
  local heights = mote.texture { size = { 161, 161 }, format = "r32f" }
  mote.kernel([[
    #include "mote/noise.glsl"

    writeonly uniform image2D heights;

    void main() {
      vec2 place = 2.0 * vec2(gl_GlobalInvocationID.xy) - 160.0;
      float from_river = abs(place.y - 13.0 * sin(0.035 * place.x + 2.6));
      float bank = from_river - 17.0 + 13.0 * fbm(vec3(0.022 * place, 3), 3);
      float ridges = 1.0 - 2.2 * abs(fbm(vec3(0.008 * place, 7.3), 5));
      float height = 3.5 * tanh(bank / 14.0) + 46.0 * smoothstep(4.0, 85.0, bank) * ridges;
      imageStore(heights, ivec2(gl_GlobalInvocationID.xy), vec4(height));
    }
  ]]):dispatch({ 161, 161 }, { heights = heights })
  return heights
end

local function make_textures(colors)
  local textures = mote.texture { size = { 128, 128 }, layers = #colors, mipmaps = true }
  mote.kernel([[
    #include "mote/noise.glsl"

    writeonly uniform image2DArray textures;
    uniform vec4 colors[5];

    void main() {
      ivec3 at = ivec3(gl_GlobalInvocationID);
      vec2 folded = abs(at.xy - 63.5); // so that opposite edges match
      float mottle = fbm(vec3(0.05 * folded, at.z), 4);
      vec4 texel = vec4(colors[at.z].rgb * (1.0 + 0.3 * mottle), smoothstep(-0.3, 0.2, mottle));
      imageStore(textures, at, texel);
    }
  ]]):dispatch({ 128, 128, #colors }, { textures = textures, colors = colors })
  return textures
end

local function make_grain()
  local pixels = {}
  for i = 1, 64 * 64 do pixels[i] = mote.hsv(0, 0, 0.44 + 0.12 * math.random()) end
  return mote.texture { size = { 64, 64 }, pixels = pixels, wrap = "repeat", mipmaps = true }
end

local terrain = mote.keep("terrain", function()
  return mote.terrain {
    size = 320, heights = make_heights(),
    textures = make_textures { "#d8c498", "#7ca040", "#8c8078", "#f0f4ff", "#4c7434" },
    detail = make_grain(), detail_size = 10,
    tile_count = 160, span = 12, blend = 1,
    tiles = function(_, _, height, normal)
      if height < 0.6 then return SAND end
      if height > 30 and normal.y > 0.6 then return SNOW end
      if height > 22 or normal.y < 0.7 then return ROCK end
      return { layer = normal.y < 0.82 and ROCK or GRASS, overlay = MOSS }
    end,
  }
end)

local function scatter(count, attributes, source)
  local set = mote.particles { capacity = count, attributes = attributes }
  set:emit(count, mote.kernel(source), terrain:uniforms())
  return set
end

local pines = mote.keep("pines", scatter, 9000, { "position", "scale", "color", "dead" }, [[
  #include "mote/noise.glsl"
  #include "mote/random.glsl"
  #include "mote/terrain.glsl"

  void update(inout Particle p) {
    vec2 place = vec2(random_range(-158, 110), random_range(-75, 75));
    float ground = terrain_height(place), size = random_range(0.7, 1.4);
    p.position = vec3(place.x, ground - 0.2, place.y);
    p.scale = size * vec3(1, random_range(0.9, 1.3), 1);
    p.color.rgb = mix(vec3(0.13, 0.33, 0.22), vec3(0.36, 0.5, 0.2), random());
    bool in_wood = noise(0.035 * place) > random_range(-0.3, 0.5);
    p.dead = float(!in_wood || ground < 1.2 || ground > 20.0 || terrain_normal(place).y < 0.72);
  }
]])

local fireflies = mote.keep("fireflies", scatter, 1500, { "position", "color" }, [[
  #include "mote/random.glsl"
  #include "mote/terrain.glsl"

  void update(inout Particle p) {
    vec2 place = vec2(45, 0) + 50.0 * random_in_disc();
    p.position = vec3(place.x, max(terrain_height(place), 0.0) + 2.0 * random(), place.y);
  }
]])

local wander = mote.kernel [[
  #include "mote/noise.glsl"
  #include "mote/terrain.glsl"

  uniform float darkness;

  void update(inout Particle p) {
    p.position += 0.8 * curl_noise(0.3 * p.position + vec3(0, 0.1 * clock.time, 0)) * clock.dt;
    float ground = terrain_height(p.position.xz), floor = max(ground, 0.0);
    p.position.y = clamp(p.position.y, floor + 0.3, floor + 4.0);
    float blink = smoothstep(-0.4, 1.0, sin(2.0 * clock.time + 100.0 * hash_float(p.index)));
    p.color = vec4(2.2, 2.1, 0.6, blink * darkness * smoothstep(-3.0, -1.0, ground));
  }
]]

-- Three cones, one above another.
local function make_pine()
  local cone, position = mote.cone(1, 2, 6), {}
  local corners = cone:read "position"
  for tier = 0, 2 do
    for _, index in ipairs(cone:read "indices") do
      table.insert(position, corners[index] * (1 - 0.24 * tier) + { 0, 1.1 + 0.85 * tier, 0 })
    end
  end
  return mote.geometry { position = position }
end

local pine, needles = make_pine(), mote.material { roughness = 1, specular = "#000000" }
local sky, water = mote.sky(), mote.water { size = 4000, depth = 1.2, frame_size = 9 }
local environment = mote.environment {
  sun = { intensity = 1.5, rim = 0.15, tilt = 0.9, heading = -0.08, shadows = { radius = 150 } },
  dusk = { fog = "#a87c90" },
  fog = { near = 40, far = 520, most = 0.9 },
  height_fog = { density = 0.003, falloff = 4 },
}

function mote.update()
  environment:set { time_of_day = FIRST_HOUR + HOURS_A_SECOND * mote.time() }
  fireflies:apply(wander, terrain:uniforms { darkness = 1 - environment:daylight() })
end

function mote.draw(g)
  g:camera { position = { 85, 8, -6 }, target = { 20, 9, 2 }, fov = 0.85, orbit = true }
  g:environment(environment)
  sky:draw(g)
  terrain:draw(g)
  water:draw(g)
  g:sprites(fireflies, { size = 0.32, shape = "glow", blend = "add" })
  g:material(needles)
  g:particles(pines, pine)
  g:bloom { threshold = 0.9, strength = 0.35 }
  g:tone_map "neutral"
  g:fxaa()
end
