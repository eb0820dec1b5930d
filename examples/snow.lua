-- Snow that settles. Flakes ride the wind until they hit the ground, the hut, the snowman or a fir,
-- and there a sub-emitter leaves one lying. Move something and save: the snow finds it.

mote.window { title = "snow" }

local function leaning(way) return mote.quat_axis_angle({ 0, 0, 1 }, way * math.pi / 4) end

local EARTH, WOOD, WHITE, COAL = "#56608a", "#8a4a30", "#f0f4ff", "#181420"
local ROOF, GABLE = { 2.5, 0.12, 3.2 }, { 1.8, 1.8, 2.55 }

-- A shape, and its colour. These are both drawn and collided with.
local SOLIDS = {
  { { "box", position = { 0, -0.2, 0 }, size = { 10, 0.4, 9 } }, EARTH },
  { { "box", position = { -1.5, 0.8, -1 }, size = { 2.6, 1.6, 2.6 } }, WOOD },
  { { "box", position = { -2.35, 2.12, -1 }, size = ROOF, rotation = leaning(1) }, EARTH },
  { { "box", position = { -0.65, 2.12, -1 }, size = ROOF, rotation = leaning(-1) }, EARTH },
  { { "sphere", position = { 1.9, 0.4, 2.4 }, radius = 0.55 }, WHITE },
  { { "sphere", position = { 1.9, 1.15, 2.4 }, radius = 0.38 }, WHITE },
}
local DETAILS = {
  { { "box", position = { -1.5, 1.6, -1 }, size = GABLE, rotation = leaning(1) }, WOOD },
  { { "box", position = { -1.5, 1.1, 0.33 }, size = { 0.9, 0.07, 0.05 } }, COAL },
  { { "box", position = { -1.5, 1.1, 0.33 }, size = { 0.07, 0.9, 0.05 } }, COAL },
  { { "sphere", position = { 1.82, 1.24, 2.76 }, radius = 0.05 }, COAL },
  { { "sphere", position = { 2.07, 1.24, 2.73 }, radius = 0.05 }, COAL },
  { { "sphere", position = { 1.96, 1.12, 2.8 }, radius = 0.07 }, "#ff7020" },
}
-- A place, and a scale.
local FIRS = { { 1.7, 0, -2.6, 1.25 }, { 3.7, 0, -0.6, 0.85 }, { -3.8, 0, 2.2, 0.75 } }

local colliders = { { "distance", kill = true } }
for _, solid in ipairs(SOLIDS) do
  solid[1].kill = true
  table.insert(colliders, solid[1])
end

local snow = mote.emitter {
  name = "snow", rate = 2600, lifetime = 7, prewarm = 28,
  max_step = 0.5, -- gets through the prewarm quickly; even so, no flake passes through a roof
  position = { -0.9, 7.5, 0 }, shape = { "box", size = { 10.5, 0, 9.5 } },
  gravity = { 0, -9.8, 0 }, drag = { 5, 8 }, wind = { 0.2, 0, 0 },
  turbulence = { strength = 2.5, scale = 0.35 },
  size = { 0.01, 0.06 }, color = "#c8d8ff", alpha_over_life = { { 0, 0 }, { 0.4, 0.6 } },
  colliders = colliders,
  kill_zones = { "plane", position = { 0, -0.4, 0 } },
  on_collision = {
    name = "lying", lifetime = 26, size = { 0.09, 0.17 },
    size_over_life = { { 0, 0.3 }, { 0.1, 1 }, { 0.85, 1 }, { 1, 0 } },
    sprites = { shape = "disc", lit = true, blend = "opaque", cutoff = 0.5 },
  },
  uniforms = { firs = FIRS },
  glsl = [[
    uniform vec4 firs[3];

    // Each fir is three cones, one on another.
    float surface_distance(vec3 point) {
      float nearest = 1e9;
      for (int i = 0; i < 3; i++) {
        vec3 p = (point - firs[i].xyz) / firs[i].w;
        for (int tier = 0; tier < 3; tier++) {
          float radius = 1.2 - 0.3 * tier, height = p.y - 0.3 - tier;
          float side = 0.85 * (length(p.xz) - radius + height / 1.6);
          nearest = min(nearest, max(side, -height) * firs[i].w);
        }
      }
      return nearest;
    }
  ]],
}

local MESHES = { box = mote.box(), sphere = mote.sphere(1), cone = mote.cone(1, 1.6) }
local matte, lamp = mote.material { roughness = 1 }, mote.material { emissive = { 1.7, 1.1, 0.4 } }

local function draw(g, shape, color)
  g:push()
  g:fill(color)
  g:translate(shape.position)
  g:rotate(shape.rotation or mote.quat())
  g:scale(shape.size or shape.radius)
  g:draw(MESHES[shape[1]])
  g:pop()
end

local function draw_fir(g, x, _, z, scale)
  draw(g, { "box", position = { x, 0.2, z }, size = { 0.2, 0.4, 0.2 } }, WOOD)
  for tier = 0, 2 do
    local radius = 1.2 - 0.3 * tier
    local middle = { x, scale * (0.3 + tier + 0.8 * radius), z }
    draw(g, { "cone", position = middle, radius = scale * radius }, "#247058")
  end
end

function mote.update(dt)
  snow:update(dt)
end

function mote.draw(g)
  g:background "#18224a"
  g:camera { position = { 4.2, 4.2, 13.6 }, target = { -0.2, 1.5, 0 }, fov = 0.75, orbit = true }
  g:ambient "#5c70b0"
  g:light { direction = { 1, -1.3, -0.6 }, color = "#c0d8ff", intensity = 0.7, shadows = true }
  g:light { position = { -1.5, 1.3, 1.5 }, color = "#ffa040", intensity = 2.5 }
  snow:draw(g)

  g:material(matte)
  for _, solid in ipairs(SOLIDS) do draw(g, table.unpack(solid)) end
  for _, detail in ipairs(DETAILS) do draw(g, table.unpack(detail)) end
  for _, fir in ipairs(FIRS) do draw_fir(g, table.unpack(fir)) end
  g:material(lamp)
  draw(g, { "box", position = { -1.5, 1.1, 0.3 }, size = { 0.85, 0.85, 0.03 } }, COAL)

  g:bloom()
  g:tone_map "neutral"
  g:vignette()
  g:fxaa()
end
