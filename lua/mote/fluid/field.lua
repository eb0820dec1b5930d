-- Something that the flow carries: the dye, or the velocity itself. A pass reads `current` and
-- writes `spare`, and then they swap.

local pass = require "mote.fluid.pass"

---@class fluid.Field
local Field = {}
Field.__index = Field

---@param size integer[]
---@param is_velocity boolean
---@return fluid.Field
function Field.new(size, is_velocity)
  local format = is_velocity and "rg32f" or "rgba32f"
  return setmetatable({
    current = pass.texture(size, format),
    spare = pass.texture(size, format),
    define = is_velocity and "STAGGERED" or nil,
  }, Field)
end

---Replaces it with the result of a pass.
---@param name string
---@param uniforms mote.Uniforms
---@param define string?
function Field:apply(name, uniforms, define)
  uniforms.result = self.spare
  pass.run(name, uniforms, define)
  self.current, self.spare = self.spare, self.current
end

---Takes the contents of a field of any size.
---@param other fluid.Field
---@param wraps boolean
function Field:copy(other, wraps)
  self:apply("resample", { field = other.current, wraps = wraps }, self.define)
end

---Carries it for one step.
---@param paths mote.Texture from trace.glsl
---@param kept number the share that dissipation leaves
---@param wraps boolean
function Field:advect(paths, kept, wraps)
  local uniforms = { field = self.current, paths = paths, kept = kept, wraps = wraps }
  self:apply("advect", uniforms, self.define)
end

---For those who sample it in their own way.
---@param wrap "repeat"|"clamp"
function Field:set_wrap(wrap)
  self.current:set { wrap = wrap }
  self.spare:set { wrap = wrap }
end

function Field:release()
  self.current:release()
  self.spare:release()
end

return Field
