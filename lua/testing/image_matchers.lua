-- Matchers for images. See expect.lua for how they are called.

local check = require "mote.check"
local compare = require "testing.compare"

---@class mote.Expectation
local Expectation = {}

local PIXEL_TOLERANCE = 0.01 -- two steps of 255, for rounding

local IMAGE_OPTIONS = { tolerance = check.not_negative, outliers = check.not_negative }
local IMAGE_DEFAULTS = { tolerance = 0.03, outliers = 0.005 }

local function check_image(value, name)
  if not pcall(function() value:pixel(0, 0) end) then check.reject(value, name, "an image") end
  return value
end

local function show_color(r, g, b, a)
  return ("{%.3f, %.3f, %.3f, %.3f}"):format(r, g, b, a)
end

-- Written so that a NaN channel is never near.
local function is_near(image, x, y, tolerance, r, g, b, a)
  local own_r, own_g, own_b, own_a = image:pixel(x, y)
  return math.abs(own_r - r) <= tolerance
    and math.abs(own_g - g) <= tolerance
    and math.abs(own_b - b) <= tolerance
    and math.abs(own_a - a) <= tolerance
end

-- The share of pixels that are not near `wanted(x, y)`, and the first of them.
local function share_unlike(image, tolerance, wanted)
  local width, height = image:size()
  local count, first = 0, nil
  for y = 0, height - 1 do
    for x = 0, width - 1 do
      if not is_near(image, x, y, tolerance, wanted(x, y)) then
        count, first = count + 1, first or { x, y }
      end
    end
  end
  return count / (width * height), first
end

local function explain_pixel(image, x, y, ...)
  local got = show_color(image:pixel(x, y))
  return ("at pixel %d, %d: expected %s, got %s"):format(x, y, show_color(...), got)
end

local function explain_difference(image, reference, options)
  local size, wanted_size = { image:size() }, { reference:size() }
  if compare.first_difference(size, wanted_size, 0) then
    local sizes = "expected an image of %s, got one of %s"
    return sizes:format(table.concat(wanted_size, "x"), table.concat(size, "x"))
  end
  local function wanted(x, y) return reference:pixel(x, y) end
  local share, first = share_unlike(image, options.tolerance, wanted)
  if share <= options.outliers then return nil end
  local x, y = table.unpack(first)
  local summary = "%.2f%% of pixels differ, and %.2f%% may; the first is %s"
  local detail = explain_pixel(image, x, y, wanted(x, y))
  return summary:format(100 * share, 100 * options.outliers, detail)
end

---The image has this colour at a pixel; 0, 0 is top left.
---@param x integer
---@param y integer
---@param color mote.ColorLike
---@param tolerance number? for each channel; 0.01 by default
function Expectation:to_have_pixel(x, y, color, tolerance)
  local image, wanted = check_image(self.value, "the value"), mote.color(color)
  tolerance = check.not_negative(tolerance or PIXEL_TOLERANCE, "tolerance")
  if is_near(image, x, y, tolerance, wanted:unpack()) then return nil end
  return explain_pixel(image, x, y, wanted:unpack())
end

---The share of the image that is not background is from `low` to `high`.
---@param low number 0..1
---@param high number 0..1
---@param background mote.ColorLike? the colour of the top left pixel by default
function Expectation:to_cover(low, high, background)
  check.number(low, "low")
  check.number(high, "high")
  local image = check_image(self.value, "the value")
  local r, g, b, a = mote.color(background or { image:pixel(0, 0) }):unpack()
  local share = share_unlike(image, PIXEL_TOLERANCE, function() return r, g, b, a end)
  if share >= low and share <= high then return nil end
  return ("expected from %g to %g of the image to be covered, got %.4g"):format(low, high, share)
end

---@class mote.ImageMatchOptions
---@field tolerance number? How far a channel may be off; 0.03 by default.
---@field outliers number? The share of pixels that may be further off; 0.005 by default.

---The image looks like another, or like the PNG at a path, which `mote test --update` writes.
---@param reference mote.Image|string
---@param options mote.ImageMatchOptions?
function Expectation:to_match_image(reference, options)
  local image = check_image(self.value, "the value")
  options = check.options(options, IMAGE_OPTIONS, IMAGE_DEFAULTS)
  if type(reference) ~= "string" then
    return explain_difference(image, check_image(reference, "the reference"), options)
  end
  local loaded, stored = pcall(mote.load_image, reference)
  if not loaded and (self.negated or not self.settings.update) then
    check.fail("no reference image can be read at %s; mote test --update writes it", reference)
  end
  local difference = loaded and explain_difference(image, stored, options)
  if loaded and not difference then return nil end
  if self.negated or not self.settings.update then return reference .. ": " .. difference end
  image:save(reference)
end

return Expectation
