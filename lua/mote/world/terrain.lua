-- A terrain: one geometry and one material, which looks up each pixel's tile in a small texture.

local Heightfield = require "mote.world.heightfield"
local Tiles = require "mote.world.tiles"
local check = require "mote.check"
local grid = require "mote.world.grid"
local joined = require "mote.joined"
local settings = require "mote.world.settings"

---What `terrain:set` may change.
---@class mote.TerrainLook
---@field textures mote.Texture|false|nil An array, whose layers the tiles pick from.
---@field span number? How many tiles a texture covers before it repeats; 1 by default.
---@field blend number? The share of a tile's width over which it fades into the next; 0 by default.
---@field detail mote.Texture|false|nil Multiplies everything; middle grey changes nothing.
---@field detail_size number? How far it reaches before it repeats; 1 by default.
---@field detail_strength number? From 0 to 1, the default.

---@alias mote.HeightFunction fun(x: number, z: number): number
---@alias mote.Heights mote.HeightFunction|number[][]|mote.Image|mote.Texture
---@alias mote.TileFunction fun(x: number, z: number, y: number, normal: mote.vec3): mote.TileLike

---@class mote.TerrainOptions: mote.TerrainLook
---@field heights mote.Heights Rows run along x, from -z to +z. A picture gives its red.
---@field height_scale number? Multiplies them; 1 by default.
---@field size number|mote.VectorLike|nil Along x and z; 100 by default.
---@field resolution integer|integer[]|nil Cells along x and z, for a function; 128 by default.
---@field tiles mote.TileFunction|mote.TileLike[][]|nil Layer 1 everywhere by default.
---@field tile_count integer|integer[]|nil Along x and z, unless `tiles` is a list; 64 by default.

---Land.
---@class mote.Terrain
local Terrain = {}
local metatable = { __index = Terrain, __name = "terrain" }

local LOOK = {
  textures = settings.texture(true),
  span = settings.length,
  blend = settings.share,
  detail = settings.texture(false),
  detail_size = settings.length,
  detail_strength = settings.share,
}

local USUAL_LOOK = {
  textures = false, span = 1, blend = 0, detail = false, detail_size = 1, detail_strength = 1,
}

local check_counts = settings.pair(check.whole(1, grid.MOST_CELLS))

local SHAPE = {
  heights = function(value) return value end, -- the heightfield knows what it can read
  height_scale = settings.place,
  size = settings.pair(settings.length),
  resolution = check_counts,
  tiles = function(value, name)
    if type(value) == "function" or type(value) == "table" then return value end
    check.reject(value, name, "a function or a list of rows")
  end,
  tile_count = check_counts,
}

local ALL, LATER = {}, {}
for name, checker in pairs(LOOK) do ALL[name], LATER[name] = checker, checker end
for name, checker in pairs(SHAPE) do
  ALL[name] = checker
  LATER[name] = function() check.fail("%s is fixed when a terrain is made", name) end
end

local function count_layers(textures)
  return textures and select(3, textures:size()) or nil
end

-- What makes a stored half into 1.
local function detail_gain(detail)
  return detail and detail:format() == "srgb8" and 1 / mote.srgb_to_linear { 0.5, 0, 0 }.x or 2
end

local function configure(terrain, values)
  local is_new = not terrain.settings or terrain.settings.textures ~= values.textures
  if is_new and values.textures then terrain.tiles:check_fit(count_layers(values.textures)) end
  local size = values.size
  terrain.owned.material:set {
    surface = settings.source("world/terrain.glsl", values, { "textures", "detail" }),
    uniforms = {
      tiles = terrain.owned.tiles, tile_textures = values.textures or nil, span = values.span,
      blend = values.blend, detail = values.detail or nil, detail_strength = values.detail_strength,
      detail_repeats = { size[1] / values.detail_size, size[2] / values.detail_size },
      detail_gain = detail_gain(values.detail),
    },
  }
  terrain.settings = values
  return terrain
