-- Effects as data, and the stock kernels of their forces. The modules under emitter/ load when a
-- script first uses one of these.

---An effect that makes, moves and colours its own particles. With a `name`, it lasts through a
---reload, and takes the edited description.
---@param description mote.EmitterOptions?
---@return mote.Emitter
function mote.emitter(description)
  return require("mote.emitter.object").new(description)
end

local function force(kind, uniforms)
  return require("mote.emitter.forces").kernel(kind, uniforms)
end

---A kernel that accelerates `velocity` by the uniform `gravity`: 9.8 downward by default.
---@param uniforms mote.Uniforms? as for `kernel:set`; like every force, it has a `dt` too
---@return mote.Kernel
function mote.kernels.gravity(uniforms)
  return force("gravity", uniforms)
end

---A kernel that brings `velocity` toward `wind`, by a factor of e in `1 / drag` seconds.
---@param uniforms mote.Uniforms? as for `kernel:set`; `drag` is 1 by default
---@return mote.Kernel
function mote.kernels.drag(uniforms)
  return force("drag", uniforms)
end

---A kernel that accelerates `velocity` toward a point.
---@param uniforms mote.Attractor? as for `kernel:set`
---@return mote.Kernel
function mote.kernels.attractor(uniforms)
  return force("attractor", uniforms)
end

---A kernel that accelerates `velocity` round an axis.
---@param uniforms mote.Vortex? as for `kernel:set`
---@return mote.Kernel
function mote.kernels.vortex(uniforms)
  return force("vortex", uniforms)
end

---A kernel that accelerates `velocity` along curl noise.
---@param uniforms mote.Turbulence? as for `kernel:set`
---@return mote.Kernel
function mote.kernels.turbulence(uniforms)
  return force("turbulence", uniforms)
end

---A kernel that accelerates `velocity` by the vectors in a texture.
---@param uniforms mote.Field as for `kernel:set`
---@return mote.Kernel
function mote.kernels.field(uniforms)
  return force("field", uniforms)
end

---A kernel that moves `position` by `velocity`. Where the set has them, it adds to `age`, and sets
---`dead` at `lifetime`.
---@param uniforms mote.Uniforms? its only one is `dt`, the clock's by default
---@return mote.Kernel
function mote.kernels.move(uniforms)
  return force("move", uniforms)
end
