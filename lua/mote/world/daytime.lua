-- From a time of day to where the sun is, and the colours of that moment.

local daytime = {}

---The colours of one time of day. In `set`, those that are not named stay.
---@class mote.Palette
---@field light mote.ColorLike? Of the sun, or at night of the moon.
---@field ambient mote.ColorLike? For scenery.
---@field character_ambient mote.ColorLike? For materials with `character = true`.
---@field zenith mote.ColorLike? The sky overhead.
---@field horizon mote.ColorLike? The sky at eye level.
---@field cloud mote.ColorLike? Of the sky's clouds.
---@field fog mote.ColorLike|false|nil That of `horizon` by default.
---@field height_fog mote.ColorLike|false|nil That of `fog` by default.

daytime.PALETTES = {
  day = {
    light = "#fff3dc", ambient = "#6c7f9c", character_ambient = "#8c96a8",
    zenith = "#2f6fd0", horizon = "#bcd8f0", cloud = "#ffffff",
  },
  dusk = {
    light = "#ffab60", ambient = "#635c82", character_ambient = "#86748c",
    zenith = "#2c3c7c", horizon = "#ec9478", cloud = "#ffa088",
  },
  night = {
    light = "#6078b0", ambient = "#242e50", character_ambient = "#48547c",
    zenith = "#040818", horizon = "#182848", cloud = "#283454",
  },
}

daytime.COLORS = {
  "light", "ambient", "character_ambient", "zenith", "horizon", "cloud", "fog", "height_fog",
}

-- These are sines of the sun's height on a path that passes overhead: 0.26 is an hour.
local TWILIGHT, GOLDEN, RISEN = 0.25, 0.5, 0.1

local function smoothstep(from, to, at)
  local along = math.max(0, math.min((at - from) / (to - from), 1))
  return along * along * (3 - 2 * along)
end

local function color_of(palette, name)
  return palette[name] or name == "height_fog" and palette.fog or palette.horizon
end

local function blend_colors(values, daylight, dusk)
  local colors = {}
  for _, name in ipairs(daytime.COLORS) do
    local night, day = color_of(values.night, name), color_of(values.day, name)
    local color = mote.mix_colors(night, day, daylight)
    if values.dusk then color = mote.mix_colors(color, color_of(values.dusk, name), dusk) end
    colors[name] = color
  end
  return colors
end

---@class world.Moment
---@field colors mote.Palette
---@field daylight number
---@field turn mote.quat Of the heavens, from where they are at noon.
---@field sun mote.vec3 Towards it.
---@field moon mote.vec3
---@field light mote.Light

---@param values mote.EnvironmentOptions with every field
---@return world.Moment
function daytime.moment(values)
  local sun, angle = values.sun, (values.time_of_day - 12) * math.pi / 12
  local height = math.cos(angle)
  local daylight = smoothstep(-TWILIGHT, TWILIGHT, height)
  local dusk = smoothstep(-TWILIGHT, 0, height) * smoothstep(GOLDEN, RISEN, height)
  local turn = mote.quat_axis_angle({ 0, 1, 0 }, sun.heading)
    * mote.quat_axis_angle({ 1, 0, 0 }, sun.tilt) * mote.quat_axis_angle({ 0, 0, 1 }, angle)

  local moment = { colors = blend_colors(values, daylight, dusk), daylight = daylight, turn = turn }
  local light = {
    color = moment.colors.light, intensity = sun.intensity, rim = sun.rim, shadows = sun.shadows,
  }
  if sun.direction then
    moment.sun = -mote.vec3(sun.direction):normalize()
    moment.moon = moment.sun
  else
    moment.sun = turn:rotate { 0, 1, 0 }
    moment.moon = -moment.sun
    -- The one light passes from sun to moon while it is out, so that shadows never jump.
    light.intensity = light.intensity * smoothstep(0, RISEN, math.abs(height))
    if height < 0 then light.color = values.night.light end
  end
  light.direction = -(height < 0 and moment.moon or moment.sun)
  moment.light = light
  return moment
end

return daytime
