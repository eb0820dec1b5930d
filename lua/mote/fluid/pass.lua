-- Runs the kernels of shaders/fluid/. They hold no values, so all fluids share them.

local pass = {}

local kernels = {}

---The kernel of shaders/fluid/NAME.glsl, compiled when it is first asked for.
---@param name string
---@param define string? what follows a `#define` before it
---@return mote.Kernel
function pass.kernel(name, define)
  local key = define and name .. " " .. define or name
  if not kernels[key] then
    local prefix = define and ("#define %s\n"):format(define) or ""
    kernels[key] = mote.kernel(('%s#include "fluid/%s.glsl"'):format(prefix, name))
  end
  return kernels[key]
end

---Runs a kernel over each texel of `uniforms.result`.
---@param name string
---@param uniforms mote.Uniforms
---@param define string?
function pass.run(name, uniforms, define)
  pass.kernel(name, define):dispatch({ uniforms.result:size() }, uniforms)
end

---A texture of zeros for such passes. It repeats, and the shaders see to the walls.
---@param size integer[]
---@param format mote.Format
---@return mote.Texture
function pass.texture(size, format)
  return mote.texture { size = size, format = format, wrap = "repeat" }
end

return pass
