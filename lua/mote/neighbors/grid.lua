-- A set's particles, sorted by the cell of space that each is in: see shaders/neighbors/cells.glsl.

local check = require "mote.check"
local compute = require "mote.compute"

---@class neighbors.Grid
---@field set mote.Particles Whose particles it holds.
---@field radius number How far its searches reach.
---@field uniforms table What shaders/neighbors/search.glsl reads it by.
local Grid = {}
Grid.__index = Grid

local LEAST_BITS, MOST_BITS = 8, 24

-- Rows of cells start at these shares of the ring (the R2 sequence), which spreads a block, a
-- sheet or a line evenly. The nine round any cell lie 6% of the ring apart, so none is met twice.
local Y_STRIDE, Z_STRIDE = 0.7548776662466927, 0.5698402909980532

---Sorts a set as it is now. The last grid of that set is of no use afterwards.
---@param set mote.Particles
---@param radius number
---@param unit mote.Buffer? a float that multiplies the radius
---@return neighbors.Grid
function Grid.build(set, radius, unit)
  local count, positions = #set, set:buffer "position"
  if positions:type() ~= "vec3" then
    check.fail("to find neighbours, position must be a vec3, not a %s", positions:type())
  end
  local bits = LEAST_BITS
  while 1 << bits < count and bits < MOST_BITS do bits = bits + 1 end
  local buckets = 1 << bits
  local keys = compute.scratch(set, "keys", "uint", count)
  local slots = compute.scratch(set, "slots", "uint", count)
  local counts = compute.scratch(set, "counts", "uint", buckets)
  local starts = compute.scratch(set, "starts", "uint", buckets + 1)
  if not unit then
    unit = compute.scratch(set, "unit", "float", 1)
    unit:fill(1)
  end

  local function with_cells(uniforms)
    uniforms.mote_grid_radius, uniforms.mote_grid_unit = radius, unit
    uniforms.mote_grid_buckets = buckets
    uniforms.mote_grid_strides = { Y_STRIDE * buckets // 1, Z_STRIDE * buckets // 1 }
    return uniforms
  end
  counts:fill(0)
  local uniforms = with_cells { positions = positions, keys = keys, slots = slots, counts = counts }
  compute.kernel("neighbors/keys.glsl"):dispatch(count, compute.with_dead(set, uniforms))
  mote.sort(keys, slots, { bits = bits + 1 })
  mote.scan(counts, starts)

  local grid = setmetatable({ set = set, radius = radius, copies = {} }, Grid)
  grid.uniforms = with_cells { mote_grid_slots = slots, mote_grid_starts = starts }
  grid.uniforms.mote_sorted_position = grid:sorted "position"
  return grid
end

---A copy of an attribute in the grid's order. It is made once, for all the passes on this grid.
---@param name string
---@return mote.Buffer
function Grid:sorted(name)
  if self.copies[name] then return self.copies[name] end
  local values = self.set:buffer(name)
  local glsl, width = compute.describe(values:type())
  local sorted = compute.scratch(self.set, "sorted " .. name, values:type(), #values)
  local slots = self.uniforms.mote_grid_slots
  compute.kernel("neighbors/gather.glsl", "TEXELS " .. glsl.texels, "SCALAR " .. glsl.scalar)
    :dispatch(#values, { values = values, slots = slots, width = width, sorted = sorted })
  self.copies[name] = sorted
  return sorted
end

return Grid
