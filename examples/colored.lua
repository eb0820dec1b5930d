-- A colour for each particle, from a buffer that Lua fills and g:fill hands to the draw.
-- The material is unlit, so each colour reaches the screen just as it is written.

mote.window { title = "colored", samples = 4 }

local RINGS, SPOKES = 34, 60

local wheel = mote.keep("wheel", function()
  local positions, sizes, colors = {}, {}, {}
  for ring = 1, RINGS do
    local outward, radius = ring / RINGS, 0.8 * 1.056 ^ ring
    for spoke = 1, SPOKES do
      local turn = (spoke + ring / 2) / SPOKES
      local angle = 2 * math.pi * turn
      local swell = 0.5 + 0.5 * math.sin(5 * angle + 11 * outward)
      table.insert(positions, { radius * math.cos(angle), radius * math.sin(angle), 0 })
      table.insert(sizes, radius * (0.028 + 0.052 * swell))
      table.insert(colors, mote.hsv(turn + 0.3 * outward, 0.15 + 0.62 * outward, 1))
    end
  end

  local dots = mote.particles { capacity = RINGS * SPOKES, attributes = { "position", "size" } }
  dots:buffer("position"):write(positions)
  dots:buffer("size"):write(sizes)
  local palette = mote.buffer("vec4", #dots)
  palette:write(colors)
  return { dots = dots, palette = palette }
end)

local dot = mote.sphere(0.5, 20, 10)
local flat = mote.material { unlit = true }

function mote.draw(g)
  g:background "#14121f"
  g:camera { ortho = 11.5 }
  g:rotate(-0.12 * mote.time(), 0, 0, 1)
  g:material(flat)
  g:fill(wheel.palette)
  g:particles(wheel.dots, dot)
end
