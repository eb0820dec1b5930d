-- Post effects that users write in GLSL.

local chain = require "mote.post.chain"
local check = require "mote.check"
local snapshot = require "mote.snapshot"

---A pass of your own over the whole picture.
---@class mote.Effect
local Effect = { __name = "post effect" }
Effect.__index = Effect

---@class mote.EffectOptions
---@field stage "scene"|"picture"|nil Before bloom, or after the vignette (the default).

local OPTIONS = { stage = check.choice { "scene", "picture" } }
local check_effect = check.object "post effect"

---A post effect, from GLSL with `vec4 effect(vec2 uv)`. It samples `scene`, and gives linear light
---multiplied by alpha.
---@param source string
---@param options mote.EffectOptions?
---@return mote.Effect
function mote.effect(source, options)
  options = check.options(options, OPTIONS, { stage = "picture" })
  source = '#include "post/effect.glsl"\n' .. check.string(source, "an effect's source")
  -- The twin is never run. Setting its uniforms finds a mistake while the user's line is known.
  local effect = { stage = options.stage, kernel = mote.kernel(source), twin = mote.kernel(source) }
  return setmetatable(effect, Effect)
end

local function kernel_of(effect)
  return check_effect(effect, "the effect").kernel or check.fail "this effect has been released"
end

---Keeps uniform values until they are set again.
---@param uniforms mote.Uniforms
---@return mote.Effect self
function Effect:set(uniforms)
  kernel_of(self):set(uniforms)
  return self
end

---Frees it, once any frame that uses it is done.
function Effect:release()
  check_effect(self, "the effect")
  self.kernel, self.twin = nil, nil
end

---Runs an effect of your own on this frame. Those of one stage run in the order of the calls.
---@param effect mote.Effect
---@param uniforms mote.Uniforms? for this call only
function mote.Graphics:effect(effect, uniforms)
  local kernel = kernel_of(effect)
  if uniforms ~= nil then effect.twin:set(uniforms) end
  chain.add(self, effect.stage, kernel, snapshot(uniforms or {}))
end
