-- Runs the kernels of shaders/fluid/. They hold no values, so all fluids share them.

local compute = require "mote.compute"

local pass = {}

---The kernel of shaders/fluid/NAME.glsl, compiled when it is first asked for.
---@param name string
---@param define string? what follows a `#define` before it
---@return mote.Kernel
function pass.kernel(name, define)
  return compute.kernel(("fluid/%s.glsl"):format(name), table.unpack { define })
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
