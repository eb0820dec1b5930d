-- The glyphs of one font that have been asked for, packed on shelves.
--
-- A glyph never moves, and a texture is never written twice: new glyphs make a new one. So a draw
-- that is already recorded, or a reload that is undone, cannot be left with the wrong texels.

local check = require "mote.check"

local Atlas = {}
Atlas.__index = Atlas

local WIDTH, MOST_HEIGHT = 2048, 16383 -- with a blank row, the texture that OpenGL promises

local atlases = setmetatable({}, { __mode = "k" })

-- `shelves` are full, as bytes. `rows` are those of the open one, which starts at `top`.
function Atlas.of(font)
  atlases[font] = atlases[font]
    or setmetatable({ font = font, glyphs = {}, shelves = {}, rows = {}, left = 0, top = 0 }, Atlas)
  return atlases[font]
end

local function padded(row, length)
  return row .. ("\0"):rep(length - #row)
end

local function open_shelf_bytes(atlas)
  local rows = {}
  for y, row in ipairs(atlas.rows) do rows[y] = padded(row, WIDTH) end
  return table.concat(rows)
end

local function pack(atlas, glyph)
  if atlas.left + glyph.width > WIDTH then
    table.insert(atlas.shelves, open_shelf_bytes(atlas))
    atlas.rows, atlas.left, atlas.top = {}, 0, atlas.top + #atlas.rows + 1
    table.insert(atlas.shelves, padded("", WIDTH))
  end
  local rows, left, top, width = atlas.rows, atlas.left, atlas.top, glyph.width
  if top + glyph.height > MOST_HEIGHT then
    check.fail "this font has no room for more glyphs; load it again for the rest"
  end
  for y = 1, glyph.height do
    rows[y] = padded(rows[y] or "", left) .. glyph.field:sub((y - 1) * width + 1, y * width)
  end
  atlas.left, atlas.uploaded = left + width + 1, nil
  return { left, top, left + width, top + glyph.height }
end

-- As `font:glyph` gives it, but with a `region` in place of the field, unless it is blank.
function Atlas:glyph(codepoint)
  local glyph = self.glyphs[codepoint]
  if glyph then return glyph end
  glyph = self.font:glyph(codepoint)
  glyph.region = glyph.width > 0 and pack(self, glyph) or nil
  self.glyphs[codepoint], glyph.field = glyph, nil
  return glyph
end

function Atlas:texture()
  if not (self.uploaded and pcall(self.uploaded.size, self.uploaded)) then -- or it is released
    local bytes = table.concat(self.shelves) .. open_shelf_bytes(self) .. padded("", WIDTH)
    local size = { WIDTH, #bytes // WIDTH }
    self.uploaded = mote.texture { size = size, format = "r8", pixels = bytes }
  end
  return self.uploaded
end

return Atlas
