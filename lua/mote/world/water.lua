-- Water: one blended rectangle, which world/water.glsl shades from the depth of what is under it.

local check = require "mote.check"
local environment = require "mote.world.environment"
local settings = require "mote.world.settings"

---@class mote.WaterOptions
---@field size number|mote.VectorLike|nil Along x and z; 1000 by default.
---@field level number? Its height; 0 by default.
---@field shallow mote.ColorLike? Its colour at the shore. Alpha is how much of the bed it hides.
---@field deep mote.ColorLike? Its colour far above the bed.
---@field depth number? Each such depth leaves 1 / e of the shallow colour; 2 by default.
---@field shore number? The depth over which it fades in; 0.1 by default.
---@field foam number? The depth up to which there is foam; 0.3 by default.
---@field frames mote.Texture|false|nil An array of colours that multiply its own, in a loop.
---@field normal_frames mote.Texture|false|nil An array of normal maps; 25 of waves by default.
---@field fps number? Frames a second, each fading into the next; 6 by default.
---@field frame_size number? How far a frame reaches before it repeats; 12 by default.
---@field ripples number? Multiplies the slopes of the normal maps; 1 by default, and 0 is calm.
---@field fresnel number? How much of the sky it mirrors at a glancing angle; 1 by default.
---@field specular mote.ColorLike? Multiplies highlights; a dark grey by default.
---@field roughness number? Spreads highlights; 0.12 by default.

---A sheet of water.
---@class mote.Water
local Water = {}
local metatable = { __index = Water, __name = "water" }

local check_array = settings.texture(true)

local function check_normals(value, name)
  if check_array(value, name) and value:format() == "srgb8" then
    check.fail("%s hold data, so load them with linear = true or make them rgba8", name)
  end
  return value
end

local CHECKERS = {
  size = settings.pair(settings.length),
  level = settings.place,
  shallow = settings.color,
  deep = settings.color,
  depth = settings.length,
  shore = settings.amount,
  foam = settings.amount,
  frames = check_array,
  normal_frames = check_normals,
  fps = settings.amount,
  frame_size = settings.length,
  ripples = settings.amount,
  fresnel = settings.share,
  specular = settings.color,
  roughness = settings.share,
}

local DEFAULTS = check.options({
  size = 1000, level = 0, shallow = "#38c8b850", deep = "#083c60", depth = 2, shore = 0.1,
  foam = 0.3, frames = false, normal_frames = false, fps = 6, frame_size = 12, ripples = 1,
  fresnel = 1, specular = "#606060", roughness = 0.12,
}, CHECKERS)

local WAVE_TEXELS, WAVE_FRAMES = 96, 25

-- Before every other transparent draw: its centre says nothing of what is in front of it.
local FIRST = -1e30

local function make_waves()
  local texture = mote.texture {
    size = { WAVE_TEXELS, WAVE_TEXELS }, layers = WAVE_FRAMES, format = "rgba8", wrap = "repeat",
    mipmaps = true,
  }
  local kernel <close> = mote.kernel '#include "world/make_waves.glsl"'
  kernel:dispatch({ WAVE_TEXELS, WAVE_TEXELS, WAVE_FRAMES }, { waves = texture })
  return texture
end

local function configure(water, values)
  local owned = water.owned
  if values.ripples > 0 and not values.normal_frames then
    owned.waves = owned.waves or make_waves()
  end
  owned.material:set {
    specular = values.specular, roughness = values.roughness,
    surface = settings.source("world/water.glsl", values, { "frames", "ripples" }),
    uniforms = {
      shallow = mote.srgb_to_linear(values.shallow), deep = mote.srgb_to_linear(values.deep),
      color_depth = values.depth, shore_depth = values.shore, foam_depth = values.foam,
      color_frames = values.frames or nil, normal_frames = values.normal_frames or owned.waves,
      fps = values.fps, frame_size = values.frame_size, ripples = values.ripples,
      fresnel = values.fresnel,
    },
  }
  water.settings = values
  return water
end

---Changes the named settings, and keeps the others.
---@param options mote.WaterOptions
---@return mote.Water self
function Water:set(options)
  local old = settings.of(self, "water")
  return configure(self, check.options(check.table(options, "options"), CHECKERS, old))
end

---Reads a setting.
---@param name string
---@return any
function Water:get(name)
  return settings.get(settings.of(self, "water"), name)
end

---Draws it under the current transform and fill. It mirrors the sky of the frame's environment.
---@param g mote.Graphics
function Water:draw(g)
  local values = settings.of(self, "water")
  local uniforms = environment.air_uniforms(environment.moment(g))
  g:push()
  g:translate(0, values.level, 0)
  g:scale(values.size[1], 1, values.size[2])
  g:material(self.owned.material:set { uniforms = uniforms })
  g:draw(self.owned.sheet)
  g:pop()
end

---Frees it at once. Textures that it was given stay.
function Water:release()
  settings.release(self, "water")
end

metatable.__close = Water.release

---@param options mote.WaterOptions?
---@return mote.Water
local function new(options)
  local values = check.options(options, CHECKERS, DEFAULTS)
  -- Premultiplied, so that clear water still has its full highlight and reflection.
  local material =
    mote.material { blend = "premultiplied", cull = "none", rim = false, bias = FIRST }
  local owned = { material = material, sheet = mote.plane() }
  return configure(setmetatable({ owned = owned }, metatable), values)
end

return { new = new }
