-- The shape of a terrain: heights at the corners of cells, each of which is two triangles.
-- shaders/mote/terrain.glsl is its twin.

local check = require "mote.check"
local grid = require "mote.world.grid"

---@class world.Heightfield
---@field columns integer Cells along x.
---@field rows integer Cells along z.
---@field width number
---@field depth number
---@field heights string[] For each row of corners, packed floats.
local Heightfield = {}
local metatable = { __index = Heightfield }

local USUAL_CELLS, MOST_CORNERS, HIGHEST = 128, grid.MOST_CELLS + 1, 1e9

-- Gives a reader of one corner, and the corners along each side if the heights fix those.
local function open(field, heights)
  local kind = check.name_of(heights) or type(heights)
  if kind == "function" then
    return function(column, row) return heights(field:corner_place(column, row)) end
  elseif kind == "table" then
    return function(column, row) return heights[row][column] end, grid.measure(heights, "heights")
  elseif kind ~= "image" and kind ~= "texture" then
    check.reject(heights, "heights", "a function, a list of rows, an image or a texture")
  end
  local image = kind == "texture" and heights:read() or heights
  return function(column, row) return (image:pixel(column - 1, row - 1)) end, image:size()
end

---@param values mote.TerrainOptions
---@return world.Heightfield
local function new(values)
  local field = setmetatable({ width = values.size[1], depth = values.size[2] }, metatable)
  local read, across, down = open(field, values.heights)
  if across and values.resolution then
    check.fail "resolution is for heights from a function; other heights have their own"
  elseif across and (math.min(across, down) < 2 or math.max(across, down) > MOST_CORNERS) then
    check.fail("heights must have 2 to %d values along each side, not %d by %d", MOST_CORNERS,
      across, down)
  end
  local cells = across and { across - 1, down - 1 } or values.resolution or {}
  field.columns, field.rows = cells[1] or USUAL_CELLS, cells[2] or USUAL_CELLS

  field.heights = grid.pack("f", field.columns + 1, field.rows + 1, function(column, row)
    local height = read(column, row)
    if type(height) == "number" and math.abs(height * values.height_scale) <= HIGHEST then
      return height * values.height_scale
    end
    check.reject(height, ("the height at x = %g, z = %g"):format(field:corner_place(column, row)),
      "a number that scales to within 1e9")
  end)
  return field
end

---@param column integer from 1
---@param row integer
---@return number x
---@return number z
function Heightfield:corner_place(column, row)
  return ((column - 1) / self.columns - 0.5) * self.width,
    ((row - 1) / self.rows - 0.5) * self.depth
end

---@param column integer from 1
---@param row integer
---@return number
function Heightfield:corner(column, row)
  return (("f"):unpack(self.heights[row], 4 * column - 3))
end

-- The cell that holds a coordinate, and how far across it that is.
local function locate(coordinate, length, cells)
  local along = math.max(0, math.min(coordinate / length + 0.5, 1)) * cells
  local before = math.min(math.floor(along), cells - 1)
  return before + 1, along - before
end

---The plane of the triangle over a place. Beyond the edge, that of the nearest.
---@param x number
---@param z number
---@return number height
---@return number x_slope
---@return number z_slope
function Heightfield:plane(x, z)
  local column, across = locate(x, self.width, self.columns)
  local row, down = locate(z, self.depth, self.rows)
  local first, last = self:corner(column, row), self:corner(column + 1, row + 1)
  local x_rise
  if across >= down then
    x_rise = self:corner(column + 1, row) - first
  else
    x_rise = last - self:corner(column, row + 1)
  end
  local z_rise = last - first - x_rise
  return first + across * x_rise + down * z_rise,
    x_rise * self.columns / self.width, z_rise * self.rows / self.depth
end

---@return mote.Geometry
function Heightfield:geometry()
  local columns, rows = self.columns, self.rows
  local positions, uvs, indices = {}, {}, {}
  for row = 1, rows + 1 do
    local position, uv, corners = {}, {}, {}
    for column = 1, columns + 1 do
      local x, z = self:corner_place(column, row)
      position[column] = ("fff"):pack(x, self:corner(column, row), z)
      uv[column] = ("ff"):pack((column - 1) / columns, (row - 1) / rows)
      if column <= columns and row <= rows then
        local first = (row - 1) * (columns + 1) + column
        local last = first + columns + 2
        corners[column] = ("I4I4I4I4I4I4"):pack(first, last - 1, last, first, last, first + 1)
      end
    end
    positions[row], uvs[row] = table.concat(position), table.concat(uv)
    indices[row] = table.concat(corners)
  end
  return mote.geometry {
    position = table.concat(positions), uv = table.concat(uvs), indices = table.concat(indices),
  }
end

---@return mote.Texture
function Heightfield:texture()
  return mote.texture {
    size = { self.columns + 1, self.rows + 1 }, format = "r32f",
    pixels = table.concat(self.heights),
  }
end

return { new = new }
