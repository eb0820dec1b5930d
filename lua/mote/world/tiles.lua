-- Which textures each tile of a terrain shows, packed in a word as world/terrain.glsl reads it.

local check = require "mote.check"
local grid = require "mote.world.grid"

---A layer of the terrain's `textures`, or a table that adds to that.
---@alias mote.TileLike integer|mote.Tile

---@class mote.Tile
---@field layer integer? Of the terrain's `textures`; 1 by default.
---@field overlay integer|false|nil A layer that is blended over it by its own alpha.
---@field alpha number? Multiplies the overlay's; 1 by default.
---@field turns integer? Quarter turns of the overlay, counter-clockwise from above.

---@class world.Tiles
---@field columns integer
---@field rows integer
---@field words string[] For each row.
---@field changed boolean Since they were last uploaded.
local Tiles = {}
local metatable = { __index = Tiles }

local MOST_LAYERS, USUAL_TILES = 255, 64

local check_layer = check.whole(1, MOST_LAYERS)
local CHECKERS = {
  layer = check_layer,
  overlay = check.or_false(check_layer),
  alpha = check.range(0, 1),
  turns = check.whole(-3, 3),
}
local DEFAULTS = { layer = 1, overlay = false, alpha = 1, turns = 0 }

local function encode(tile)
  if type(tile) ~= "table" then return check_layer(tile, "a tile's layer") end
  tile = check.options(tile, CHECKERS, DEFAULTS)
  if not tile.overlay then return tile.layer end
  return tile.layer | tile.overlay << 8 | math.floor(255 * tile.alpha + 0.5) << 16
    | tile.turns % 4 << 24
end

local function check_fit(word, layers)
  local highest = math.max(word & 255, word >> 8 & 255)
  if layers and highest > layers then
    check.fail("a tile uses layer %d, but textures has only %d", highest, layers)
  end
  return word
end

---@param values mote.TerrainOptions
---@param survey fun(x: number, z: number): number, mote.vec3 gives the height and the normal
---@return world.Tiles
local function new(values, survey)
  local given, count = values.tiles, values.tile_count or { USUAL_TILES, USUAL_TILES }
  local columns, rows = count[1], count[2]
  local function tile_at(column, row)
    if not given then return 1 end
    if type(given) == "table" then return given[row][column] end
    local x, z = (column - 0.5) / columns - 0.5, (row - 0.5) / rows - 0.5
    x, z = x * values.size[1], z * values.size[2]
    return given(x, z, survey(x, z))
  end
  if type(given) == "table" then
    if values.tile_count then check.fail "tile_count is not for a list of tiles" end
    columns, rows = grid.measure(given, "tiles")
    if columns == 0 or math.max(columns, rows) > grid.MOST_CELLS then
      check.fail("tiles must have 1 to %d along each side, not %d by %d", grid.MOST_CELLS, columns,
        rows)
    end
  end
  local words = grid.pack("I4", columns, rows, function(...) return encode(tile_at(...)) end)
  return setmetatable({ columns = columns, rows = rows, words = words, changed = true }, metatable)
end

---Raises unless every tile's layers are among so many.
---@param layers integer
function Tiles:check_fit(layers)
  for _, row in ipairs(self.words) do
    for at = 1, #row, 4 do check_fit(("I4"):unpack(row, at), layers) end
  end
end

local function locate(tiles, column, row)
  return 4 * check.whole(1, tiles.columns)(column, "the column") - 3,
    check.whole(1, tiles.rows)(row, "the row")
end

---@param column integer
---@param row integer
---@return mote.Tile
function Tiles:get(column, row)
  local at, line = locate(self, column, row)
  local word = ("I4"):unpack(self.words[line], at)
  local overlay = word >> 8 & 255
  if overlay == 0 then return { layer = word } end
  return {
    layer = word & 255, overlay = overlay, alpha = (word >> 16 & 255) / 255, turns = word >> 24,
  }
end

---@param column integer
---@param row integer
---@param tile mote.TileLike
---@param layers integer? how many there are to choose from
function Tiles:set(column, row, tile, layers)
  local at, line = locate(self, column, row)
  local old = self.words[line]
  local word = ("I4"):pack(check_fit(encode(tile), layers))
  self.words[line] = old:sub(1, at - 1) .. word .. old:sub(at + 4)
  self.changed = self.changed or self.words[line] ~= old
end

return { new = new }
