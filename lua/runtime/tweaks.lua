-- The tweakable values of one version of a script. A reload makes the next version's from these and
-- leaves them as they are, so there is nothing to undo if it fails.

local check = require "mote.check"
local suggest = require "mote.suggest"

---@class runtime.Tweak
---@field name string
---@field kind "slider"|"toggle"|"color_picker"
---@field default any
---@field value any
---@field least number? A slider's.
---@field most number?
---@field step number?
---@field at_top_level boolean? The top level asked for it, so only a reload shows a change.

---@class runtime.Tweaks
---@field list runtime.Tweak[] In the order in which the script asked for them.
---@field loading boolean? The top level is running.
---@field wants_reload boolean? One that the top level asked for has been changed.
local Tweaks = {}
Tweaks.__index = Tweaks

local SWITCHES =
  { ["true"] = true, on = true, ["1"] = true, ["false"] = false, off = false, ["0"] = false }

-- Each takes a value or its text. It gives the value, or nil and what would have been right.
local read = {}

function read.slider(given, tweak)
  local value = tonumber(given)
  if value and value >= tweak.least and value <= tweak.most then return Tweaks.fit(tweak, value) end
  return nil, ("a number from %g to %g"):format(tweak.least, tweak.most)
end

function read.toggle(given)
  return SWITCHES[tostring(given):lower()], "true or false"
end

function read.color_picker(given)
  if type(given) == "string" and given:find "," then
    local channels = {}
    for word in given:gmatch "[^,]*" do table.insert(channels, tonumber(word) or word) end
    given = channels
  elseif type(given) == "string" then
    given = given:gsub("^#?", "#")
  end
  local good, color = pcall(Tweaks.check_color, given)
  return good and color or nil, "a colour: rrggbb[aa], or r,g,b[,a] from 0 to 1"
end

---A colour whose channels are all finite.
---@param given mote.ColorLike
---@return mote.vec4
function Tweaks.check_color(given)
  local color = mote.color(given)
  for i = 1, 4 do check.finite(color[i], "each channel of a colour") end
  return color
end

---The nearest value that a slider can have. Whole steps from a whole number give integers.
---@param slider runtime.Tweak
---@param value number
---@return number
function Tweaks.fit(slider, value)
  local least, most, step = slider.least, slider.most, slider.step
  value = math.max(least, math.min(value, most))
  if not step then return value end
  local steps = math.min(((value - least) / step + 0.5) // 1, ((most - least) / step + 1e-9) // 1)
  value = math.min(tonumber(("%.15g"):format(least + steps * step)) + 0.0, most) -- 0.3, not 3 * 0.1
  return least % 1 == 0 and step % 1 == 0 and math.tointeger(value) or value
end

---@param set table? values by name, or a list of "name=value"
---@return runtime.Tweaks
function Tweaks.new(set)
  local given = {}
  for _, key in ipairs(check.sorted_keys(set or {})) do
    local name, value = key, set[key]
    if type(key) == "number" then name, value = value:match "^(.-)=(.*)$" end
    given[name] = value
  end
  return setmetatable({ list = {}, named = {}, earlier = {}, given = given }, Tweaks)
end

---Those of the next version, which has asked for none yet.
---@return runtime.Tweaks
function Tweaks:successor()
  local successor = Tweaks.new(self.given)
  for name, tweak in pairs(self.earlier) do successor.earlier[name] = tweak end
  for name, tweak in pairs(self.named) do successor.earlier[name] = tweak end
  successor.names_checked = self.names_checked
  return successor
end

-- Editing a default in the script is as good as moving the control.
local function first_value(tweaks, tweak)
  local earlier, given = tweaks.earlier[tweak.name], tweaks.given[tweak.name]
  if earlier and earlier.kind == tweak.kind then
    local value = earlier.value
    if earlier.default ~= tweak.default then value = tweak.default end
    if tweak.kind == "slider" then return Tweaks.fit(tweak, value) end
    return value
  end
  if given == nil then given = tweak.default end
  local value, wanted = read[tweak.kind](given, tweak)
  if value ~= nil then return value end
  check.reject(given, ("the value set for '%s'"):format(tweak.name), wanted)
end

---The value of a tweakable. The first to ask for a name decides what it is like.
---@param asked runtime.Tweak with no value yet
---@return any
function Tweaks:ask(asked)
  local tweak = self.named[asked.name]
  if not tweak then
    tweak = asked
    tweak.value, tweak.at_top_level = first_value(self, tweak), self.loading
    self.named[tweak.name], self.list[#self.list + 1] = tweak, tweak
  elseif tweak.kind ~= asked.kind then
    check.fail("'%s' is already the name of a mote.%s", tweak.name, tweak.kind)
  end
  return tweak.value
end

---Changes one, as the panel does.
---@param tweak runtime.Tweak
---@param value any
function Tweaks:set(tweak, value)
  if tweak.kind == "slider" then value = Tweaks.fit(tweak, value) end
  self.wants_reload = self.wants_reload or (tweak.at_top_level and value ~= tweak.value)
  tweak.value = value
end

---After the first frame, refuses a value that was set for a name which nothing has asked for.
---@param script string its name
function Tweaks:check_names(script)
  if self.names_checked then return end
  for _, name in ipairs(check.sorted_keys(self.given)) do
    if not self.named[name] then
      local problem = suggest.message("tweakable", name, check.sorted_keys(self.named))
      error(("%s:1: cannot set an %s"):format(script, problem), 0)
    end
  end
  self.names_checked = true
end

return Tweaks
