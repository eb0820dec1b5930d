-- Matchers for images. See expect.lua for how they are called.

local check = require "mote.check"
local compare = require "testing.compare"
local references = require "testing.reference"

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

-- The share of pixels that are not near an image or a colour, and the place of the first.
local function share_unlike(image, wanted, tolerance)
  local width, height = image:size()
  local count, x, y = image:compare(wanted, tolerance)
  return count / (width * height), x, y
end

local function explain_pixel(image, x, y, ...)
  local got = show_color(image:pixel(x, y))
  return ("at pixel %d, %d: expected %s, got %s"):format(x, y, show_color(...), got)
end

-- Gives a picture of the difference too, if the sizes agree.
local function explain_difference(image, reference, options)
  local size, wanted_size = { image:size() }, { reference:size() }
  if compare.first_difference(size, wanted_size, 0) then
    local sizes = "expected an image of %s, got one of %s"
    return sizes:format(table.concat(wanted_size, "x"), table.concat(size, "x"))
  end
  local share, x, y = share_unlike(image, reference, options.tolerance)
  if share <= options.outliers then return nil end
  local summary = "%.2f%% of pixels differ, and %.2f%% may; the first is %s"
  local detail = explain_pixel(image, x, y, reference:pixel(x, y))
  return summary:format(100 * share, 100 * options.outliers, detail),
    image:difference(reference, options.tolerance)
end

---The image has this colour at a pixel; 0, 0 is top left.
---@param x integer
---@param y integer
---@param color mote.ColorLike
---@param tolerance number? for each channel; 0.01 by default
function Expectation:to_have_pixel(x, y, color, tolerance)
  local image, wanted = check_image(self.value, "the value"), mote.color(color)
  tolerance = check.not_negative(tolerance or PIXEL_TOLERANCE, "tolerance")
  if not compare.first_difference({ image:pixel(x, y) }, wanted, tolerance) then return nil end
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
  local share = share_unlike(image, background or { image:pixel(0, 0) }, PIXEL_TOLERANCE)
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
  local path, failure, marked = type(reference) == "string" and reference or nil, nil, nil
  if path then reference, failure = references.load(path) end
  if failure and self.negated then check.fail("%s", failure) end
  if not failure then
    failure, marked = explain_difference(image, check_image(reference, "the reference"), options)
  end
  if self.negated then return failure end

  local stem = references.stem(path)
  if failure and path and self.settings.update then
    references.update(path, image)
  elseif failure then
    return failure .. references.leave_evidence(stem, image, marked)
  end
  references.clear_evidence(stem)
end

return Expectation
