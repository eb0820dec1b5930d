-- Where the characters of a floating number are, in a font's atlas or in the script's own. Each
-- function gives the fields of a material; shaders/scene/number_vertex.glsl has their meaning.

local check = require "mote.check"

local digits = {}

local CHARACTERS = "0123456789-+"
local CENTERED = { size = 1, align = "center", anchor = "middle" }

function digits.check_characters(value, name)
  local seen = {}
  for character in check.string(value, name):gmatch "[%d+-]" do
    if seen[character] then check.fail("%s has '%s' twice", name, character) end
    seen[character] = true
  end
  for digit = 0, 9 do
    if not seen[tostring(digit)] then check.fail("%s lacks the digit %d", name, digit) end
  end
  if not utf8.len(value) then check.fail("%s is not UTF-8", name) end
  return value
end

function digits.of_font(font, outline)
  local quads, regions, advance = {}, {}, 0
  for i = 1, #CHARACTERS do
    local layout = font:layout(CHARACTERS:sub(i, i), CENTERED)
    local quad = layout.quads[1]
    quads[i] = quad and { quad.x, quad.y, quad.width, quad.height } or { 0, 0, 0, 0 }
    regions[i] = quad and quad.region or { 0, 0, 0, 0 }
    if i <= 10 then advance = math.max(advance, layout.width) end
  end
  return {
    texture = false,
    surface = '#include "scene/number_ink.glsl"',
    uniforms = {
      quads = quads, regions = regions, advance = advance,
      atlas = font:atlas(), outline = outline or { 0, 0, 0, 0 },
    },
  }
end

-- `characters` names the cells of the atlas, which are in one row and equally wide.
function digits.of_atlas(atlas, characters)
  local cells, width, height = utf8.len(characters), atlas:size()
  local quads, regions, advance = {}, {}, width / cells / height
  for i = 1, #CHARACTERS do
    local byte = characters:find(CHARACTERS:sub(i, i), 1, true)
    local cell = byte and utf8.len(characters, 1, byte) or 0
    quads[i] = byte and { -advance / 2, -0.5, advance, 1 } or { 0, 0, 0, 0 }
    regions[i] = { (cell - 1) / cells, 0, cell / cells, 1 }
  end
  return {
    texture = atlas,
    surface = false,
    uniforms = { quads = quads, regions = regions, advance = advance },
  }
end

local rows = {}

-- A square for each character of the longest number. A vertex is x and y in its square, and which
-- one that is, from the right.
function digits.row(length)
  if rows[length] then return rows[length] end
  local position, indices = {}, {}
  for place = 0, length - 1 do
    for _, corner in ipairs { 1, 2, 4, 1, 4, 3 } do table.insert(indices, 4 * place + corner) end
    for corner = 0, 3 do table.insert(position, { corner & 1, corner >> 1, place }) end
  end
  rows[length] = mote.geometry { position = position, indices = indices }
  return rows[length]
end

return digits
