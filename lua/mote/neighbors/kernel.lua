-- What `set:apply` is given: settings, and a function that runs some passes with them.

local check = require "mote.check"
local snapshot = require "mote.snapshot"

---A kernel whose particles feel each other. Run it with `set:apply`.
---@class mote.NeighborKernel
local Kernel = { __name = "neighbor kernel" }
Kernel.__index = Kernel

local check_kernel, check_set = check.object "neighbor kernel", check.object "particle set"

local function merged(kernel, uniforms)
  local settings = check_kernel(kernel, "the kernel").settings
  if not settings then check.fail "this kernel has been released" end
  return kernel.merge(uniforms ~= nil and check.table(uniforms, "uniforms") or {}, settings)
end

---Keeps settings and uniform values until they are set again.
---@param uniforms mote.Uniforms
---@return mote.NeighborKernel self
function Kernel:set(uniforms)
  self.settings = snapshot(merged(self, check.table(uniforms, "uniforms")))
  return self
end

---What `set:apply` calls.
---@param set mote.Particles
---@param uniforms mote.Uniforms? for this call only
function Kernel:apply_to(set, uniforms)
  local settings = merged(self, uniforms)
  if #check_set(set, "the set") > 0 then self.run(set, settings) end
end

---Lets go of what it holds.
function Kernel:release()
  check_kernel(self, "the kernel")
  self.settings, self.merge, self.run = nil, nil, nil
end

Kernel.__close = Kernel.release

-- `merge(given, settings)` checks what is given, and returns a new table of both.
return function(defaults, merge, run)
  return setmetatable({ settings = defaults, merge = merge, run = run }, Kernel)
end
