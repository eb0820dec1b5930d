-- A million lit cubes, spun by the stock transform kernel. They are white: all the colour comes
-- from a red, a green and a blue light. For another count: mote stress.lua -- 250000

mote.window { title = "stress" }

local count = math.tointeger(tonumber(arg[1] or 1e6))
if not count or count < 1 then error "the count must be a whole number, 1 or more" end

local WIDTH = 100
local side = math.ceil(count ^ (1 / 3) - 1e-9)
local spacing = WIDTH / side

-- The count follows the function, so another count makes the cubes anew.
local cubes = mote.keep("cubes", function()
  local grid = mote.grid(side, side, side, spacing)
  local cubes = mote.particles { geometry = grid, attributes = { "position" } }
  grid:release()
  cubes:resize(count)
  return cubes
end, count)

local cube = mote.box(0.35 * spacing, 0.35 * spacing, 0.35 * spacing)
local spin = mote.kernels.transform { rotation_axis = { 0, 1, 0 } }

function mote.update(dt)
  cubes:apply(spin, { rotation_angle = 0.15 * dt })
end

function mote.draw(g)
  g:background "#06060c"
  g:camera { position = { 115, 90, 145 }, target = { 0, -9, 0 }, fov = 0.85, orbit = true }
  g:ambient "#14141f"
  g:light { position = { -25, 15, 88 }, color = "#ff1020", intensity = 3800 }
  g:light { position = { 52, 72, 58 }, color = "#10ff50", intensity = 1800 }
  g:light { position = { 86, -30, 35 }, color = "#1848ff", intensity = 4600 }
  g:particles(cubes, cube)
end
