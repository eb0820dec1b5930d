-- A fluid's options: what they may be, and the grid that follows from them.

local check = require "mote.check"

local settings = {}

---@class mote.FluidOptions
---@field resolution integer[]? Cells across and up, each 2 to 4096. 128 by 128 by default.
---@field extent mote.VectorLike? Its size in the world. By default 10 high, with square cells.
---@field dye_resolution integer[]|false|nil Texels of dye. By default, or if false, `resolution`.
---@field ball_resolution integer[]|false|nil Texels that balls are drawn to. By default, the dye's.
---@field edges "walls"|"wrap"|nil Walls by default.
---@field injection_scale number? Times the balls' velocity, added in 1/60 s. 1 by default.
---@field dye_strength number? Times the balls' colour, added in 1/60 s. 1 by default.
---@field color_high_precision boolean? Sums the balls' colours as half floats, and not bytes.
---@field vorticity number? How strongly small eddies are kept spinning. 0.2 by default.
---@field dissipation number? The flow slows by `exp(-dissipation)` a second. 0.3 by default.
---@field dye_dissipation number? The dye fades in the same way. 0.2 by default.
---@field pressure_cycles integer? Each leaves under a tenth of the divergence. 2 by default.

local MOST_CELLS, MOST_CYCLES, LONGEST_CELL, USUAL_HEIGHT = 4096, 16, 100, 10

local function pair_of(check_side)
  return function(value, name)
    check.vector(value, name, 2)
    return {
      check_side(value[1], "the width in " .. name), check_side(value[2], "the height in " .. name),
    }
  end
end

local check_resolution = pair_of(check.whole(2, MOST_CELLS))

local CHECKERS = {
  resolution = check_resolution,
  extent = pair_of(check.range(1e-9, 1e9)),
  dye_resolution = check.or_false(check_resolution),
  ball_resolution = check.or_false(check_resolution),
  edges = check.choice { "walls", "wrap" },
  injection_scale = check.finite,
  dye_strength = check.not_negative,
  color_high_precision = check.boolean,
  vorticity = check.not_negative,
  dissipation = check.not_negative,
  dye_dissipation = check.not_negative,
  pressure_cycles = check.whole(0, MOST_CYCLES),
}

local DEFAULTS = {
  resolution = { 128, 128 },
  dye_resolution = false,
  ball_resolution = false,
  edges = "walls",
  injection_scale = 1,
  dye_strength = 1,
  color_high_precision = false,
  vorticity = 0.2,
  dissipation = 0.3,
  dye_dissipation = 0.2,
  pressure_cycles = 2,
}

---New settings: the old ones, or the defaults, with the options laid over them.
---@param options mote.FluidOptions?
---@param old mote.FluidOptions?
---@return mote.FluidOptions
function settings.change(options, old)
  local new = check.options(options, CHECKERS, old or DEFAULTS)
  local aspect = new.resolution[1] / new.resolution[2]
  new.extent = new.extent or { USUAL_HEIGHT * aspect, USUAL_HEIGHT }
  local stretch = new.extent[1] / new.extent[2] / aspect
  if math.max(stretch, 1 / stretch) > LONGEST_CELL then
    check.fail("this extent and resolution make cells over %d times as long as wide", LONGEST_CELL)
  end
  return new
end

---One setting, as a value of the caller's own.
---@param values mote.FluidOptions
---@param name string
---@return any
function settings.get(values, name)
  local value = values[check.option_name(name, CHECKERS)]
  return type(value) == "table" and mote.vec2(value) or value
end

---@class fluid.Grid
---@field size integer[]
---@field dye_size integer[]
---@field ball_size integer[]
---@field extent number[]
---@field cell_size number[] In the world. Rows run down, so the second is negative.
---@field shape number[] The sides of a cell, scaled to an area of 1.
---@field wraps boolean

---@param values mote.FluidOptions
---@return fluid.Grid
function settings.grid(values)
  local size, extent = values.resolution, values.extent
  local width, height = extent[1] / size[1], extent[2] / size[2]
  return {
    size = size,
    dye_size = values.dye_resolution or size,
    ball_size = values.ball_resolution or values.dye_resolution or size,
    extent = extent,
    cell_size = { width, -height },
    shape = { math.sqrt(width / height), math.sqrt(height / width) },
    wraps = values.edges == "wrap",
  }
end

return settings
