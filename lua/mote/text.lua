-- Text. Each glyph is an instance of one square, so a run of texts in one font is one draw.

local Atlas = require "mote.text.atlas"
local check = require "mote.check"
local flat = require "mote.flat"
local joined = require "mote.joined"
local lay_out = require "mote.text.layout"

---@class mote.TextStyle
---@field size number? Of an em: 16 by default, or 1 for `g:text` in the world.
---@field align "left"|"center"|"right"|nil The part of each line that is at x; left by default.
---@field anchor "top"|"middle"|"baseline"|"bottom"|nil The part that is at y; the top by default.
---@field wrap number? Breaks lines to fit this width: between words, if it can.
---@field line_height number? From line to line, in ems; 1.25 by default.

---@class mote.TextOptions: mote.TextStyle
---@field font mote.Font? `mote.font()` by default.
---@field color mote.ColorLike? In place of the fill.

---@class mote.GlyphQuad
---@field x number Its left edge, from the text's origin.
---@field y number Its top edge, with y running down.
---@field width number Of the quad, which has a margin of an eighth of an em round the glyph.
---@field height number Likewise.
---@field region integer[] Left, top, right and bottom, in texels of the atlas. It never moves.

---@class mote.TextLayout
---@field quads mote.GlyphQuad[] One for each character that is not blank.
---@field width number Of the longest line.
---@field height number Of all the lines.
---@field lines integer How many there are.
---@field baseline number The y of the first line's baseline.

local check_font = check.object "font"

local STYLE = {
  size = flat.check_size,
  align = check.choice { "left", "center", "right" },
  anchor = check.choice { "top", "middle", "baseline", "bottom" },
  wrap = check.not_negative,
  line_height = flat.check_size,
}
local OPTIONS =
  joined(STYLE, { font = check_font, color = function(color) return mote.color(color) end })

local ON_SCREEN = { size = 16, align = "left", anchor = "top", line_height = 1.25 }
local IN_WORLD = check.options({ size = 1 }, STYLE, ON_SCREEN)
local LEAST_SNAPPED_SIZE = 8 -- smaller text is surely scaled, so its units are not pixels

local function check_text(text)
  return type(text) == "number" and tostring(text) or check.string(text, "the text")
end

-- Most text is the same from frame to frame, so layouts are kept until the collector wants them.
local recent = setmetatable({}, { __mode = "k" })

local function recent_layout(font, text, style)
  font:metrics() -- which refuses a released font
  recent[font] = recent[font] or setmetatable({}, { __mode = "v" })
  local key = string.pack("dddzz", style.size, style.wrap or -1, style.line_height, style.align,
    style.anchor) .. text
  local layout = recent[font][key] or lay_out(font, text, style)
  recent[font][key] = layout
  return layout
end

---Where each glyph of a text goes, for drawing it in your own way with `font:atlas()`.
---@param text string|number
---@param style mote.TextStyle?
---@return mote.TextLayout
function mote.Font:layout(text, style)
  return lay_out(check_font(self, "self"), check_text(text), check.options(style, STYLE, ON_SCREEN))
end

---The distance fields of every glyph that has been laid out so far, for "mote/glyph.glsl" to read.
---New glyphs make a new texture, so ask after each layout. It is shared: do not change it.
---@return mote.Texture
function mote.Font:atlas()
  return Atlas.of(check_font(self, "self")):texture()
end

---The room that a text takes.
---@param text string|number
---@param options mote.TextOptions?
---@return number width
---@return number height
function mote.measure_text(text, options)
  local style = check.options(options, OPTIONS, ON_SCREEN)
  local layout = recent_layout(style.font or mote.font(), check_text(text), style)
  return layout.width, layout.height
end

local shown_atlas

local function material_for(font)
  local material, atlas = flat.material("glyph_vertex", "glyph_surface"), Atlas.of(font):texture()
  if atlas ~= shown_atlas then material:set { uniforms = { atlas = atlas } } end
  shown_atlas = atlas
  return material
end

---Draws UTF-8 text in the fill colour. In the world it lies in the xy plane, upright with y up.
---@param text string|number
---@param x number
---@param y number
---@param options mote.TextOptions?
---@return number width
---@return number height
function mote.Graphics:text(text, x, y, options)
  flat.check_place(self, x, y)
  local on_screen = self:is_screen()
  local style = check.options(options, OPTIONS, on_screen and ON_SCREEN or IN_WORLD)
  local font, size = style.font or mote.font(), style.size
  local layout = recent_layout(font, check_text(text), style)
  if on_screen and size >= LEAST_SNAPPED_SIZE then
    y = y + (layout.baseline + 0.5) // 1 - layout.baseline -- letters stand on a pixel's edge
  end

  local material, square = material_for(font), flat.square()
  self:push()
  self:material(material)
  if style.color then self:fill(style.color) end
  self:translate(x, y)
  self:scale(size, on_screen and size or -size, size)
  for _, quad in ipairs(layout.quads) do
    local left, top, right, bottom = table.unpack(quad.region)
    local columns, rows = left << 10 | right - left, top << 10 | bottom - top -- glyph_vertex.glsl
    self:draw(square, quad.x / size, quad.y / size, columns, rows)
  end
  self:pop()
  return layout.width, layout.height
end
