-- A material with GLSL of your own. `vertex` bends each blade in the wind, and `surface` lights its
-- tip. Both read the particle's attributes by name, and mote still does the lighting.

mote.window { title = "custom_material", samples = 4 }

local sow = mote.kernel [[
  const float GOLDEN_ANGLE = 2.399963;

  void update(inout Particle p) {
    float outward = sqrt((p.index + 0.5) / particle_count), angle = p.index * GOLDEN_ANGLE;
    p.position = 6.0 * outward * vec3(cos(angle), 0, sin(angle));
    p.height = (2.6 - 1.5 * outward * outward) * (0.75 + 0.25 * random());
    p.spark = step(0.9, random());
  }
]]

local meadow = mote.keep("meadow", function()
  local meadow = mote.particles {
    capacity = 2600,
    attributes = { "position", height = "float", spark = "float" },
  }
  meadow:apply(sow)
  return meadow
end)

local grass = mote.material {
  roughness = 0.4,
  vertex = [[
    #include "mote/noise.glsl"

    uniform float wind;

    void vertex(inout Vertex v, Particle p) {
      float up = v.position.y + 0.5; // 0 at the root, 1 at the tip
      vec3 gust = noise_vec3(0.13 * p.position + vec3(-0.25, 0.1, 0) * clock.time + 3.0);
      vec2 lean = wind * gust.xz + 0.1 * p.position.xz;
      v.position.xz = v.position.xz * (1.0 - 0.6 * up) + p.height * lean * up * up;
      v.position.y = p.height * up / sqrt(1.0 + dot(lean, lean) * up * up);
      v.uv.y = up;
    }
  ]],
  surface = [[
    #include "mote/color.glsl"

    uniform vec3 glow;

    void surface(inout Surface s, Particle p) {
      s.albedo.rgb = gradient_aurora(0.36 * p.height * s.uv.y) * (0.15 + 0.85 * s.uv.y);
      s.emissive = glow * p.spark * smoothstep(0.82, 0.95, s.uv.y);
    }
  ]],
  uniforms = { wind = 0.9, glow = { 1.6, 1.1, 0.45 } },
}

-- A square stalk, in enough pieces to bend.
local function stalk(pieces)
  local tube, position = mote.plane(1, 1, 4, pieces), {}
  for i, uv in ipairs(tube:read "uv") do
    local angle = 2 * math.pi * uv.x
    position[i] = { 0.07 * math.sin(angle), 0.5 - uv.y, 0.07 * math.cos(angle) }
  end
  return mote.geometry { position = position, indices = tube:read "indices" }
end

local blade = stalk(6)

function mote.draw(g)
  g:background "#080b1c"
  g:camera { position = { 0, 12, 14 }, target = { 0, 0.3, 0 }, fov = 0.68, orbit = true }
  g:ambient "#7078a8"
  g:light { direction = { 0.6, -0.6, -0.7 }, color = "#fff2dc" }
  g:material(grass)
  g:particles(meadow, blade)
  g:bloom { strength = 1 }
end
