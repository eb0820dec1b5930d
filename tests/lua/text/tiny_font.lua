-- A TrueType font made of rectangles, so that tests know every measure. An em is 1000 units; the
-- ascent is 800 and the descent 200.
--
--   space  advances 250
--   A      advances 1000: a square from 125, 0 to 625, 500
--   B      advances 500: a bar from 0, -125 to 250, 750. After A it is kerned by -250
--   C      advances 1000: two squares that overlap, and make one bar from 0, 0 to 875, 500
--   D      reaches 30 ems
--   any other advances 750: a bar from 0, 0 to 500, 125

local pack = string.pack

local GLYPHS = {
  { advance = 750, { 0, 0, 500, 125 } },
  { advance = 250 },
  { advance = 1000, { 125, 0, 625, 500 } },
  { advance = 500, { 0, -125, 250, 750 } },
  { advance = 1000, { 0, 0, 500, 500 }, { 375, 0, 875, 500 } },
  { advance = 1000, { 0, 0, 30000, 500 } },
}

local function words(...)
  local parts = {}
  for i, value in ipairs { ... } do parts[i] = pack(">I2", value & 0xffff) end
  return table.concat(parts)
end

local function outline(boxes)
  if #boxes == 0 then return "" end
  local ends, xs, ys, x, y = "", "", "", 0, 0
  for i, box in ipairs(boxes) do
    local left, bottom, right, top = table.unpack(box)
    ends = ends .. words(4 * i - 1)
    xs, ys = xs .. words(left - x, 0, right - left, 0), ys .. words(bottom - y, top - bottom, 0)
    ys, x, y = ys .. words(bottom - top), right, bottom
  end
  local bounds = words(boxes[1][1], boxes[1][2], boxes[#boxes][3], boxes[#boxes][4])
  return words(#boxes) .. bounds .. ends .. words(0) .. ("\1"):rep(4 * #boxes) .. xs .. ys
end

local glyf, loca, hmtx = "", words(0), ""
for _, glyph in ipairs(GLYPHS) do
  glyf = glyf .. outline(glyph)
  loca = loca .. words(#glyf // 2)
  hmtx = hmtx .. words(glyph.advance, glyph[1] and glyph[1][1] or 0)
end

local CHARACTER_RUNS = pack(">" .. ("I4"):rep(9), 40, 0, 2, 32, 32, 1, 65, 68, 2)
local TABLES = {
  { "cmap", words(0, 1, 3, 10, 0, 12, 12, 0) .. CHARACTER_RUNS },
  { "glyf", glyf },
  { "head", words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000) .. ("\0"):rep(34) },
  { "hhea", words(1, 0, 800, -200) .. ("\0"):rep(26) .. words(#GLYPHS) },
  { "hmtx", hmtx },
  { "kern", words(0, 1, 0, 20, 1, 1, 6, 0, 0, 2, 3, -250) },
  { "loca", loca },
  { "maxp", words(1, 0, #GLYPHS, 8, 2) .. ("\0"):rep(22) },
}

local directory, data = words(1, 0, #TABLES, 128, 3, 0), ""
for _, entry in ipairs(TABLES) do
  local tag, bytes = table.unpack(entry)
  directory = directory .. tag .. pack(">I4I4I4", 0, 12 + 16 * #TABLES + #data, #bytes)
  data = data .. bytes .. ("\0"):rep(-#bytes % 4)
end

return directory .. data
