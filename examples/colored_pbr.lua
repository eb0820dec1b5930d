-- Explicit materials. One set of particles is drawn three times: as gold, as glass beads, and as
-- chalk. A material's `albedo` is one colour, or a buffer with a colour for each particle.

mote.window { title = "colored_pbr", samples = 4 }

local STRANDS, LENGTH = 7, 96

local rope = mote.keep("rope", function()
  local positions, colors = {}, {}
  for i = 0, STRANDS * LENGTH - 1 do
    local strand = (i // LENGTH) / STRANDS
    local along = 2 * math.pi * (i % LENGTH) / LENGTH
    local around = 2 * math.pi * strand + 3 * along
    local out, up = 0.42 * math.cos(around), 0.42 * math.sin(around)
    table.insert(positions, { (5 + out) * math.cos(along), (2.9 + out) * math.sin(along), up })
    table.insert(colors, mote.gradient(strand, { "#0b4fd0", "#0fb8c9", "#c4fff0" }))
  end
  local beads = mote.particles { capacity = #positions, attributes = { "position" } }
  beads:buffer("position"):write(positions)
  local palette = mote.buffer("vec4", #beads)
  palette:write(colors)
  return { beads = beads, palette = palette }
end)

local materials = {
  mote.material { albedo = "#ffcf70", metallic = 1, roughness = 0.45 },
  mote.material { albedo = rope.palette, roughness = 0.2 },
  mote.material { albedo = "#f0564e", roughness = 1 },
}
local bead = mote.sphere(0.21, 16, 10)

function mote.draw(g)
  g:background "#15131c"
  g:camera { position = { 12, 9, 15 }, fov = 0.6, orbit = true }
  g:ambient "#55506a"
  g:light { direction = { 0.2, -1, -0.7 }, color = "#fff4e4", intensity = 1.1 }
  g:light { direction = { -1, 0.3, -0.3 }, color = "#b4ccff", intensity = 0.5 }
  g:light { direction = { 0.7, -0.2, 1 }, color = "#ffd9c0" }

  g:rotate(0.1 * mote.time(), 0, 1, 0)
  for _, material in ipairs(materials) do
    g:material(material)
    g:particles(rope.beads, bead)
    g:rotate(2 * math.pi / 3, 1, 1, 1) -- x to y to z: the three link as Borromean rings
  end
end
