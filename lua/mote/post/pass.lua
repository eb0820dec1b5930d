-- Runs the GLSL of shaders/post/ over whole textures.

local compute = require "mote.compute"

local pass = {}

---The kernel of shaders/post/NAME.glsl, made when it is first asked for.
---@param name string
---@param defines string[]?
---@return mote.Kernel
function pass.kernel(name, defines)
  return compute.kernel(("post/%s.glsl"):format(name), table.unpack(defines or {}))
end

---Fills `result` from `scene`.
---@param kernel mote.Kernel
---@param scene mote.Texture
---@param result mote.Texture
---@param uniforms table? which it adds to
---@return mote.Texture result
function pass.run(kernel, scene, result, uniforms)
  uniforms = uniforms or {}
  uniforms.scene, uniforms.post_result = scene, result
  kernel:dispatch({ result:size() }, uniforms)
  return result
end

return pass
