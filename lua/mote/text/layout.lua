-- From a string to the places of its glyphs: decoding, kerning, wrapping and alignment.

local Atlas = require "mote.text.atlas"

local EM = 64 -- texels, as FONT_EM in src/asset/font.h
local TAB, NEWLINE, SPACE, DELETE, REPLACEMENT, BYTE_ORDER_MARK = 9, 10, 32, 127, 0xfffd, 0xfeff
local TAB_SPACES = 4
local SLACK = 1e-6 -- so that text fits the width that it was measured to have
local SHARES = { left = 0, center = 0.5, right = 1, top = 0, middle = 0.5, bottom = 1 }

local function decode(text)
  local codes, at = {}, 1
  while at <= #text do
    local is_valid = utf8.len(text, at, at)
    local code = is_valid and utf8.codepoint(text, at) or REPLACEMENT
    local is_control = code < SPACE or code == DELETE or code == BYTE_ORDER_MARK
    if not is_control or code == TAB or code == NEWLINE then codes[#codes + 1] = code end
    at = at + (is_valid and #utf8.char(code) or 1)
  end
  return codes
end

-- Puts the pen's place for each character in `pens`, from `first` until a newline or `limit`. Gives
-- the line's last character, its width, and the first character of the next.
local function fill_line(atlas, codes, pens, first, limit)
  local pen, previous, word_end, word_end_pen, next_word = 0, nil, nil, nil, nil
  for i = first, #codes do
    local code = codes[i]
    if code == NEWLINE then return i - 1, pen, i + 1 end
    local is_blank, start = code == SPACE or code == TAB, pen
    if code == TAB then
      local stop = math.max(TAB_SPACES * atlas:glyph(SPACE).advance, SLACK)
      pen = (pen // stop + 1) * stop
    else
      pens[i] = pen + (previous and atlas.font:kerning(previous, code) or 0)
      pen = pens[i] + atlas:glyph(code).advance
    end
    if is_blank then
      if previous and previous ~= SPACE and previous ~= TAB then
        word_end, word_end_pen = i - 1, start
      end
      next_word = i + 1
    elseif pen > limit and i > first then
      if word_end then return word_end, word_end_pen, next_word end
      return i - 1, start, i
    end
    previous = code
  end
  return #codes, pen, nil
end

local function add_quad(quads, glyph, x, baseline, size)
  if not glyph.region then return end
  quads[#quads + 1] = {
    x = (x + glyph.left) * size,
    y = (baseline + glyph.top) * size,
    width = glyph.width / EM * size,
    height = glyph.height / EM * size,
    region = glyph.region,
  }
end

-- `style` is a checked mote.TextStyle, with every default filled in.
return function(font, text, style)
  local atlas, size, pitch = Atlas.of(font), style.size, style.line_height
  local ascent, descent = font:metrics()
  local limit = (style.wrap or math.huge) / size + SLACK
  local codes, pens, quads = decode(text), {}, {}
  local first_baseline = (pitch + ascent - descent) / 2

  local first, lines, widest = 1, 0, 0
  while first do
    local last, width, following = fill_line(atlas, codes, pens, first, limit)
    local left, baseline = -SHARES[style.align] * width, first_baseline + lines * pitch
    for i = first, last do
      if pens[i] then add_quad(quads, atlas:glyph(codes[i]), left + pens[i], baseline, size) end
    end
    first, lines, widest = following, lines + 1, math.max(widest, width)
  end

  local height, baseline = lines * pitch * size, first_baseline * size
  local rise = style.anchor == "baseline" and baseline or SHARES[style.anchor] * height
  for _, quad in ipairs(quads) do quad.y = quad.y - rise end
  return {
    quads = quads,
    width = widest * size,
    height = height,
    lines = lines,
    baseline = baseline - rise,
  }
end