end

local function survey(field, x, z)
  local height, x_slope, z_slope = field:plane(x, z)
  local unit = 1 / math.sqrt(x_slope * x_slope + 1 + z_slope * z_slope)
  return height, mote.vec3(-x_slope * unit, unit, -z_slope * unit)
end

local function use(terrain)
  settings.of(terrain, "terrain")
  return terrain
end

---Changes the named settings, and keeps the others.
---@param options mote.TerrainLook
---@return mote.Terrain self
function Terrain:set(options)
  local old = settings.of(self, "terrain")
  return configure(self, check.options(check.table(options, "options"), LATER, old))
end

---Reads a setting, other than `heights` and `tiles`.
---@param name string
---@return any
function Terrain:get(name)
  return settings.get(settings.of(self, "terrain"), name)
end

---The height of its triangles at a place. Beyond the edge, that of the edge.
---@param x number
---@param z number
---@return number
function Terrain:height(x, z)
  return (use(self).field:plane(check.finite(x, "x"), check.finite(z, "z")))
end

---The unit normal of the triangle at a place.
---@param x number
---@param z number
---@return mote.vec3
function Terrain:normal(x, z)
  return (select(2, survey(use(self).field, check.finite(x, "x"), check.finite(z, "z"))))
end

---One tile.
---@param column integer from 1, at -x
---@param row integer from 1, at -z
---@return mote.Tile
function Terrain:tile(column, row)
  return use(self).tiles:get(column, row)
end

---Replaces one tile.
---@param column integer from 1, at -x
---@param row integer from 1, at -z
---@param tile mote.TileLike
function Terrain:set_tile(column, row, tile)
  use(self).tiles:set(column, row, tile, count_layers(self.settings.textures))
end

---The values for a kernel or a material that includes "mote/terrain.glsl".
---@param others mote.Uniforms? more values, to pass along with them
---@return mote.Uniforms
function Terrain:uniforms(others)
  local owned = use(self).owned
  local uniforms = { terrain_heights = owned.heights, terrain_size = mote.vec2(self.settings.size) }
  return joined(uniforms, check.table(others or {}, "others"))
end

---Its material, to `set` a lightmap or a roughness on. Its `uv` runs once across the whole.
---@return mote.Material
function Terrain:material()
  return use(self).owned.material
end

---Its mesh, to scatter particles over.
---@return mote.Geometry
function Terrain:geometry()
  return use(self).owned.geometry
end

---Draws it under the current transform and fill, in one draw.
---@param g mote.Graphics
function Terrain:draw(g)
  local owned, tiles = use(self).owned, self.tiles
  check.object "g"(g, "g")
  if tiles.changed then owned.tiles:write(table.concat(tiles.words)) end
  tiles.changed = false
  g:push()
  g:material(owned.material)
  g:draw(owned.geometry)
  g:pop()
end

---Frees it at once. Textures that it was given stay.
function Terrain:release()
  settings.release(self, "terrain")
end

metatable.__close = Terrain.release

---@param options mote.TerrainOptions
---@return mote.Terrain
local function new(options)
  local values = check.options(check.table(options, "options"), ALL, USUAL_LOOK)
  values.size, values.height_scale = values.size or { 100, 100 }, values.height_scale or 1
  local field = Heightfield.new(values)
  local tiles = Tiles.new(values, function(x, z) return survey(field, x, z) end)
  values.resolution = { field.columns, field.rows }
  values.tile_count = { tiles.columns, tiles.rows }
  values.heights, values.tiles = nil, nil
  local owned = {
    geometry = field:geometry(),
    heights = field:texture(),
    tiles = mote.texture { size = values.tile_count, format = "r32ui" },
    material = mote.material { roughness = 1, rim = false },
  }
  return configure(setmetatable({ field = field, tiles = tiles, owned = owned }, metatable), values)
end

return { new = new }
