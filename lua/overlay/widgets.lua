-- The rows of the panel of tweakables. Each kind of tweakable becomes one or more of them.

local widgets = {}

---@class overlay.Widget
---@field tweak runtime.Tweak
---@field label string
---@field value string? As it is shown.
---@field swatch mote.vec4?
---@field on boolean? For a switch.
---@field share number? How far along its track it is, if it has one.
---@field track_color (fun(share: number): mote.vec4)?
---@field choose fun(share: number): any The value for a press or a drag that far across it.

---@type string? The name of the colour whose sliders are out.
widgets.opened = nil

function widgets.slider(tweak, add)
  local span = tweak.most + 0.0 - tweak.least
  local decimals = math.max(0, 2 - math.floor(math.log(span, 10) - 0.3)) -- finer than a pixel
  add {
    label = tweak.name,
    value = (math.type(tweak.value) == "integer" and "%d" or "%.7g"):format(tweak.value),
    share = (tweak.value + 0.0 - tweak.least) / span,
    choose = function(share)
      local value = tweak.least + share * span
      if share == 0 or share == 1 or decimals > 20 then return value end
      return tonumber(("%." .. decimals .. "f"):format(value)) + 0.0
    end,
  }
end

function widgets.toggle(tweak, add)
  add { label = tweak.name, on = tweak.value, choose = function() return not tweak.value end }
end

local function to_hsv(color)
  local r, g, b, alpha = table.unpack(color)
  local value = math.max(r, g, b)
  local chroma = value - math.min(r, g, b)
  if chroma == 0 or value <= 0 then return { 0, 0, math.max(value, 0), alpha } end
  local sixths = value == r and (g - b) / chroma
    or value == g and (b - r) / chroma + 2
    or (r - g) / chroma + 4
  return { sixths / 6 % 1, chroma / value, value, alpha }
end

local function byte(channel)
  return math.floor(math.max(0, math.min(channel, 1)) * 255 + 0.5)
end

-- In a form that a script and `--set` both take.
local function color_text(color)
  local r, g, b, alpha = table.unpack(color)
  if math.max(r, g, b) > 1 then return ("%.2f,%.2f,%.2f"):format(r, g, b) end
  local text = ("#%02x%02x%02x"):format(byte(r), byte(g), byte(b))
  return alpha < 1 and ("%s%02x"):format(text, byte(alpha)) or text
end

local CHANNELS = { "hue", "saturation", "value", "alpha" }
local picked -- the last choice, since a grey has forgotten its hue

local function channel_row(tweak, hsv, channel)
  local most = channel == 3 and math.max(1, table.unpack(tweak.default, 1, 3)) or 1
  local function with(share)
    local changed = { table.unpack(hsv) }
    changed[channel] = share * most
    return changed
  end
  return {
    label = "  " .. CHANNELS[channel],
    value = ("%.2f"):format(hsv[channel]),
    share = hsv[channel] / most,
    track_color = function(share)
      local hue, saturation, value, alpha = table.unpack(with(share))
      if channel == 1 then saturation, value = 1, 1 end
      return mote.hsv(hue, saturation, value, channel == 4 and alpha or 1)
    end,
    choose = function(share)
      picked = with(share)
      return mote.hsv(table.unpack(picked))
    end,
  }
end

function widgets.color_picker(tweak, add)
  local color = tweak.value
  add {
    label = tweak.name,
    value = color_text(color),
    swatch = color,
    choose = function()
      widgets.opened = widgets.opened ~= tweak.name and tweak.name or nil
      return color
    end,
  }
  if widgets.opened ~= tweak.name then return end
  local hsv = picked and mote.hsv(table.unpack(picked)) == color and picked or to_hsv(color)
  for channel in ipairs(CHANNELS) do add(channel_row(tweak, hsv, channel)) end
end

return widgets
