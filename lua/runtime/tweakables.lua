-- Values that a script asks for by name, and that the panel, `--set` and `mote.run` can change.

local Tweaks = require "runtime.tweaks"
local check = require "mote.check"
local current = require "runtime.current"

---@class mote.SliderOptions
---@field step number? Its values are this far apart. Whole steps from a whole number give integers.

local SLIDER_OPTIONS = { step = check.positive }

local function ask(kind, name, tweak)
  if not check.string(name, "the name"):find "^[^=]+$" then
    check.reject(name, "the name", "some text with no '=' in it")
  end
  tweak.kind, tweak.name = kind, name
  return current.sketch.tweaks:ask(tweak)
end

---A number with a slider in the window. Call it wherever the value is needed.
---@param name string
---@param default number
---@param least number? 0 by default
---@param most number? 1 by default
---@param options mote.SliderOptions?
---@return number
function mote.slider(name, default, least, most, options)
  least, most = check.finite(least or 0, "the least value"), check.finite(most or 1, "the most")
  if most <= least then
    check.fail("the most must be above the least, %g, not %g: the order is name, default, least, \z
      most", least, most)
  end
  check.finite(most + 0.0 - least, "the width of the range")
  check.range(least, most)(default, "the default")
  local step = options ~= nil and check.options(options, SLIDER_OPTIONS).step or nil
  return ask("slider", name, { default = default, least = least, most = most, step = step })
end

---True or false, with a switch in the window.
---@param name string
---@param default boolean? false by default
---@return boolean
function mote.toggle(name, default)
  return ask("toggle", name, { default = default ~= nil and check.boolean(default, "the default") })
end

---A colour, with a picker in the window.
---@param name string
---@param default mote.ColorLike
---@return mote.vec4
function mote.color_picker(name, default)
  return mote.color(ask("color_picker", name, { default = Tweaks.check_color(default) }))
end
