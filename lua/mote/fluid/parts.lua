-- What a fluid holds on the GPU. When settings change, only the parts that depend on them are made
-- again.

local Balls = require "mote.fluid.balls"
local Field = require "mote.fluid.field"
local Solver = require "mote.fluid.solver"
local pass = require "mote.fluid.pass"

local parts = {}

local function sized(size, ...)
  return { size[1], size[2], ... }
end

-- Each part's name, what it depends on, and how to make it.
local function recipes(grid, high_precision)
  local size, dye_size, ball_size = grid.size, grid.dye_size, grid.ball_size
  return {
    { "velocity", size, function() return Field.new(size, true) end },
    { "dye", dye_size, function() return Field.new(dye_size, false) end },
    { "balls", sized(ball_size, tostring(high_precision)), function()
      return Balls.new(ball_size, high_precision)
    end },
    { "solver", sized(size, grid.shape[1]), function() return Solver.new(size, grid.shape) end },
    { "paths", size, function() return pass.texture(size, "rg32f") end },
    { "curl", size, function() return pass.texture(size, "r32f") end },
  }
end

---The parts for a grid, which keep the flow and the dye of the old ones. If there is no memory for
---them, the old ones are left as they were.
---@param grid fluid.Grid
---@param high_precision boolean
---@param old table?
---@return table parts by name
function parts.fit(grid, high_precision, old)
  local new, replaced = { keys = {} }, {}
  for _, recipe in ipairs(recipes(grid, high_precision)) do
    local name, needs, make = table.unpack(recipe)
    new.keys[name] = table.concat(needs, " ")
    local fits = old and old.keys[name] == new.keys[name]
    new[name] = fits and old[name] or make()
    if old and not fits then table.insert(replaced, name) end
  end
  for _, name in ipairs(replaced) do
    if getmetatable(new[name]) == Field then new[name]:copy(old[name], grid.wraps) end
    old[name]:release()
  end
  return new
end

---@param held table from `parts.fit`
function parts.release(held)
  for name in pairs(held.keys) do held[name]:release() end
end

return parts
