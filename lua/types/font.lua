---@meta
-- Fonts. Lengths are in ems, which `size` multiplies, and y runs down.

---A typeface, for text of any size.
---@class mote.Font
mote.Font = {}

---A font from a TrueType or OpenType file.
---@param path string
---@return mote.Font
function mote.load_font(path) end

---A built-in font: DejaVu Sans, the default, or DejaVu Sans Mono.
---@param name "sans"|"mono"|nil
---@return mote.Font
function mote.font(name) end

---How far its letters reach from the baseline, in ems.
---@return number ascent
---@return number descent
function mote.Font:metrics() end

---@class mote.Glyph
---@field advance number How far the pen moves on, in ems.
---@field left number From the pen to the field's left edge, in ems.
---@field top number From the baseline down to the field's top edge, in ems.
---@field width integer Of the field, in texels: 64 to an em.
---@field height integer Likewise; both are 0 for a blank.
---@field field string A byte for each texel: 128 on the outline, and 16 more for each texel inside it.

---Makes the signed distance field of one character. `font:layout` does this for you, once.
---@param codepoint integer
---@return mote.Glyph
function mote.Font:glyph(codepoint) end

---What to add to the advance between two characters, in ems.
---@param left integer a code point
---@param right integer
---@return number
function mote.Font:kerning(left, right) end

---Frees it at once.
function mote.Font:release() end
