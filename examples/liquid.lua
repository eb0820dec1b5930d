-- A dam breaks: a block of water falls, runs down its pool and climbs the far wall. Space builds
-- the dam again. For another count: mote liquid.lua -- 200000

mote.window { title = "liquid", samples = 4 }

local count = tonumber(arg[1] or 25000)
if not count or count < 100 then error "the count must be a number, 100 or more" end

local dam = mote.vec3(2.6, 3.2, 3)
local spacing = (dam.x * dam.y * dam.z / count) ^ (1 / 3)
local liquid = mote.kernels.liquid { spacing = spacing, box = { { -4, 0, -1.5 }, { 4, 9, 1.5 } } }

local dams = mote.keep("dams", function() return { built = 1 } end)
local function build_dam()
  local water = mote.particles {
    geometry = mote.grid(dam.x // spacing, dam.y // spacing, dam.z // spacing, spacing),
    attributes = { "position", "velocity", foam = "float" },
  }
  water:apply(mote.kernels.transform { translate = { dam.x / 2 - 4, dam.y / 2, 0 } })
  water:apply(mote.kernels.noise { scale = 20, strength = 0.05 * spacing })
  return water
end
local water = mote.keep("water", build_dam, count, dams.built)

function mote.key_pressed(key)
  if key ~= "space" then return end
  dams.built = dams.built + 1
  water = mote.keep("water", build_dam, count, dams.built)
end

-- Water foams where it runs into other water, or flies alone.
local churn = mote.neighbor_kernel([[
  void update(inout Particle p) {
    float shear = 0.0, company = 0.0;
    for_neighbors(other, p) {
      shear += distance(other.velocity, p.velocity);
      company++;
    }
    float churned = company < 5.0 ? 1.0 : smoothstep(0.6, 1.6, shear / company);
    p.foam = max(p.foam * exp(-1.2 * clock.dt), churned);
  }
]], { radius = 1.8 * spacing })

-- The drops are drawn twice, out of sight: for the nearest, and for how much water is behind it.
local nearest, thickness
function mote.resized(width, height)
  nearest = mote.target { size = { width, height }, filter = "nearest" }
  thickness = mote.target { size = { width // 4 + 1, height // 4 + 1 }, depth = false }
end
mote.resized(mote.size())

local drop = mote.material {
  blend = "opaque",
  surface = [[
    void surface(inout Surface s, Particle p) {
      s.outputs[0] = vec4(view_depth(s.position), p.foam, 0, 1);
    }
  ]],
}

-- Averaging the drops round each pixel melts them into one surface, which bends and tints the pool.
local melt = mote.effect [[
  uniform sampler2D nearest, thickness;
  uniform float reach, lens; // of the average, in the world; the picture's height, 1 unit away

  vec4 effect(vec2 uv) {
    vec4 own = texture(nearest, uv);
    if (own.a == 0.0) return texture(scene, uv);
    vec2 span = reach / (lens * own.x) * vec2(resolution.y / resolution.x, 1), slope = vec2(0);
    float cover = 0.0, foam = 0.0;
    for (float i = 0.5; i < 32.0; i++) { // opposite pairs, along a spiral
      vec2 at = sqrt(i / 32.0) * vec2(cos(2.4 * i), sin(2.4 * i));
      vec4 a = texture(nearest, uv + span * at), b = texture(nearest, uv - span * at);
      vec2 rise = mix(vec2(2), clamp((vec2(a.x, b.x) - own.x) / reach, -4.0, 4.0), vec2(a.a, b.a));
      float weight = (1.0 - i / 32.0) / 32.0;
      slope += weight * at * (rise.x - rise.y);
      cover += weight * (a.a + b.a), foam += weight * (a.y + b.y);
    }
    vec3 normal = normalize(vec3(6.0 * slope.x, -6.0 * slope.y, 1));
    vec3 mirrored = reflect(vec3(0, 0, -1), normal);
    float deep = texture(thickness, uv).r;

    vec3 through = exp(-deep * vec3(1.9, 0.42, 0.2));
    vec3 color = texture(scene, uv + 0.02 * min(deep, 1.0) * normal.xy).rgb * through;
    color += (1.0 - through) * vec3(0.0, 0.05, 0.14) * (1.0 + normal.y);
    color = mix(color, vec3(0.7, 0.88, 1), 0.6 * pow(1.0 - normal.z, 2.5));
    color = mix(color, vec3(0.85 + 0.25 * normal.y), smoothstep(0.15, 1.1, foam / cover));
    color += 2.0 * pow(max(dot(mirrored, normalize(vec3(-0.5, 0.85, -0.1))), 0.0), 120.0);
    return vec4(mix(texture(scene, uv).rgb, color, smoothstep(0.2, 0.5, cover)), 1);
  }
]]

-- A box seen from within, so that its near walls never hide the water.
local pool, tiles = mote.box(8.1, 4.6, 3.1), mote.material {
  cull = "front",
  unlit = true,
  surface = [[
    void surface(inout Surface s) {
      vec3 to_seam = abs(fract(2.0 * s.position + 0.5) - 0.5) + abs(s.normal);
      float tile = smoothstep(0.015, 0.045, min(to_seam.x, min(to_seam.y, to_seam.z)));
      float light = dot(abs(s.normal), vec3(0.72, 0.95, 0.84)) - 0.06 * s.position.y;
      s.albedo.rgb = light * mix(vec3(0.72, 0.62, 0.58), vec3(1, 0.9, 0.8), tile);
    }
  ]],
}

function mote.update()
  water:apply(liquid)
  water:apply(churn)
end

function mote.draw(g)
  g:background "#101a2a"
  g:camera { position = { -4.5, 5.5, 10 }, target = { -0.1, 1.9, 0 }, fov = 0.66, orbit = true }
  g:translate(0, 2.25, 0)
  g:material(tiles)
  g:draw(pool)

  local camera = g:get_camera()
  nearest:draw(function(hidden)
    hidden:camera(camera)
    hidden:sprites(water, { size = 1.8 * spacing, material = drop })
  end)
  thickness:draw(function(hidden)
    hidden:camera(camera)
    hidden:fill(1, 1, 1, 0.3 * spacing) -- so that it adds up to a length
    hidden:sprites(water, { size = 4 * spacing, shape = "glow", blend = "add" })
  end)
  g:effect(melt, { nearest = nearest:texture(), thickness = thickness:texture(),
    reach = 2.5 * spacing, lens = 2 * math.tan(camera.fov / 2) })
end
