-- A model blown into particles and back. The particles are scattered over its surface, and both
-- ask the same function how far the wind has got, so each leaves as its piece of the surface goes.
-- For a model of your own: mote examples/dissolve.lua -- fox.glb

mote.window { title = "dissolve" }

local GRAINS, SECONDS = 150000, 9

local function knot()
  local function centre(turn)
    local reach = 2 + math.cos(3 * turn)
    return mote.vec3(reach * math.sin(2 * turn), reach * math.cos(2 * turn), math.sin(3 * turn))
  end
  local tube = mote.torus(1, 0.5, 200, 28) -- lends its triangles
  local position, normal, color = {}, {}, {}
  for i, uv in ipairs(tube:read "uv") do
    local turn, round = uv.x * 2 * math.pi, uv.y * 2 * math.pi
    local ahead = (centre(turn + 0.001) - centre(turn)):normalize()
    local side = ahead:cross({ 0, 0, 1 }):normalize()
    normal[i] = side * math.cos(round) + ahead:cross(side) * math.sin(round)
    position[i] = centre(turn) + normal[i] * 0.62
    color[i] = mote.gradient(0.5 + 0.5 * math.sin(turn), { "#2a5fd8", "#23c4b8", "#f2e6c8" })
  end
  local geometry = mote.geometry {
    position = position, normal = normal, color = color, indices = tube:read "indices",
  }
  return mote.model { parts = { { geometry = geometry, material = { roughness = 0.35 } } } }
end

local model = mote.keep("model", function(path)
  if not path then return knot() end
  return mote.load_model(path:find "^/" and path or (os.getenv "PWD" or ".") .. "/" .. path)
end, arg[1])

-- Whatever its size, it is shown 6 across, and from its longer side.
local least, most = model:bounds()
local centre, size = (least + most) / 2, most - least
local scale = 6 / math.max(size:unpack())
local turn = mote.quat_axis_angle({ 0, 1, 0 }, size.z > size.x and -1.1 or 0)

local grains = mote.keep("grains", function(surface)
  local grains = mote.scatter(surface, GRAINS, {
    attributes = { "size", "dead", home = "vec3", paint = "vec3" },
  })
  grains:apply(mote.kernel [[
    #include "mote/quat.glsl"

    uniform vec3 centre;
    uniform vec4 turn;
    uniform float scale;

    void update(inout Particle p) {
      p.home = quat_rotate(turn, p.position - centre) * scale;
      p.normal = quat_rotate(turn, p.normal);
      p.paint = p.color.rgb * (0.8 + 0.25 * p.normal.y + 0.25 * random());
    }
  ]], { centre = centre, scale = scale, turn = turn })
  return grains
end, model)

local WIND = [[
  #include "mote/color.glsl"
  #include "mote/noise.glsl"

  uniform float front;

  // Above 0 where the surface has gone.
  float loosened(vec3 place) {
    return front - dot(place, vec3(-0.8, -0.5, 0.0)) + 0.45 * fbm(0.9 * place, 3);
  }
]]

local blow = mote.kernel(WIND .. [[
  void update(inout Particle p) {
    float loose = loosened(p.home);
    p.dead = float(loose < 0.0);
    if (loose < 0.0) return;

    float flown = 0.16 * loose * loose / (1.0 + 0.2 * loose) * (0.5 + hash_float(p.index));
    vec3 stray = hash_vec3(p.index) - 0.5;
    p.position = p.home + min(loose, 2.0) * (0.05 * p.normal + 0.4 * stray * dot(stray, stray));
    for (int i = 0; i < 3; i++)
      p.position += flown * (vec3(0.35, 0.15, 0.0) + 0.5 * curl_noise(0.3 * p.position + 7.0));
    p.size = 1.0 / (1.0 + 0.5 * flown);
    p.color.rgb = mix(vec3(1.5, 0.9, 0.4), p.paint, smoothstep(0.0, 0.7, loose));
  }
]], { include_dead = true })

model:set_material {
  cull = "none",
  cutoff = 0.5,
  surface = WIND .. [[
    void surface(inout Surface s) {
      float loose = loosened(s.position);
      if (loose > 0.0) s.albedo.a = 0.0;
      s.emissive = vec3(1.4, 0.7, 0.2) * smoothstep(-0.2, 0.0, loose);
    }
  ]],
}

function mote.update()
  local front = 0.2 - 4.7 * math.cos(2 * math.pi * (mote.time() / SECONDS + 0.15))
  grains:apply(blow, { front = front })
  for _, material in ipairs(model:materials()) do material:set { uniforms = { front = front } } end
end

function mote.draw(g)
  g:background "#0b0d16"
  g:camera { position = { 3, 2.2, 12.5 }, target = { 0.9, 0.4, 0 }, fov = 0.68, orbit = true }
  g:ambient "#4a4f6a"
  g:light { direction = { 0.6, -0.8, -0.7 }, color = "#fff4e6" }
  g:light { direction = { -1, -0.2, -0.2 }, color = "#ff9a50", intensity = 0.5 }
  g:sprites(grains, { size = 0.03, blend = "opaque" })
  g:rotate(turn)
  g:scale(scale)
  g:translate(-centre)
  model:draw(g)
end
