-- Colours as vec4, in sRGB with straight alpha. shaders/mote/color.glsl is its twin.

local check = require "mote.check"

local vec4 = mote.vec4

---@alias mote.ColorLike mote.VectorLike|string `{r, g, b[, a]}` in 0..1, or `"#rrggbb[aa]"`

-- Glow can be this bright, but is seldom written in whole numbers. src/script/arguments.c agrees.
local function looks_like_bytes(color)
  local most = math.max(color[1], color[2], color[3])
  return most >= 16 and most <= 255 and color[1] % 1 + color[2] % 1 + color[3] % 1 == 0
end

local function read_channels(color)
  if type(color) == "table" and (#color == 3 or #color == 4) then
    check.vector(color, "a colour", #color)
    return vec4(color[1], color[2], color[3], color[4] or 1)
  end
  if type(color) ~= "string" or not color:find "^#%x+$" or (#color ~= 7 and #color ~= 9) then
    check.reject(color, "a colour", '{r, g, b[, a]} or "#rrggbb[aa]"')
  end
  local function channel(at) return (tonumber(color:sub(at, at + 1), 16) or 255) / 255 end
  return vec4(channel(2), channel(4), channel(6), channel(8))
end

local function parse(color)
  local channels = read_channels(color)
  if looks_like_bytes(channels) then check.warn "colours run from 0 to 1, not to 255" end
  return channels
end

local function decode(size)
  return size <= 0.04045 and size / 12.92 or ((size + 0.055) / 1.055) ^ 2.4
end

local function encode(size)
  return size <= 0.0031308 and size * 12.92 or 1.055 * size ^ (1 / 2.4) - 0.055
end

-- The curve is continued above 1 and mirrored below 0. Alpha is linear already.
local function convert(result, curve)
  for i = 1, 3 do result[i] = result[i] < 0 and -curve(-result[i]) or curve(result[i]) end
  return result
end

---Turns any form of colour, or its channels as separate numbers, into a new vec4.
---@param color mote.ColorLike|number
---@param ... number green, blue and perhaps alpha, after red
---@return mote.vec4
function mote.color(color, ...)
  return parse(select("#", ...) > 0 and { color, ... } or color)
end

---A colour from hue, saturation and value, each in 0..1. The hue wraps.
---@param hue number 0 is red, 1/3 green, 2/3 blue
---@param saturation number
---@param value number above 1 for glow
---@param alpha number? 1 by default
---@return mote.vec4
function mote.hsv(hue, saturation, value, alpha)
  check.finite(hue, "hue")
  check.finite(saturation, "saturation")
  check.finite(value, "value")
  local function channel(peak)
    local sixths_away = math.abs(6 * ((hue - peak + 0.5) % 1) - 3)
    return value * (1 - saturation * math.max(0, math.min(sixths_away - 1, 1)))
  end
  return vec4(channel(0), channel(1 / 3), channel(2 / 3), check.finite(alpha or 1, "alpha"))
end

---Decodes a colour to linear light, in which adding and scaling behave as light does.
---@param color mote.ColorLike
---@return mote.vec4
function mote.srgb_to_linear(color)
  return convert(parse(color), decode)
end

---Encodes linear light as a colour.
---@param linear mote.VectorLike
---@return mote.vec4
function mote.linear_to_srgb(linear)
  return convert(read_channels(linear), encode)
end

---Blends two colours in linear light, so that the middle is not muddy.
---@param from mote.ColorLike
---@param to mote.ColorLike
---@param amount number 0 gives `from`, 1 gives `to`
---@return mote.vec4
function mote.mix_colors(from, to, amount)
  return convert(convert(parse(from), decode):mix(convert(parse(to), decode), amount), encode)
end

---The colour at a place among colours spaced evenly from 0 to 1, blended in sRGB as CSS does.
---@param at number beyond 0..1, the first or the last colour holds
---@param colors mote.ColorLike[]
---@return mote.vec4
function mote.gradient(at, colors)
  check.finite(at, "the place in a gradient")
  if type(colors) ~= "table" or #colors == 0 then
    check.reject(colors, "a gradient", "a list of colours")
  end
  local stop, between = math.modf(1 + math.max(0, math.min(at, 1)) * (#colors - 1))
  return parse(colors[stop]):mix(parse(colors[math.min(stop + 1, #colors)]), between)
end
