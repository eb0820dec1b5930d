-- A crowd, drawn the plain way: one g:draw for each creature. Draws of equal geometry and material
-- batch by themselves, so any number take five draw calls. For more: mote crowd.lua -- 10000

mote.window { title = "crowd", samples = 4 }

local count = math.tointeger(tonumber(arg[1] or 225))
if not count or count < 1 then error "the count must be a whole number, 1 or more" end

-- One geometry, from stretched spheres. A vertex's colour multiplies its material's.
local creature = mote.keep("creature", function()
  local mesh = { position = {}, normal = {}, color = {}, indices = {} }
  local function add(centre, radii, color, segments)
    local ball, first = mote.sphere(1, segments), #mesh.position
    for _, index in ipairs(ball:read "indices") do table.insert(mesh.indices, first + index) end
    for _, point in ipairs(ball:read "position") do
      table.insert(mesh.position, point * radii + centre)
      table.insert(mesh.normal, (point / radii):normalize())
      table.insert(mesh.color, color)
    end
  end
  add({ 0, 0.36, 0 }, { 0.36, 0.34, 0.33 }, "#ffffff", 16)
  add({ 0, 0.37, 0.33 }, { 0.045, 0.03, 0.04 }, "#a04848", 6)
  for side = -1, 1, 2 do
    add({ 0.16 * side, 0.78, 0 }, { 0.08, 0.22, 0.05 }, "#f0d8d8", 8)
    add({ 0.14 * side, 0.47, 0.275 }, { 0.05, 0.06, 0.04 }, "#101018", 8)
    add({ 0.17 * side, 0.06, 0.15 }, { 0.1, 0.06, 0.15 }, "#d8c0c0", 8)
  end
  return mote.geometry(mesh)
end)

local coats = {
  mote.material { albedo = "#fff2e0", roughness = 0.9 },
  mote.material { albedo = "#ff7a6b", roughness = 0.6 },
  mote.material { albedo = "#3fc8c0", roughness = 0.3 },
  mote.material { albedo = "#8f86f0", roughness = 0.45 },
  mote.material { albedo = "#ffd060", roughness = 0.45, metallic = 0.6 },
}

local side = math.ceil(math.sqrt(count))
local eye = mote.vec3(0, 0.62, 0.95) * (side + 2)
local crowd = {}
for i = 0, count - 1 do
  crowd[i + 1] = {
    x = i % side - (side - 1) / 2,
    z = (side - 1) / 2 - i // side,
    turn = 2 * math.random() - 1,
    size = 0.7 + 0.45 * math.random(),
    coat = coats[math.random(#coats)],
  }
end

function mote.draw(g)
  g:background "#1d1a33"
  g:camera { position = eye, target = { 0, 0.8 - 0.1 * side, 0 }, fov = 0.56, orbit = true }
  g:ambient "#6a6290"
  g:light { direction = { 0.2, -0.8, -0.7 }, color = "#fff3e2", intensity = 0.9 }
  g:light { direction = { -0.8, -0.2, 0.6 }, color = "#ffb0d8", intensity = 0.6 }

  local beat = 4 * mote.time()
  for _, one in ipairs(crowd) do
    local hop = math.sin(0.9 * math.sqrt(one.x ^ 2 + one.z ^ 2) - beat) -- a wave from the middle
    g:push()
    g:translate(one.x, 0.6 * math.max(hop, 0), one.z)
    g:rotate(one.turn, 0, 1, 0)
    g:scale(one.size, one.size * (1 + 0.12 * hop), one.size)
    g:material(one.coat)
    g:draw(creature)
    g:pop()
  end
end
