-- Keeps the settings of a frame's light and air, and records them for a time of day. The core
-- shares them among all materials.

local check = require "mote.check"
local daytime = require "mote.world.daytime"
local settings = require "mote.world.settings"

---@class mote.SunOptions
---@field intensity number? Multiplies the palette's `light`; 1 by default.
---@field rim number? How strongly it lights the outlines of things; 0 by default.
---@field shadows boolean|mote.Shadows|nil None by default.
---@field heading number? Turns its path about y. At 0, the default, it rises at +x.
---@field tilt number? Leans its path from overhead towards +z; 0.5 by default.
---@field direction mote.VectorLike|false|nil Where its light travels at every hour; no path.

---@class mote.EnvironmentOptions
---@field time_of_day number? In hours, which wrap at 24. The sun is up from 6 to 18. 10 by default.
---@field day mote.Palette? The colours of noon.
---@field night mote.Palette? Those of midnight.
---@field dusk mote.Palette|false|nil Those of sunrise and sunset; false for none.
---@field sun mote.SunOptions? It serves as the moon too.
---@field fog mote.Fog|boolean|nil As for `g:fog`, but its colour is the palettes'. None by default.
---@field height_fog mote.HeightFog|boolean|nil As for `g:height_fog`, likewise.

---Light and air, through a day.
---@class mote.Environment
local Environment = {}
local metatable = { __index = Environment, __name = "environment" }

local or_false, place, share = check.or_false, settings.place, settings.share
local check_point = settings.vector(3, place)

local function check_direction(value, name)
  local direction = check_point(value, name)
  if mote.vec3(direction):length() == 0 then check.fail "the sun's direction must have a length" end
  return direction
end

local function check_shadows(value, name)
  if type(value) == "boolean" then return value end
  return check.options(check.table(value, name),
    { center = check_point, radius = settings.length, resolution = check.whole(1, 16384) })
end

local function misplaced_color()
  check.fail "an environment's fog takes its colour from the palettes: set day = { fog = ... }"
end

local PALETTE = {}
for _, name in ipairs(daytime.COLORS) do
  PALETTE[name] = name:find "fog" and or_false(settings.color) or settings.color
end

-- Each is a table of options of its own.
local GROUPS = {
  day = { checkers = PALETTE, defaults = daytime.PALETTES.day },
  night = { checkers = PALETTE, defaults = daytime.PALETTES.night },
  dusk = { checkers = PALETTE, defaults = daytime.PALETTES.dusk, is_optional = true },
  sun = {
    checkers = {
      intensity = settings.amount, rim = settings.amount, shadows = check_shadows,
      heading = place, tilt = check.range(-1.5, 1.5), direction = or_false(check_direction),
    },
    defaults = {
      intensity = 1, rim = 0, shadows = false, heading = 0, tilt = 0.5, direction = false,
    },
  },
  fog = {
    checkers = { near = place, far = place, least = share, most = share, color = misplaced_color },
    defaults = { near = 0, far = 100, least = 0, most = 1 },
    is_optional = true,
  },
  height_fog = {
    checkers = {
      height = place, density = settings.amount, falloff = settings.length, color = misplaced_color,
    },
    defaults = { height = 0, density = 0.1, falloff = 1 },
    is_optional = true,
  },
}

local function change(old, options)
  local function check_group(value, name)
    local group = GROUPS[name]
    if group.is_optional and value == false then return false end
    if group.is_optional and value == true then value = {} end
    return check.options(check.table(value, name), group.checkers,
      old[name] or check.options(group.defaults, group.checkers))
  end
  local checkers = { time_of_day = function(hours, name) return check.finite(hours, name) % 24 end }
  for name in pairs(GROUPS) do checkers[name] = check_group end

  local new = check.options(options, checkers, old)
  local fog = new.fog
  if fog and (fog.far <= fog.near or fog.most < fog.least) then
    check.fail("the fog must run from near (%g) to a greater far (%g), and from least (%g) up to \z
      most (%g)", fog.near, fog.far, fog.least, fog.most)
  end
  return new
end

local DEFAULTS = change({}, {
  time_of_day = 10, day = {}, night = {}, dusk = {}, sun = {}, fog = false, height_fog = false,
})

local function configure(environment, values)
  environment.settings, environment.moment = values, daytime.moment(values)
  return environment
end

local function moment_of(environment)
  settings.of(environment, "environment")
  return environment.moment
end

---Changes the named settings and keeps the others, within `sun`, the fogs and the palettes too.
---@param options mote.EnvironmentOptions
---@return mote.Environment self
function Environment:set(options)
  return configure(self, change(settings.of(self, "environment"), check.table(options, "options")))
end

---Reads a setting.
---@param name string
---@return any
function Environment:get(name)
  return settings.get(settings.of(self, "environment"), name)
end

---How much it is day: 0 at night, a half at sunrise and sunset, and 1 by day.
---@return number
function Environment:daylight()
  return moment_of(self).daylight
end

---The unit vector towards the sun, which points down at night.
---@return mote.vec3
function Environment:sun_direction()
  return mote.vec3(moment_of(self).sun)
end

---One colour of the palettes, as they blend at this time of day.
---@param name string a field of `mote.Palette`
---@return mote.vec4
function Environment:color(name)
  return mote.vec4(settings.get(moment_of(self).colors, name))
end

local environment = {}

-- The moment that each frame's `g` shows. A `g` lasts for one draw.
local moments = setmetatable({}, { __mode = "k" })
local usual_moment

---@param options mote.EnvironmentOptions?
---@return mote.Environment
function environment.new(options)
  return configure(setmetatable({}, metatable), change(DEFAULTS, options))
end

---@param g mote.Graphics
---@param applied mote.Environment
function environment.apply(g, applied)
  check.object "g"(g, "self (call methods with ':')")
  local values = check.object "environment"(applied, "the environment").settings
  if moments[g] then
    check.fail "g:environment comes once in a frame, before any sky or water is drawn"
  end
  local moment = applied.moment
  local colors = moment.colors
  moments[g] = moment
  g:background(colors.horizon)
  g:ambient(colors.ambient)
  g:character_ambient(colors.character_ambient)
  g:light(moment.light)
  for _, name in ipairs { "fog", "height_fog" } do
    local fog = settings.get(values, name)
    if fog then
      fog.color = colors[name]
      g[name](g, fog)
    end
  end
end

---The moment of a frame's environment, or of the default one.
---@param g mote.Graphics
---@return world.Moment
function environment.moment(g)
  usual_moment = usual_moment or daytime.moment(DEFAULTS)
  moments[check.object "g"(g, "g")] = moments[g] or usual_moment
  return moments[g]
end

---The uniforms of world/air.glsl.
---@param moment world.Moment
---@return mote.Uniforms
function environment.air_uniforms(moment)
  local function linear(color) return { table.unpack(mote.srgb_to_linear(color), 1, 3) } end
  local colors = moment.colors
  return {
    air_zenith = linear(colors.zenith),
    air_horizon = linear(colors.horizon),
    air_light = linear(colors.light),
    air_sun = moment.sun,
    air_daylight = moment.daylight,
  }
end

return environment
