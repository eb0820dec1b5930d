-- Rectangles, circles, lines and images, in the xy plane. The first three are one shape to the GPU,
-- so any run of them is one draw.

local check = require "mote.check"
local flat = require "mote.flat"

local abs, min = math.abs, math.min
local coordinate, length = flat.check_coordinate, flat.check_length

---@class mote.CircleOptions
---@field outline number? Draws only a border this wide, inside the edge.

---@class mote.RectOptions: mote.CircleOptions
---@field radius number? Rounds the corners.

---@class mote.LineOptions
---@field width number? 1 by default, or 0.05 in the world.
---@field cap "round"|"square"|"butt"|nil Round by default; only butt ends stop at the points.

---@class mote.ImageOptions
---@field region mote.VectorLike? The part to draw: u0, v0, u1, v1. Swap a pair to mirror it.

local CIRCLE = { outline = length }
local RECT = { outline = length, radius = length }
local LINE = { width = length, cap = check.choice { "round", "square", "butt" } }
local IMAGE = {
  region = function(region, name)
    check.vector(region, name, 4)
    for i = 1, 4 do coordinate(region[i], "each part of " .. name) end
    return region
  end,
}
local NONE, WHOLE = {}, { 0, 0, 1, 1 }

local check_texture = check.object "texture"

local function draw_box(g, x, y, angle, half_width, half_height, radius, outline)
  local half_narrowest = min(half_width, half_height)
  if half_narrowest == 0 then return end
  local thickness = outline and outline < half_narrowest and outline or 2 * half_narrowest
  g:push()
  g:material(flat.material("shape_vertex", "shape_surface"))
  g:translate(x, y)
  if angle ~= 0 then g:rotate(angle) end
  g:draw(flat.square(), half_width, half_height, min(radius, half_narrowest), thickness)
  g:pop()
end

---Draws a rectangle from x, y to x + width, y + height, in the fill colour.
---@param x number
---@param y number
---@param width number
---@param height number
---@param options mote.RectOptions?
function mote.Graphics:rect(x, y, width, height, options)
  flat.check_place(self, x, y)
  local dx, dy = coordinate(width, "the width") / 2, coordinate(height, "the height") / 2
  options = options == nil and NONE or check.options(options, RECT)
  draw_box(self, x + dx, y + dy, 0, abs(dx), abs(dy), options.radius or 0, options.outline)
end

---Draws a circle round x, y, in the fill colour.
---@param x number
---@param y number
---@param radius number
---@param options mote.CircleOptions?
function mote.Graphics:circle(x, y, radius, options)
  flat.check_place(self, x, y)
  length(radius, "the radius")
  options = options == nil and NONE or check.options(options, CIRCLE)
  draw_box(self, x, y, 0, radius, radius, radius, options.outline)
end

---Draws a straight line, in the fill colour.
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param options mote.LineOptions?
function mote.Graphics:line(x1, y1, x2, y2, options)
  flat.check_place(self, x1, y1)
  local dx, dy = coordinate(x2, "x2") - x1 + 0.0, coordinate(y2, "y2") - y1 + 0.0
  options = options == nil and NONE or check.options(options, LINE)
  local half_width = (options.width or self:is_screen() and 1 or 0.05) / 2
  local cap = options.cap or "round"
  local half_length = math.sqrt(dx * dx + dy * dy) / 2 + (cap == "butt" and 0 or half_width)
  draw_box(self, x1 + dx / 2, y1 + dy / 2, math.atan(dy, dx), half_length, half_width,
    cap == "round" and half_width or 0)
end

---Draws a texture, upright, from x, y to x + width, y + height. The fill colour multiplies it.
---@param texture mote.Texture
---@param x number
---@param y number
---@param width number|mote.ImageOptions|nil a unit for each texel by default; or the options
---@param height number|mote.ImageOptions|nil by default in proportion; or the options
---@param options mote.ImageOptions?
function mote.Graphics:image(texture, x, y, width, height, options)
  flat.check_place(self, x, y)
  if type(width) == "table" and height == nil then width, options = nil, width end
  if type(height) == "table" and options == nil then height, options = nil, height end
  local u0, v0, u1, v1 = table.unpack(check.options(options, IMAGE).region or WHOLE)
  local columns, rows, layers = check_texture(texture, "the image"):size()
  if layers then check.fail "the image must be a flat texture, with no layers or depth" end
  columns, rows = columns * abs(u1 - u0), rows * abs(v1 - v0)
  width = coordinate(width or columns, "the width")
  height = coordinate(height or columns > 0 and width * rows / columns or 0, "the height")
  if not self:is_screen() then v0, v1 = v1, v0 end

  local material = flat.material("image_vertex"):set { texture = texture }
  self:push()
  self:material(material)
  self:translate(x, y)
  self:scale(width, height)
  self:draw(flat.square(), u0, v0, u1, v1)
  self:pop()
  material:set { texture = false } -- or it would keep the texture from the collector
end
