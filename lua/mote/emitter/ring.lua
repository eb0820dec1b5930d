-- An emitter's particle set, and the head of its ring. A sub-emitter's head is in a buffer, because
-- only the GPU knows how many are born.

local check = require "mote.check"

local Ring = {}
Ring.__index = Ring

local function too_many(ring, slots, cause)
  local whose = ring.gpu_head and "a sub-emitter" or "the emitter"
  check.fail("%s needs room for %.0f particles (%s): give it a `capacity` that fits, "
    .. "or fewer births or a shorter lifetime", whose, slots, cause)
end

---A ring with no slots yet.
---@param built table from `program.build`
---@param is_child boolean
---@return table
function Ring.new(built, is_child)
  local options =
    { capacity = 0, attributes = built.attributes, defaults = built.settings.defaults }
  local ring = { set = mote.particles(options), layout = built.layout, head = 0 }
  ring.gpu_head = is_child and mote.buffer("uint", 1) or nil
  return setmetatable(ring, Ring)
end

---Keeps the particles that fit. New slots are the next to be used.
---@param slots number
function Ring:resize(slots)
  local old = #self.set
  if slots == old then return end
  if slots >= 2 ^ 31 then too_many(self, slots, "no driver holds that many") end
  local resized, problem = pcall(self.set.resize, self.set, slots)
  if not resized then too_many(self, slots, (tostring(problem):gsub("^.-:%d+: ", "", 1))) end
  self.head = slots > old and old or self.head < slots and self.head or 0
  if self.gpu_head then self.gpu_head:fill(self.head) end
end

---A ring with other attributes, and a copy of these particles.
---@param built table from `program.build`
---@return table
function Ring:reshaped(built)
  local ring = Ring.new(built, false)
  ring:resize(#self.set)
  ring.set:emit(self.head) -- only to bring its head round
  ring.head, ring.gpu_head, ring.growth = self.head, self.gpu_head, self.growth
  local old_types = self.set:attributes()
  for name, type in pairs(ring.set:attributes()) do
    if old_types[name] == type then ring.set:buffer(name):write(self.set:buffer(name)) end
  end
  return ring
end

---Emits from a kernel.
---@param count integer at most the capacity
---@param kernel mote.Kernel
---@param uniforms mote.Uniforms
function Ring:emit(count, kernel, uniforms)
  self.set:emit(count, kernel, uniforms)
  self.head = (self.head + count) % #self.set
end

---Kills every particle, with no event for a sub-emitter.
function Ring:clear()
  self.set:buffer("dead"):fill(1)
  if self.set:attributes().events then self.set:buffer("events"):fill { -1, -1, -1, -1 } end
  self.growth = nil
end

return Ring
