-- The stock kernels. Their GLSL is in shaders/stock/.

local check = require "mote.check"

---Ready-made kernels. Each call gives a new kernel, with uniform values of its own.
mote.kernels = {}

local function stock(name, uniforms)
  local kernel = mote.kernel(('#include "stock/%s.glsl"'):format(name))
  if uniforms ~= nil then kernel:set(check.table(uniforms, "uniforms")) end
  return kernel
end

---@class mote.NoiseUniforms
---@field scale number? How fine the noise is: swirls are about `1 / scale` across. 1 by default.
---@field strength number? The most that an axis moves in one run. 1 by default.
---@field time number? Changes the noise smoothly.

---A kernel that moves each axis of `position` by smooth noise, at most `strength`.
---@param uniforms mote.NoiseUniforms? as for `kernel:set`
---@return mote.Kernel
function mote.kernels.noise(uniforms)
  return stock("noise", uniforms)
end

---@class mote.TransformUniforms
---@field scale number|mote.VectorLike? A factor for all axes, or for each.
---@field rotation_axis mote.VectorLike? Of any length; +y by default.
---@field rotation_angle number? Radians, counter-clockwise about the axis.
---@field translate mote.VectorLike? Added last.

---A kernel that scales, then rotates, then moves `position`. Other attributes stay as they are.
---@param uniforms mote.TransformUniforms? as for `kernel:set`
---@return mote.Kernel
function mote.kernels.transform(uniforms)
  return stock("transform", uniforms)
end

---@class mote.FlowUniforms
---@field inertia number? The seconds that a `velocity` takes to follow the flow. 0 by default.

---A kernel that carries `position` along a fluid, and sets `velocity` if there is one. Apply it
---with `fluid:uniforms()`, after each step.
---@param uniforms mote.FlowUniforms? as for `kernel:set`
---@return mote.Kernel
function mote.kernels.flow(uniforms)
  return stock("flow", check.options(uniforms, { inertia = check.not_negative }))
end
