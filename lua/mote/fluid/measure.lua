-- Reading a fluid back. None of this runs in a step.

local pass = require "mote.fluid.pass"

local measure = {}

---@param uniforms mote.Uniforms from `fluid:uniforms()`, with the `point`
---@return mote.vec2 velocity
---@return mote.vec4 dye
function measure.sample(uniforms)
  local answer <close> = mote.buffer("vec4", 2)
  uniforms.answer = answer
  pass.kernel("sample"):dispatch(1, uniforms)
  local velocity, dye = table.unpack(answer:read())
  return mote.vec2(velocity.x, velocity.y), dye
end

---What a fluid's last step did.
---@class mote.FluidStats
---@field coverage number The share of the fluid under moving balls, from 0 to 1.
---@field max_weight number The greatest sum of their weights; one ball's centre gives 1.
---@field injected number The sum over cells of the speed added, in world units a second.
---@field kinetic_energy number Half the squared speed, summed over the area, in world units.
---@field divergence_before number Its root mean square before the projection, a second.
---@field divergence_after number The same, after it.

---@param fluid table
---@return mote.FluidStats
function measure.stats(fluid)
  local parts, grid = fluid.parts, fluid.grid
  local count = math.max(grid.size[2], grid.ball_size[2])
  local rows <close> = mote.buffer("vec4", 2 * count)
  pass.kernel("stats"):dispatch(count, {
    velocity = parts.velocity.current, divergence = parts.solver.divergence,
    ball_velocity = parts.balls.target:texture(1), cell_size = grid.cell_size, rows = rows,
  })

  local sums, flow, covered, heaviest = rows:read(), mote.vec4(), 0, 0
  for row = 1, count do
    flow = flow + sums[2 * row - 1]
    covered, heaviest = covered + sums[2 * row].x, math.max(heaviest, sums[2 * row].y)
  end
  local squared_speed, pushed, squared_before, squared_after = flow:unpack()
  local cells = grid.size[1] * grid.size[2]
  return {
    coverage = covered / (grid.ball_size[1] * grid.ball_size[2]),
    max_weight = heaviest,
    injected = pushed * math.abs(fluid.velocity_gain),
    kinetic_energy = squared_speed / 2 * grid.extent[1] * grid.extent[2] / cells,
    divergence_before = math.sqrt(squared_before / cells),
    divergence_after = math.sqrt(squared_after / cells),
  }
end

return measure
