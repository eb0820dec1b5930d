-- The effects that one `g` has asked for. They run as a single `g:post`, in a fixed order.

local Workspace = require "mote.post.workspace"
local bloom = require "mote.post.bloom"
local feedback = require "mote.post.feedback"
local pass = require "mote.post.pass"

local chain = {}

local by_graphics = setmetatable({}, { __mode = "k" })

-- The defines and uniforms of shaders/post/finish.glsl.
local function finishing(effects, workspace, source)
  local defines, uniforms = {}, {}
  if effects.bloom then
    table.insert(defines, "BLOOM")
    uniforms.glow, uniforms.glow_block = bloom(workspace, source, effects.bloom)
    uniforms.glow_strength = effects.bloom.strength
  end
  if effects.exposure then uniforms.gain = 2 ^ effects.exposure end
  if effects.tone_map then table.insert(defines, "TONE_CURVE tone_" .. effects.tone_map) end
  if effects.grade then
    table.insert(defines, "GRADE")
    if effects.grade.lut then table.insert(defines, "LUT") end
    for name, value in pairs(effects.grade) do uniforms[name] = value end
  end
  if effects.vignette then
    table.insert(defines, "VIGNETTE")
    for name, value in pairs(effects.vignette) do uniforms["vignette_" .. name] = value end
  end
  return defines, uniforms
end

local function run(effects, scene, target)
  local workspace, picture = Workspace.of(target), scene
  local function apply(kernel, uniforms)
    picture = pass.run(kernel, picture, workspace:spare(picture), uniforms)
  end
  local function apply_own(stage)
    for _, own in ipairs(effects.own) do
      if own.stage == stage then
        -- It samples as it likes, so it needs a copy that is filtered, clamped and free of NaN.
        if picture == scene then apply(pass.kernel "finish") end
        apply(own.kernel, own.uniforms)
      end
    end
  end

  if effects.feedback then
    picture = feedback(workspace, picture, effects.feedback, workspace.width / effects.width)
  end
  apply_own "scene"
  local defines, uniforms = finishing(effects, workspace, picture)
  if defines[1] or effects.exposure then apply(pass.kernel("finish", defines), uniforms) end
  apply_own "picture"
  if effects.fxaa then apply(pass.kernel "fxaa") end
  workspace:sweep()
  return picture
end

local function effects_of(g)
  if not by_graphics[g] then
    local effects = { own = {}, width = g:size() }
    g:post(function(scene, target) return run(effects, scene, target) end)
    by_graphics[g] = effects
  end
  return by_graphics[g]
end

---Turns a stock effect on or off.
---@param g mote.Graphics
---@param name string
---@param settings any false for off
function chain.set(g, name, settings)
  mote.Graphics.size(g) -- refuses what is not a `g`, or is one of an earlier frame
  if settings or by_graphics[g] then effects_of(g)[name] = settings end
end

---Adds a user's own pass.
---@param g mote.Graphics
---@param stage "scene"|"picture"
---@param kernel mote.Kernel
---@param uniforms table
function chain.add(g, stage, kernel, uniforms)
  uniforms.post_resolution = { mote.Graphics.size(g) }
  table.insert(effects_of(g).own, { stage = stage, kernel = kernel, uniforms = uniforms })
end

return chain
