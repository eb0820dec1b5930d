-- The projection: finds the pressure whose gradient holds all of the divergence, and takes it off.
--
-- A multigrid cycle averages the divergence down to a grid that one group solves exactly, and on
-- the way up smooths out what interpolation got wrong. Each further cycle starts from the
-- divergence that is really left, so it mends the rounding of the one before as well.

local pass = require "mote.fluid.pass"

---@class fluid.Solver
local Solver = {}
Solver.__index = Solver

local LARGEST_EXACT = 32 -- cells a side: OpenGL promises 1024 invocations a group
local SWEEPS = 3
local SMOOTHED_FROM = 0.24 -- share of the largest eigenvalue; smoother waves are the next level's
local DETAIL = 2 -- a trip down and up loses of each wave about twice its share of that eigenvalue

-- Jacobi sweeps whose rates are 1 over the roots of a Chebyshev polynomial damp a range of
-- eigenvalues as evenly as can be. Unlike red-black sweeps, they suit odd grids that wrap.
local function chebyshev_rates(largest)
  local rates = {}
  for i = 1, SWEEPS do
    local share = (1 + math.cos(math.pi * (i - 0.5) / SWEEPS)) / 2
    rates[i] = 1 / (largest * (SMOOTHED_FROM + (1 - SMOOTHED_FROM) * share))
  end
  return rates
end

local function new_level(size, extent)
  local level = { size = size, coupling = {} }
  for axis = 1, 2 do
    level.coupling[axis] = size[axis] > 1 and (size[axis] / extent[axis]) ^ 2 or 0
  end
  local largest_eigenvalue = 4 * (level.coupling[1] + level.coupling[2])
  level.rates, level.detail = chebyshev_rates(largest_eigenvalue), DETAIL / largest_eigenvalue
  for _, name in ipairs { "divergence", "pressure", "spare" } do
    level[name] = pass.texture(size, "r32f")
  end
  return level
end

-- Sweeps hardly smooth along the long side of a cell, so that side waits for the other to catch up.
local function coarser(level)
  local size, strongest = {}, math.max(table.unpack(level.coupling))
  for axis, count in ipairs(level.size) do
    size[axis] = 2 * level.coupling[axis] >= strongest and (count + 1) // 2 or count
  end
  return size
end

---@param size integer[]
---@param shape number[] the sides of a cell
---@return fluid.Solver
function Solver.new(size, shape)
  local extent = { size[1] * shape[1], size[2] * shape[2] }
  local levels = { new_level(size, extent) }
  while math.max(table.unpack(levels[#levels].size)) > LARGEST_EXACT do
    table.insert(levels, new_level(coarser(levels[#levels]), extent))
  end
  return setmetatable({
    levels = levels,
    divergence = pass.texture(size, "r32f"), -- before the last projection
    pressure = pass.texture(size, "r32f"), -- of all its cycles
  }, Solver)
end

local function solve_exactly(level, divergence, wraps)
  local side = math.max(table.unpack(level.size)) > LARGEST_EXACT // 2 and 32 or 16
  pass.run("solve", {
    divergence = divergence, coupling = level.coupling, wraps = wraps, result = level.pressure,
  }, "SIDE " .. side)
end

local function smooth(level, divergence, wraps)
  local uniforms = { divergence = divergence, coupling = level.coupling, wraps = wraps }
  for _, rate in ipairs(level.rates) do
    uniforms.rate, uniforms.pressure, uniforms.result = rate, level.pressure, level.spare
    pass.run("relax", uniforms)
    level.pressure, level.spare = level.spare, level.pressure
  end
end

local function cycle(levels, depth, divergence, wraps)
  local level, coarse = levels[depth], levels[depth + 1]
  if not coarse then return solve_exactly(level, divergence, wraps) end
  pass.run("restrict", { fine = divergence, result = coarse.divergence })
  cycle(levels, depth + 1, coarse.divergence, wraps)
  pass.run("prolong", {
    coarse = coarse.pressure, divergence = divergence, detail = level.detail, wraps = wraps,
    result = level.pressure,
  })
  smooth(level, divergence, wraps)
end

---Makes a velocity free of divergence. With no cycles, it only measures.
---@param velocity fluid.Field
---@param cycles integer
---@param wraps boolean
function Solver:project(velocity, cycles, wraps)
  local finest, divergence = self.levels[1], self.divergence
  pass.run("divergence", { velocity = velocity.current, result = divergence })
  for i = 1, #self.levels == 1 and math.min(cycles, 1) or cycles do
    if i > 1 then
      divergence = finest.divergence
      pass.run("divergence", { velocity = velocity.current, result = divergence })
    end
    cycle(self.levels, 1, divergence, wraps)
    velocity:apply("subtract", {
      velocity = velocity.current, pressure = finest.pressure, coupling = finest.coupling,
      total = self.pressure, is_first = i == 1, wraps = wraps,
    })
  end
end

function Solver:release()
  for _, level in ipairs(self.levels) do
    level.divergence:release()
    level.pressure:release()
    level.spare:release()
  end
  self.divergence:release()
  self.pressure:release()
end

return Solver
