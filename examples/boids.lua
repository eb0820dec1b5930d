-- Starlings at dusk. Each bird follows only those near it, and the shape of the flock comes from
-- that alone. For another count: mote boids.lua -- 100000

mote.window { title = "boids", samples = 4 }

local count = math.tointeger(tonumber(arg[1] or 8000))
if not count or count < 1 then error "the count must be a whole number, 1 or more" end
local range = 1.1 * count ^ (1 / 3) -- more birds take more sky

local hatch = mote.kernel [[
  #include "mote/noise.glsl"
  #include "mote/random.glsl"
  uniform float range;

  void update(inout Particle p) { // in a wavy ring, which is already turning
    vec3 round = vec3(random_on_circle(), 0).xzy;
    vec3 place = 0.65 * round + 0.3 * noise_vec3(0.7 * round) + 0.25 * random_in_sphere();
    p.position = range * place;
    p.velocity = 7.0 * cross(vec3(0, 1, 0), round) + random_direction();
  }
]]

local birds = mote.keep("birds", function()
  local birds = mote.particles {
    capacity = count,
    attributes = { "position", "velocity", "rotation" },
  }
  birds:apply(hatch, { range = range })
  return birds
end, count)

local flock = mote.kernels.flock { radius = 2.4, speed = 7, range = range }

-- Any kernel may steer them too. Gusts fold the flock, and keep it from settling into a circle.
local gusts = mote.kernel [[
  #include "mote/noise.glsl"
  uniform float range;

  void update(inout Particle p) {
    vec3 gust = curl_noise(0.45 * p.position / range + 0.05 * clock.time);
    p.velocity += clock.dt * (4.0 * gust - vec3(0, 4.0 * p.position.y / range, 0));
  }
]]

-- Two swept wings and a body. The flock's kernel turns +z the way that each bird flies.
local bird = mote.geometry {
  position = {
    { 0, 0, 0.22 }, { 0, 0, -0.08 }, { 0.4, 0, -0.14 }, { -0.4, 0, -0.14 },
    { 0.07, 0, -0.26 }, { -0.07, 0, -0.26 }, { 0, -0.08, 0.06 },
  },
  indices = { 1, 3, 2, 1, 2, 4, 1, 5, 6, 1, 2, 7 },
}
local feathers = mote.material {
  albedo = "#2a2038",
  cull = "none",
  vertex = [[
    void vertex(inout Vertex v, Particle p) {
      float beat = sin(13.0 * clock.time + 2.4 * p.index);
      v.position.y += 1.6 * v.position.x * v.position.x * beat;
    }
  ]],
}

local dome, dusk = mote.sphere(1, 24, 12), mote.material {
  sky = true,
  fog = false,
  unlit = true,
  cull = "none",
  surface = [[
    #include "mote/color.glsl"
    #include "mote/noise.glsl"

    void surface(inout Surface s) {
      vec3 ray = -s.eye;
      float from_sun = distance(ray, normalize(vec3(0.35, 0.06, -1)));
      float up = ray.y + 0.2 * from_sun + 0.025 * noise(ray * vec3(2, 22, 2));
      vec3 color = gradient(up, 0xffdf94, 0xffa46e, 0xe27f8c, 0x8a6aa8, 0x3d4680);
      color += vec3(0.6, 0.5, 0.3) * (1.0 - smoothstep(0.036, 0.04, from_sun));
      for (float ridge = 0.0; ridge < 4.0; ridge++) { // hills, from far to near
        float top = 0.02 - 0.03 * ridge + 0.035 * fbm(vec3(2.0 * ray.xz, 5.0 * ridge), 3);
        vec3 hill = mix(hex_color(0xc9757c), hex_color(0x2a1c3c), ridge / 3.0);
        color = mix(hill, color, smoothstep(0.0, 0.002, ray.y - top));
      }
      s.albedo.rgb = color;
    }
  ]],
}

function mote.update()
  birds:apply(gusts, { range = range })
  birds:apply(flock)
end

function mote.draw(g)
  local eye, target = mote.vec3(0, -0.8, 2.2) * range, { 0, -0.1 * range, 0 }
  g:camera { position = eye, target = target, fov = 0.95, orbit = true }
  g:fog { color = "#b0667c", near = 1.5 * range, far = 3.5 * range, most = 0.4 }
  g:light { direction = { -0.3, 0, 1 }, color = "#ffb070", intensity = 2 }
  g:material(dusk)
  g:draw(dome)
  g:material(feathers)
  g:particles(birds, bird)
  g:bloom { threshold = 1 }
end
