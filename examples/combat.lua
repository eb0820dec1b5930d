-- A sword dance: a skinned figure with a named animation, the trail of its blade, a shock wave that
-- is an effect mesh, floating numbers and name tags. All of it is made here.

mote.window { title = "combat", samples = 4 }

local sin, cos, pi, vec3 = math.sin, math.cos, math.pi, mote.vec3
local SECONDS, LANDING = 2.6, 0.62 -- of the dance, and the share of it after which the figure lands

-- A part turned as on a lathe, about an upright axis at x. Each row is a height, a radius, and
-- which of the joints it follows: 1.5 is half the first and half the second.
local function limb(x, material, joints, rows)
  local sheet = mote.plane(1, 1, 20, #rows - 1) -- lends its triangles
  local mesh = { position = {}, joints = {}, weights = {}, indices = sheet:read "indices" }
  for i, uv in ipairs(sheet:read "uv") do
    local y, radius, joint = table.unpack(rows[math.floor(uv.y * (#rows - 1) + 1.5)])
    local first, share = math.modf(joint or 1)
    mesh.position[i] = { x - radius * sin(2 * pi * uv.x), y, -radius * cos(2 * pi * uv.x) }
    mesh.joints[i] = { first, math.ceil(joint or 1), 0, 0 }
    mesh.weights[i] = { 1 - share, share, 0, 0 }
  end
  return { geometry = mote.geometry(mesh), joints = joints, material = material }
end

local function turn(x, y, z)
  local about = mote.quat_axis_angle
  return about({ 0, 1, 0 }, y) * about({ 1, 0, 0 }, x) * about({ 0, 0, 1 }, z)
end

-- Two turns in a leap, and a crouch. `pose` gives a node's rotation, and perhaps its position.
local function track(node, pose)
  local times, rotation, position = {}, {}, {}
  for i = 1, 81 do
    local phase = (i - 1) / 80
    local leap = sin(pi * math.min(phase / LANDING, 1)) ^ 2
    local crouch = math.exp(-(9 * (phase - LANDING)) ^ 2)
    local spin = 4 * pi * phase - 1.3 * sin(2 * pi * (phase + 0.2)) - 1
    times[i], rotation[i], position[i] = phase * SECONDS, pose(spin, leap, crouch)
  end
  return { node = node, times = times, rotation = rotation, position = position[1] and position }
end

local dancer = mote.keep("dancer", function()
  local silk = { albedo = "#e8384a", roughness = 0.55, cull = "none" }
  local linen, ink = { albedo = "#f4ead8", cull = "none" }, { albedo = "#2a2438" }
  local gold = { albedo = "#ffc860", metallic = 0.5, roughness = 0.4, cull = "none" }
  local parts = {
    limb(0, silk, { "chest", "hips", "hem" }, { { 1.56, 0.05 }, { 1.5, 0.19 }, { 1.38, 0.21 },
      { 1.2, 0.17, 1.5 }, { 1.05, 0.15, 2 }, { 0.9, 0.23, 2.1 }, { 0.65, 0.36, 2.5 },
      { 0.45, 0.5, 2.8 }, { 0.34, 0.62, 3 } }),
    limb(0, gold, { "hem" }, { { 0.34, 0.62 }, { 0.3, 0.66 } }),
    limb(0, gold, { "hips" }, { { 1.15, 0.16 }, { 1.08, 0.18 }, { 1, 0.19 } }),
    limb(0, linen, { "head" }, { { 1.8, 0.11 }, { 1.7, 0.125 }, { 1.6, 0.1 }, { 1.54, 0.04 } }),
    limb(0, gold, { "head" }, { { 1.98, 0 }, { 1.86, 0.2 }, { 1.77, 0.46 } }),
    limb(-0.22, gold, { "right elbow" }, { { 0.84, 0.02 }, { 0.8, 0.11 }, { 0.78, 0.02 } }),
    limb(-0.22, { albedo = "#d8f4ff", glow = 2.5 }, { "right elbow" },
      { { 0.8, 0.03 }, { -0.3, 0.026 }, { -0.55, 0 } }),
  }
  local nodes = {
    { name = "hips", position = { 0, 1, 0 } },
    { name = "hem", parent = "hips", position = { 0, -0.2, 0 } },
    { name = "chest", parent = "hips", position = { 0, 0.2, 0 } },
    { name = "head", parent = "chest", position = { 0, 0.36, 0 } },
  }
  for i, side in ipairs { "right ", "left " } do
    local x, arm, elbow = 0.44 * i - 0.66, side .. "arm", side .. "elbow"
    table.insert(nodes, { name = arm, parent = "chest", position = { x, 0.26, 0 } })
    table.insert(nodes, { name = elbow, parent = arm, position = { 0, -0.3, 0 } })
    table.insert(parts, limb(x, linen, { arm, elbow }, { { 1.55, 0 }, { 1.48, 0.085 },
      { 1.28, 0.075 }, { 1.16, 0.085, 1.5 }, { 1.05, 0.1, 2 }, { 0.94, 0.13, 2 } }))
    table.insert(parts, limb(x, ink, { elbow }, { { 1, 0.03 }, { 0.87, 0.05 }, { 0.82, 0 } }))
    table.insert(parts, limb(x / 2, ink, { "hem" }, { { 0.5, 0.09 }, { 0.1, 0.05 }, { 0, 0.07 } }))
  end
  local tracks = {
    track("hips", function(spin, leap, crouch)
      return turn(0.15 * crouch, spin, -0.1 * leap), { 0, 1 + 0.5 * leap - 0.14 * crouch, 0 }
    end),
    track("hem", function(spin, leap) return turn(0.2 * sin(spin), -leap, 0.2 * leap) end),
    track("chest", function(spin, _, crouch) return turn(0.3 * crouch, 0, 0.15 * sin(spin)) end),
    track("right arm", function(spin, leap) return turn(0, 0, 0.3 * (leap + sin(spin)) - 1.5) end),
    track("right elbow", function(_, leap) return turn(0.4 * (leap - 1), 0, 0) end),
    track("left arm", function(_, leap) return turn(0.3, 0, 1 + 0.7 * leap) end),
    track("left elbow", function(_, leap) return turn(-0.6, 0, 0.7 * leap) end),
  }
  local whirl = { name = "whirl", tracks = tracks }
  return mote.model { nodes = nodes, parts = parts, animations = { whirl } }
end)

-- A crown of light that spreads and sinks: each frame has a place and an alpha for each vertex.
local wave = mote.keep("wave", function()
  local sheet, frames = mote.plane(1, 1, 144, 4), {}
  for f = 1, 9 do
    local life, position, alpha = (f - 1) / 8, {}, {}
    for i, uv in ipairs(sheet:read "uv") do
      local angle, up = 2 * pi * uv.x, 1 - uv.y
      local flame = 1 + 0.35 * sin(18 * angle + 4 * life) + 0.25 * sin(29 * angle)
      local radius = 0.5 + 3 * life ^ 0.7 + 0.4 * up ^ 2
      position[i] = { radius * sin(angle), up * flame * sin(pi * life ^ 0.6), radius * cos(angle) }
      alpha[i] = (1 - up) ^ 3 * (1 - life) ^ 1.5
    end
    frames[f] = { position = position, alpha = alpha }
  end
  return mote.effect_mesh { geometry = sheet, frames = frames }
end)
wave:material():set { albedo = { 1.4, 0.95, 0.3 }, unlit = true, blend = "add", cull = "none" }

local trail = mote.keep("trail", mote.trail):set {
  duration = 0.8,
  color = { { 1, 1.4, 1.6 }, { 0.2, 0.9, 1.5 }, { 0.6, 0.4, 1.5 }, { 1.3, 0.2, 0.9 } },
  texture = mote.texture { -- brightest along the tip
    size = { 1, 7 },
    pixels = { "#ffffff", "#a0a0a0", "#606060", "#808080", "#404040", "#303030", "#000000" },
  },
}
local numbers = mote.keep("numbers", mote.numbers):set { size = 0.26, rise = 0.8, pop = 0.7 }

local foes = mote.keep("foes", function()
  local function foe(name, color, x, z) -- `rest` is the seconds since it was struck
    return { name = name, color = color, place = vec3(x, 1, z), life = 1, rest = 1 }
  end
  return {
    foe("Ember", "#ff9030", 1.7, -1.8), foe("Thorn", "#40f0a0", -1.7, -1.8),
    foe("Rime", "#50a0ff", -2.2, 1.2), foe("Sorrow", "#ff50c8", 2.2, 1.2),
  }
end)

local function strike(foe)
  local is_critical = math.random() < 0.25
  local damage = math.random(60, 140) * (is_critical and 3 or 1)
  foe.life, foe.rest = (foe.life - damage / 1500) % 1, 0
  numbers:add(damage, foe.place + { 0, 1.2, 0 }, {
    color = is_critical and "#ffd030" or "#ffffff", size = is_critical and 1.6 or 1,
    velocity = { 0.4 * math.random() - 0.2, 0, 0 }, lifetime = 1.2,
  })
end

function mote.update(dt)
  dancer:pose("whirl", mote.time())
  local hilt = dancer:point("right elbow", { 0, -0.4, 0 })
  local tip = dancer:point("right elbow", { 0, -1.7, 0 })
  trail:update(dt, hilt, tip)
  numbers:update(dt)
  for _, foe in ipairs(foes) do
    foe.rest = foe.rest + dt
    if foe.rest > 0.4 and ((tip - foe.place) * { 1, 0, 1 }):length() < 0.9 then strike(foe) end
  end
end

local dais, crystal = mote.cylinder(3.4, 0.3, 64), mote.sphere(1, 5, 2)
local ground = mote.plane(80)
local stone = mote.material {
  albedo = "#4a5078", roughness = 0.6, rim = false,
  surface = [[
    void surface(inout Surface s) { // rings of flagstones, and two of light
      float radius = length(s.position.xz), ring = floor(radius / 0.6);
      float turns = atan(s.position.z, s.position.x) / 6.2832;
      vec2 tile = vec2(radius / 0.6, turns * (6.0 * ring + 2.0));
      vec2 to_joint = 0.5 - abs(fract(tile) - 0.5);
      s.albedo.rgb *= 0.9 + 0.1 * sin(7.0 * floor(tile.y) + 3.0 * ring);
      s.albedo.rgb *= 0.6 + 0.4 * smoothstep(0.0, 0.04, min(to_joint.x, to_joint.y));
      s.emissive = vec3(0.3, 0.8, 1.1) * max(1.0 - 40.0 * abs(abs(radius - 2.4) - 0.6), 0.0);
    }
  ]],
}
local gem = mote.material {
  roughness = 0.25, glow = 0.6,
  surface = [[
    void surface(inout Surface s) { // flat facets
      s.normal = normalize(cross(dFdx(s.position), dFdy(s.position)));
      s.normal *= sign(dot(s.normal, s.eye));
    }
  ]],
}

function mote.draw(g)
  g:background "#161430"
  g:camera { position = { 0, 3.9, 7.8 }, target = { 0, 0.85, 0 }, fov = 0.68, orbit = true }
  g:fog { near = 8, far = 17 }
  g:ambient "#4c4878"
  g:light { direction = { 0.6, -1, -0.5 }, color = "#ffe8d8", rim = 0.4, shadows = { radius = 5 } }
  g:light { position = dancer:point("right elbow", { 0, -1.2, 0 }), color = "#70e0ff" }
  g:bloom { threshold = 0.9 }
  g:tone_map "neutral"

  dancer:draw(g)
  trail:draw(g)
  numbers:draw(g)
  local frame = (mote.time() - LANDING * SECONDS) % SECONDS * 7
  wave:draw(g, frame)
  if frame > 1.5 then wave:draw(g, frame - 1.5, 0.5) end
  g:label { text = "Akane", position = dancer:point "head" + { 0, 0.6, 0 }, size = 20, order = 1,
    color = "#ffe0a0", outline_color = "#201020" }

  for i, foe in ipairs(foes) do
    local shock = math.exp(-6 * foe.rest)
    g:push()
    g:translate(foe.place * (1 + 0.1 * shock) + { 0, 0.08 * sin(2 * mote.time() + i), 0 })
    local over = { 0, 0.6, 0 }
    g:label { text = foe.name, position = over, offset = { 0, -16 }, outline_color = "#100c20" }
    g:label { size = { 52, 7 }, position = over, color = "#100c20" }
    g:label { size = { 50 * foe.life, 5 }, position = over, offset = { -25, 0 }, pivot = { 0, 0.5 },
      color = foe.color }
    g:rotate(mote.time() + i, 0, 1, 0)
    g:scale(0.24, 0.45, 0.24)
    g:material(gem)
    g:fill(mote.mix_colors(foe.color, { 1.6, 1.6, 1.6 }, shock ^ 2))
    g:draw(crystal)
    g:pop()
  end

  g:material(stone)
  g:translate(0, -0.15, 0)
  g:draw(dais)
  g:translate(0, -0.15, 0)
  g:fill "#9090b0"
  g:draw(ground)
end
