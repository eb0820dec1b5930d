-- Convection. 100,000 sprites gain energy at the floor and lose it at the ceiling, and each is
-- sized and coloured by how much it has.

mote.window { title = "thermal" }

local convect = mote.kernel [[
  #include "mote/color.glsl"
  #include "mote/noise.glsl"

  uniform float dt, time;

  const vec2 ROOM = vec2(9, 7); // from the centre to its walls

  // The flow runs along the contours of a height, so it piles nothing up. That height is zero on
  // the walls, so nothing leaves.
  vec2 flow(vec2 place) {
    vec2 phase = radians(90.0) * place / ROOM, walls = cos(phase);
    vec2 walls_slope = -radians(90.0) / ROOM * sin(phase) * walls.yx;
    vec3 eddies;
    float height = 1.5 * noise(vec3(0.21 * place, 0.07 * time), eddies) + 2.2 * sin(1.05 * place.x);
    vec2 slope = 1.5 * 0.21 * eddies.xy + vec2(2.2 * 1.05 * cos(1.05 * place.x), 0);
    slope = slope * walls.x * walls.y + height * walls_slope;
    return vec2(slope.y, -slope.x);
  }

  void update(inout Particle p) {
    p.position.xy += dt * flow(p.position.xy + 0.5 * dt * flow(p.position.xy));

    float up = p.position.y / ROOM.y;
    p.energy = mix(p.energy, 1.0, min(0.8 * dt, 1.0) * smoothstep(0.6, 1.0, -up));
    p.energy = mix(p.energy, 0.0, min(0.6 * dt, 1.0) * smoothstep(0.6, 1.0, up));
    p.energy -= min(0.12 * dt, 1.0) * pow(p.energy, 4.0); // and it radiates

    p.size = (0.6 + 0.5 * p.energy) * (0.8 + 0.4 * hash_float(p.index));
    p.color.rgb = gradient_heat(0.08 + 0.85 * p.energy * p.energy);
  }
]]

local gas = mote.keep("gas", function()
  local gas = mote.particles {
    capacity = 100000,
    attributes = { "position", "size", "color", energy = "float" },
  }
  gas:apply(mote.kernel [[
    void update(inout Particle p) { // evenly, with no pattern to see
      vec2 place = vec2(p.index * uvec2(3242174889u, 2447445414u)) / exp2(32.0);
      p.position.xy = (2.0 * place - 1.0) * vec2(9, 7);
      p.energy = 0.8 - 0.75 * place.y;
    }
  ]])
  for step = -60, 0 do gas:apply(convect, { dt = 0.2, time = 0.2 * step }) end -- a head start
  return gas
end)

function mote.update(dt)
  gas:apply(convect, { dt = dt, time = mote.time() })
end

function mote.draw(g)
  g:background "#12041c"
  g:camera { ortho = 14 }
  g:sprites(gas, { size = 0.075, sort = false })
  g:bloom { strength = 0.3 }
end
