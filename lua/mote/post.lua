-- The stock post effects. A call only notes what this frame wants: post/chain.lua runs it.

local chain = require "mote.post.chain"
local check = require "mote.check"

local function color(value)
  return { table.unpack(mote.color(value), 1, 3) }
end

local function vec2(value, name)
  local x, y = table.unpack(check.vector(value, name, 2))
  return mote.vec2(check.finite(x, name), check.finite(y, name))
end

local function lookup_table(value, name)
  local width, height, layers = check.object "texture"(value, name):size()
  if layers or height < 2 or width ~= height * height then
    check.fail("%s must be a flat row of squares, such as 256x16, not %dx%d", name, width, height)
  end
  if not value:format():find "^rgba" then
    check.fail("%s must be made with linear = true or an rgba format, not %s", name, value:format())
  end
  return value
end

-- Gives a reader of an effect's options, for which true is the defaults and false is off.
local function settings_reader(checkers, defaults)
  return function(options)
    if options == false then return false end
    return check.options(options ~= true and options or nil, checkers, defaults)
  end
end

---@class mote.BloomOptions
---@field strength number? The share of light above the threshold that glows; 0.6 by default.
---@field threshold number? What is brighter glows. It is sRGB, like a colour; 0.7 by default.
---@field radius number? The glow's reach, as a share of the picture's height; 0.15 by default.

local read_bloom = settings_reader(
  { strength = check.not_negative, threshold = check.not_negative, radius = check.range(0.001, 1) },
  { strength = 0.6, threshold = 0.7, radius = 0.15 }
)

---Makes bright things glow, in this frame.
---@param options mote.BloomOptions|boolean|nil false turns it off
function mote.Graphics:bloom(options)
  local bloom = read_bloom(options)
  chain.set(self, "bloom", bloom and bloom.strength > 0 and bloom)
end

local check_stops = check.range(-32, 32)

---Brightens or dims this frame, before tone mapping.
---@param stops number|false each doubles the light; 0 or false turns it off
function mote.Graphics:exposure(stops)
  chain.set(self, "exposure", stops ~= false and check_stops(stops, "stops") ~= 0 and stops)
end

local check_curve = check.choice { "aces", "neutral", "reinhard" }

---Eases this frame's brightest light toward white, where it would otherwise be cut off.
---@param curve "aces"|"neutral"|"reinhard"|boolean|nil "aces" by default; false turns it off
function mote.Graphics:tone_map(curve)
  if curve == nil or curve == true then curve = "aces" end
  chain.set(self, "tone_map", curve and check_curve(curve, "curve"))
end

---@class mote.GradeOptions
---@field tint mote.ColorLike? What white becomes.
---@field contrast number? A power, about middle grey; 1 by default.
---@field saturation number? 0 is grey; 1 by default.
---@field shadows mote.ColorLike? What black becomes.
---@field lut mote.Texture? A lookup table, as a row of squares, loaded with `linear = true`.

local read_grade = settings_reader({
  tint = color,
  contrast = check.positive,
  saturation = check.not_negative,
  shadows = color,
  lut = lookup_table,
}, { tint = { 1, 1, 1 }, contrast = 1, saturation = 1, shadows = { 0, 0, 0 } })

---Changes this frame's colours, after tone mapping.
---@param options mote.GradeOptions|false false turns it off
function mote.Graphics:grade(options)
  chain.set(self, "grade", read_grade(options))
end

---@class mote.VignetteOptions
---@field strength number? How much of the corners it hides, from 0 to 1; 0.7 by default.
---@field radius number? Where it begins, from the centre, 0, to the corners, 1; 0.35 by default.
---@field color mote.ColorLike? Black by default.

local read_vignette = settings_reader(
  { strength = check.range(0, 1), radius = check.range(0, 1), color = color },
  { strength = 0.7, radius = 0.35, color = { 0, 0, 0 } }
)

---Darkens this frame toward its corners.
---@param options mote.VignetteOptions|boolean|nil false turns it off
function mote.Graphics:vignette(options)
  local shade = read_vignette(options)
  chain.set(self, "vignette", shade and shade.strength > 0 and shade.radius < 1 and shade)
end

---Smooths this frame's jagged edges, from the picture alone.
---@param on boolean? false turns it off
function mote.Graphics:fxaa(on)
  chain.set(self, "fxaa", on == nil or check.boolean(on, "on"))
end

---@class mote.FeedbackOptions
---@field half_life number? The seconds in which a trail fades by half; 0.15 by default.
---@field blend "lighten"|"darken"|"average"|nil Light trails (the default), dark ones, or a smear.
---@field zoom number? The factor by which trails grow from the centre in a second; 1 by default.
---@field spin number? Radians a second, counter-clockwise about the centre.
---@field drift mote.VectorLike? Pixels a second, to the right and down.

local read_feedback = settings_reader({
  half_life = check.not_negative,
  blend = check.choice { "lighten", "darken", "average" },
  zoom = check.positive,
  spin = check.finite,
  drift = vec2,
}, { half_life = 0.15, blend = "lighten", zoom = 1, spin = 0, drift = mote.vec2() })

---Mixes earlier frames into this one, so that what moves leaves a trail.
---@param options mote.FeedbackOptions|boolean|nil false turns it off
function mote.Graphics:feedback(options)
  local feedback = read_feedback(options)
  chain.set(self, "feedback", feedback and feedback.half_life > 0 and feedback)
end
