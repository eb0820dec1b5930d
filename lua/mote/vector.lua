-- mote.vec2, vec3 and vec4. Operators work on each component, as in GLSL, and the other operand
-- may be a number or a plain list. No method changes its vector.

local check = require "mote.check"
local components = require "mote.components"

---@class mote.Vector
---@field x number The first component: also `[1]` and `r`.
---@field y number The second component: also `[2]` and `g`.
---@field [integer] number
local Vector = {}

---A vector of two numbers.
---@class mote.vec2: mote.Vector
---@operator add(mote.VectorLike|number): mote.vec2
---@operator sub(mote.VectorLike|number): mote.vec2
---@operator mul(mote.VectorLike|number): mote.vec2
---@operator div(mote.VectorLike|number): mote.vec2
---@operator unm: mote.vec2

---A vector of three numbers.
---@class mote.vec3: mote.Vector
---@field z number The third component: also `[3]` and `b`.
---@operator add(mote.VectorLike|number): mote.vec3
---@operator sub(mote.VectorLike|number): mote.vec3
---@operator mul(mote.VectorLike|number): mote.vec3
---@operator div(mote.VectorLike|number): mote.vec3
---@operator unm: mote.vec3

---A vector of four numbers, or a colour.
---@class mote.vec4: mote.Vector
---@field z number The third component: also `[3]` and `b`.
---@field w number The fourth component: also `[4]` and `a`.
---@operator add(mote.VectorLike|number): mote.vec4
---@operator sub(mote.VectorLike|number): mote.vec4
---@operator mul(mote.VectorLike|number): mote.vec4
---@operator div(mote.VectorLike|number): mote.vec4
---@operator unm: mote.vec4

---@alias mote.VectorLike mote.Vector|number[]

local metatables, sizes = {}, {} -- each by the other
for size = 2, 4 do
  metatables[size] = components.metatable("vec" .. size, size, Vector)
  sizes[metatables[size]] = size
end

local function size_of(vector)
  return sizes[getmetatable(vector)]
    or check.reject(vector, "self", "a vector (call methods with ':')")
end

local function spread(operand, size)
  if type(operand) == "number" then return operand, operand, operand, operand end
  if sizes[getmetatable(operand)] ~= size then check.vector(operand, "the other operand", size) end
  return table.unpack(operand, 1, size)
end

local function zip(operation, a, b)
  local size = sizes[getmetatable(a)] or size_of(b)
  local ax, ay, az, aw = spread(a, size)
  local bx, by, bz, bw = spread(b, size)
  local x, y = operation(ax, bx), operation(ay, by)
  local result = size == 3 and { x, y, (operation(az, bz)) }
    or size == 2 and { x, y }
    or { x, y, operation(az, bz), (operation(aw, bw)) }
  return setmetatable(result, metatables[size])
end

for event, operation in pairs {
  __add = function(a, b) return a + b end,
  __sub = function(a, b) return a - b end,
  __mul = function(a, b) return a * b end,
  __div = function(a, b) return a / b end,
  __mod = function(a, b) return a % (b + 0.0) end, -- an integer zero would raise
  __unm = function(a) return -a end,
} do
  for metatable in pairs(sizes) do
    metatable[event] = function(a, b) return zip(operation, a, b) end
  end
end

local function construct(size, ...)
  local metatable, count, first = metatables[size], select("#", ...), ...
  if count == 0 then first = 0 end
  if count <= 1 and type(first) == "number" then
    return setmetatable({ table.unpack({ first, first, first, first }, 1, size) }, metatable)
  end
  if count == 1 and (sizes[getmetatable(first)] or 0) > size then
    return setmetatable({ table.unpack(first, 1, size) }, metatable)
  end
  local list = { ... }
  for i = 1, size do
    if count ~= size or type(list[i]) ~= "number" then
      return setmetatable(components.gather(metatable.__name, size, ...), metatable)
    end
  end
  return setmetatable(list, metatable)
end

---Makes a vec2: from two numbers, one for both, none for zero, a list, or a longer vector's start.
---@param ... number|mote.VectorLike
---@return mote.vec2
function mote.vec2(...)
  return construct(2, ...)
end

---Makes a vec3 in the ways of `mote.vec2`, or from parts: `mote.vec3(xy, 1)`.
---@param ... number|mote.VectorLike
---@return mote.vec3
function mote.vec3(...)
  return construct(3, ...)
end

---Makes a vec4 in the ways of `mote.vec2`, or from parts: `mote.vec4(xyz, 1)`.
---@param ... number|mote.VectorLike
---@return mote.vec4
function mote.vec4(...)
  return construct(4, ...)
end

---The components, as separate values.
---@return number ...
function Vector:unpack()
  return table.unpack(self, 1, size_of(self))
end

---The dot product.
---@param other mote.VectorLike
---@return number
function Vector:dot(other)
  local size, sum = size_of(self), 0.0
  if getmetatable(other) ~= metatables[size] then check.vector(other, "the other vector", size) end
  for i = 1, size do sum = sum + self[i] * other[i] end
  return sum
end

---The cross product of two vec3.
---@param other mote.VectorLike
---@return mote.vec3
function Vector:cross(other)
  local ax, ay, az = table.unpack(check.vector(self, "each side of a cross product", 3))
  local bx, by, bz = table.unpack(check.vector(other, "each side of a cross product", 3))
  return setmetatable({ ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx }, metatables[3])
end

---The length.
---@return number
function Vector:length()
  return math.sqrt(Vector.dot(self, self))
end

---The distance to another point.
---@param other mote.VectorLike
---@return number
function Vector:distance(other)
  return (self - check.vector(other, "the other point", size_of(self))):length()
end

---The same direction at length 1. A zero vector stays zero.
---@return self
function Vector:normalize()
  local length = Vector.length(self)
  return self / (length > 0 and length or 1)
end

---The point that is `amount` of the way to `other`.
---@param other mote.VectorLike
---@param amount number
---@return self
function Vector:mix(other, amount)
  check.vector(other, "the other vector", size_of(self))
  check.number(amount, "amount")
  return zip(function(a, b) return a * (1 - amount) + b * amount end, self, other)
end

---The lesser of each pair of components.
---@param other mote.VectorLike|number
---@return self
function Vector:min(other)
  return zip(math.min, self, other)
end

---The greater of each pair of components.
---@param other mote.VectorLike|number
---@return self
function Vector:max(other)
  return zip(math.max, self, other)
end

---Each component held between `low` and `high`.
---@param low mote.VectorLike|number
---@param high mote.VectorLike|number
---@return self
function Vector:clamp(low, high)
  return Vector.max(self, low):min(high)
end

---Each component without its sign.
---@return self
function Vector:abs()
  return zip(math.abs, self, self)
end

---Each component rounded down.
---@return self
function Vector:floor()
  return zip(math.floor, self, self)
end

---The direction after a bounce off a surface.
---@param normal mote.VectorLike of length 1
---@return self
function Vector:reflect(normal)
  local twice = 2 * Vector.dot(self, normal)
  return zip(function(a, b) return a - twice * b end, self, normal)
end
