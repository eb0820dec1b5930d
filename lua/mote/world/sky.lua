-- The sky: one box round the camera, infinitely far away, painted by world/sky.glsl.

local check = require "mote.check"
local environment = require "mote.world.environment"
local settings = require "mote.world.settings"

---@class mote.SkyOptions
---@field day mote.Texture|false|nil A panorama of longitude and latitude, with -z in its middle.
---@field night mote.Texture|false|nil The same, for the night.
---@field rotation number? Turns the panoramas about y.
---@field clouds number? How much of the painted sky they cover, from 0 to 1; 0.4 by default.
---@field wind mote.VectorLike? The clouds' drift along x and z, in their own height a second.
---@field stars number? Their brightness; 1 by default.
---@field sun_size number? The angle across the sun and the moon; 0.06 by default.

---What lies behind everything.
---@class mote.Sky
local Sky = {}
local metatable = { __index = Sky, __name = "sky" }

local CHECKERS = {
  day = settings.texture(false),
  night = settings.texture(false),
  rotation = settings.place,
  clouds = settings.share,
  wind = settings.vector(2, settings.place),
  stars = settings.amount,
  sun_size = check.range(0, 1),
}

local DEFAULTS = {
  day = false, night = false, rotation = 0, clouds = 0.4, wind = { 0.03, 0.01 }, stars = 1,
  sun_size = 0.06,
}

-- Large, so that directions are still exact once the camera's position has been added to it.
local BOX_SIDE = 1e4
local CLOUD_TEXELS = 512

local function make_clouds()
  local size = { CLOUD_TEXELS, CLOUD_TEXELS }
  local texture = mote.texture { size = size, format = "r16f", wrap = "repeat", mipmaps = true }
  local kernel <close> = mote.kernel '#include "world/make_clouds.glsl"'
  kernel:dispatch(size, { clouds = texture })
  return texture
end

local function configure(sky, values)
  local owned = sky.owned
  local has_clouds = values.clouds > 0 and not (values.day and values.night)
  if has_clouds then owned.clouds = owned.clouds or make_clouds() end
  owned.material:set {
    surface = settings.source("world/sky.glsl", values, { "day", "night", "clouds" }),
    uniforms = {
      day_texture = values.day or nil, night_texture = values.night or nil,
      rotation = values.rotation, cloud_texture = owned.clouds, cloud_cover = values.clouds,
      wind = values.wind, star_light = values.stars, disc_radius = values.sun_size / 2,
    },
  }
  sky.settings = values
  return sky
end

---Changes the named settings, and keeps the others.
---@param options mote.SkyOptions
---@return mote.Sky self
function Sky:set(options)
  local old = settings.of(self, "sky")
  return configure(self, check.options(check.table(options, "options"), CHECKERS, old))
end

---Reads a setting.
---@param name string
---@return any
function Sky:get(name)
  return settings.get(settings.of(self, "sky"), name)
end

---Draws it at the time of day of the frame's environment. It ignores the transform and the fill.
---@param g mote.Graphics
function Sky:draw(g)
  settings.of(self, "sky")
  local moment = environment.moment(g)
  local uniforms = environment.air_uniforms(moment)
  uniforms.moon, uniforms.heavens = moment.moon, { moment.turn:inverse():unpack() }
  uniforms.cloud_color = moment.colors.cloud
  g:push()
  g:material(self.owned.material:set { uniforms = uniforms })
  g:draw(self.owned.box)
  g:pop()
end

---Frees it at once. Textures that it was given stay.
function Sky:release()
  settings.release(self, "sky")
end

metatable.__close = Sky.release

---@param options mote.SkyOptions?
---@return mote.Sky
local function new(options)
  local values = check.options(options, CHECKERS, DEFAULTS)
  local material = mote.material {
    sky = true, unlit = true, blend = "opaque", cull = "none",
    vertex = '#include "world/sky_vertex.glsl"',
  }
  local owned = { material = material, box = mote.box(BOX_SIDE) }
  return configure(setmetatable({ owned = owned }, metatable), values)
end

return { new = new }
