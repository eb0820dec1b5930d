-- Reads a value for each place of a grid, from a function or from a list of rows.

local check = require "mote.check"

local grid = {}

grid.MOST_CELLS = 1024 -- along a side

---The size of a list of rows, which must all be as long as the first.
---@param rows table
---@param name string
---@return integer columns
---@return integer rows
function grid.measure(rows, name)
  local columns = #check.table(rows[1], "the first row of " .. name)
  for row = 2, #rows do
    local length = #check.table(rows[row], ("row %d of %s"):format(row, name))
    if length ~= columns then
      check.fail("row %d of %s has %d values, but the first has %d", row, name, length, columns)
    end
  end
  return columns, #rows
end

---Packs `value_at(column, row)` for each place, counted from 1, row by row.
---@param format string of one value, for `string.pack`
---@param columns integer
---@param rows integer
---@param value_at fun(column: integer, row: integer): number
---@return string[] rows
function grid.pack(format, columns, rows, value_at)
  local packed, values, row_format = {}, {}, format:rep(columns)
  for row = 1, rows do
    for column = 1, columns do values[column] = value_at(column, row) end
    packed[row] = row_format:pack(table.unpack(values))
  end
  return packed
end

return grid
