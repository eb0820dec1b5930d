-- Particles from a mesh: one for each vertex, with that vertex's position, normal and uv.
-- Here they tile a torus, and a gust goes round it, lifting them off and laying them back.

mote.window { title = "from_mesh" }

local remember = mote.kernel "void update(inout Particle p) { p.home = p.position; }"

local tiles = mote.keep("tiles", function()
  local tiles = mote.particles {
    geometry = mote.torus(4, 1.35, 260, 84),
    attributes = { "position", "normal", "uv", "rotation", "size", "color", home = "vec3" },
  }
  tiles:apply(remember)
  return tiles
end)

local gust = mote.kernel [[
  #include "mote/color.glsl"
  #include "mote/noise.glsl"
  #include "mote/quat.glsl"

  void update(inout Particle p) {
    vec3 front = vec3(cos(0.3 * clock.time), 0, -sin(0.3 * clock.time));
    float reach = dot(p.home, front) / 5.0 + 0.25 * noise(0.5 * p.home);
    float lift = pow(smoothstep(0.0, 1.2, reach), 2.0) * (0.3 + hash_float(p.index));

    vec3 wind = p.normal + curl_noise(0.2 * p.home + 0.1 * clock.time) + vec3(0, 1, 0);
    p.position = p.home + 1.1 * lift * wind;
    p.rotation = quat_look(p.normal + 6.0 * lift * (hash_vec3(p.index) - 0.5), vec3(0, 1, 0));
    p.size = length(p.home.xz) / 4.0 / (1.0 + lift);

    float stripe = 0.5 + 0.5 * sin(radians(360.0) * (5.0 * p.uv.x + 2.0 * p.uv.y));
    vec3 glaze = gradient_ice(0.3 + 0.5 * stripe);
    p.color.rgb = mix(glaze, gradient_heat(0.95 - 0.4 * lift), smoothstep(0.0, 0.12, lift));
  }
]]

local tile = mote.box(0.09, 0.09, 0.03)
local ceramic = mote.material { roughness = 0.4 }

function mote.update()
  tiles:apply(gust)
end

function mote.draw(g)
  g:background "#0c101c"
  g:camera { position = { 0.5, 11, 13 }, target = { 0.7, 0.2, 0 }, fov = 0.72, orbit = true }
  g:ambient "#585c78"
  g:light { direction = { 0.4, -1, -0.4 }, color = "#fff3e0", intensity = 1.1 }
  g:light { direction = { -1, 0, -0.5 }, color = "#ffb070", intensity = 0.6 }
  g:material(ceramic)
  g:particles(tiles, tile)
end
