-- Emitting from Lua. A pen follows the Lorenz attractor and leaves beads behind it. The set is a
-- ring: once it is full, each new bead takes the slot of the oldest.

mote.window { title = "emit", samples = 4 }

local STRIDE = 0.22 -- between beads
local BEADS_A_SECOND = 900
local INKS = { "#2a4bd7", "#18b6d9", "#fdf3d0", "#ff9d3c", "#f0386b" }

local function write(pen, count)
  local positions, colors = {}, {}
  for i = 1, count do
    local x, y, z = pen.at:unpack()
    local flow = mote.vec3(10 * (y - x), x * (28 - z) - y, x * y - 8 / 3 * z)
    pen.at = pen.at + flow:normalize() * STRIDE
    positions[i] = { x, z - 25, -y }
    colors[i] = mote.gradient(0.5 + x / 32, INKS)
  end
  -- Each value is a list with an element for each new particle, or one element for them all.
  pen.trail:emit(count, { position = positions, color = colors, size = 0.42 })
end

local pen = mote.keep("pen", function()
  local trail = mote.particles {
    capacity = 9000,
    attributes = { "position", "color", "size", "dead" },
  }
  local pen = { at = mote.vec3(-5, -7, 20), trail = trail }
  write(pen, 7000) -- a head start
  return pen
end)

local bead = mote.sphere(0.5, 8, 5)

function mote.update(dt)
  write(pen, math.min(math.ceil(BEADS_A_SECOND * dt), #pen.trail))
end

function mote.draw(g)
  g:background "#0b0e1a"
  g:camera { position = { 42, 8, 52 }, fov = 0.78, orbit = true }
  g:ambient "#70748c"
  g:light { direction = { -0.2, -0.8, -0.7 } }
  g:particles(pen.trail, bead)
end
