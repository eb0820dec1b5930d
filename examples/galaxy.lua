-- A million stars, as sprites whose light adds up. Where it piles above white, bloom makes it glow
-- and tone mapping keeps its shape. For another count: mote galaxy.lua -- 4000000

mote.window { title = "galaxy" }

local count = math.tointeger(tonumber(arg[1] or 1e6))
if not count or count < 1 then error "the count must be a whole number, 1 or more" end

local form = mote.kernel [[
  #include "mote/color.glsl"
  #include "mote/noise.glsl"
  #include "mote/random.glsl"

  // An arm is a logarithmic spiral. There are two, and two faint ones between them.
  vec3 on_an_arm(float radius) {
    float arm = random() < 0.75 ? floor(2.0 * random()) : floor(2.0 * random()) + 0.5;
    float angle = radians(180.0) * arm + 3.3 * log(radius) + 0.17 * random_gaussian();
    vec3 place = radius * vec3(cos(angle), 0, sin(angle));
    vec3 uphill; // stars gather where noise is high
    float pull = 0.055 * random();
    for (float fine = 0.5; fine < 5.0; fine *= 2.0) {
      noise(fine * place + 3.0, uphill);
      place.xz += pull / fine * uphill.xz;
    }
    return place;
  }

  void update(inout Particle p) {
    float kind = random(), radius = -2.0 * log(1.0 - 0.99 * random()) + 0.9 * random();
    p.spin = 0.12 / (1.0 + 0.3 * radius);
    if (kind < 0.16) { // the bulge
      p.position = random_direction() * radius * vec3(0.4, 0.25, 0.4);
      p.color.rgb = vec3(1.0, 0.74, 0.45);
    } else if (kind < 0.42) { // the old disc
      p.position = vec3(1.15 * radius * random_on_circle(), 0).xzy;
      p.color.rgb = mix(vec3(0.9, 0.6, 0.45), vec3(0.35, 0.4, 0.8), min(radius / 5.0, 1.0));
    } else { // the arms, which turn as one
      radius = 0.9 + 9.5 * (1.0 - sqrt(random()));
      p.position = on_an_arm(radius);
      p.spin = 0.04;
      p.color.rgb = mix(vec3(1.0, 0.72, 0.55), vec3(0.4, 0.62, 1.0), smoothstep(1.0, 4.0, radius));
      if (noise(1.9 * p.position) > 0.62 && radius > 2.5) p.color.rgb = vec3(1.3, 0.42, 0.7);
    }
    p.position += random_gaussian_vec3() * vec3(0.035, 0.06, 0.035);
    p.color.rgb *= 1.0 + 5.0 * pow(random(), 900.0); // a few giants
  }
]]

local orbit = mote.kernel [[
  #include "mote/quat.glsl"

  void update(inout Particle p) {
    p.position = quat_rotate(quat_axis_angle(vec3(0, 1, 0), p.spin * clock.dt), p.position);
  }
]]

local stars = mote.keep("stars", function()
  local stars = mote.particles {
    capacity = count,
    attributes = { "position", "color", spin = "float" },
  }
  stars:apply(form)
  return stars
end, count)

function mote.update()
  stars:apply(orbit)
end

function mote.draw(g)
  g:background "#0b0c1a"
  g:camera { position = { 0, 15, 15 }, target = { 0.3, -1.8, 0 }, fov = 0.8, orbit = true }
  g:rotate(0.3, 0, 0, 1)
  g:fill(1, 1, 1, math.min(8e4 / count, 1)) -- the same light in all, however many share it
  g:sprites(stars, { size = 0.028, shape = "square", blend = "add" })
  g:bloom { threshold = 0.5, strength = 0.5, radius = 0.3 }
  g:tone_map()
end
