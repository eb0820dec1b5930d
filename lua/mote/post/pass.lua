-- Runs the GLSL of shaders/post/ over whole textures.

local pass = {}

local kernels = {} -- by source; they keep no uniforms, so all scripts can share them

---The kernel of shaders/post/NAME.glsl, made when it is first asked for.
---@param name string
---@param defines string[]?
---@return mote.Kernel
function pass.kernel(name, defines)
  local source = ('#include "post/%s.glsl"'):format(name)
  for _, define in ipairs(defines or {}) do source = ("#define %s\n%s"):format(define, source) end
  kernels[source] = kernels[source] or mote.kernel(source)
  return kernels[source]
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
