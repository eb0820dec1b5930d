-- Rotations as unit quaternions (x, y, z, w). shaders/mote/quat.glsl is its twin.

local check = require "mote.check"
local components = require "mote.components"

local vec3, vec4 = mote.vec3, mote.vec4

---A rotation. `a * b` is `b` and then `a`; `q * vector` rotates the vector.
---@class mote.quat
---@field x number The first component: also `[1]`.
---@field y number The second component: also `[2]`.
---@field z number The third component: also `[3]`.
---@field w number The real part: also `[4]`.
---@field [integer] number
---@operator mul(mote.quat|number): mote.quat
---@operator mul(mote.vec3): mote.vec3
---@operator add(mote.quat): mote.quat
---@operator sub(mote.quat): mote.quat
---@operator unm: mote.quat
local Quat = {}

local metatable = components.metatable("quat", 4, Quat)

local function as_vec3(value, name)
  return vec3(check.vector(value, name, 3))
end

local function as_vec4(value)
  return vec4(check.vector(value, "a quaternion", 4))
end

---Makes a quaternion from x, y, z and w, or from a list of them. With none, it is the identity.
---@param ... number|mote.VectorLike
---@return mote.quat
function mote.quat(...)
  if select("#", ...) == 0 then return setmetatable({ 0, 0, 0, 1 }, metatable) end
  return setmetatable(components.gather("quat", 4, ...), metatable)
end

local quat = mote.quat

---A turn counter-clockwise about an axis of any length. A zero axis does not rotate.
---@param axis mote.VectorLike
---@param angle number radians
---@return mote.quat
function mote.quat_axis_angle(axis, angle)
  local direction, half = as_vec3(axis, "axis"):normalize(), check.number(angle, "angle") / 2
  if direction:length() == 0 then return quat() end
  return quat(direction * math.sin(half), math.cos(half))
end

---The shortest turn from one direction to another. If either is zero, none.
---@param from mote.VectorLike
---@param to mote.VectorLike
---@return mote.quat
function mote.quat_from_to(from, to)
  from, to = as_vec3(from, "from"):normalize(), as_vec3(to, "to"):normalize()
  local turn = vec4(from:cross(to), 1 + from:dot(to))
  if turn:length() > 1e-7 then return quat(turn:normalize()) end
  -- Opposite directions: half a turn about any axis across them.
  local across = from:cross(math.abs(from.x) > math.abs(from.z) and { 0, 0, -1 } or { -1, 0, 0 })
  return quat(across:normalize(), 0)
end

---The rotation that turns +z to `forward`, with +y as near to `up` as it can be.
---@param forward mote.VectorLike
---@param up mote.VectorLike? +y by default
---@return mote.quat
function mote.quat_look(forward, up)
  local aim = mote.quat_from_to({ 0, 0, 1 }, as_vec3(forward, "forward"))
  local lean = mote.vec2(aim:inverse() * as_vec3(up or { 0, 1, 0 }, "up"):normalize())
  if lean:length() < 1e-7 then return aim end
  return aim * mote.quat_axis_angle({ 0, 0, 1 }, math.atan(-lean.x, lean.y))
end

---The components, as separate values.
---@return number x, number y, number z, number w
function Quat:unpack()
  return as_vec4(self):unpack()
end

---The same rotation at length 1, which undoes the drift of many products.
---@return mote.quat
function Quat:normalize()
  local unit = as_vec4(self):normalize()
  return unit:length() == 0 and quat() or quat(unit)
end

---The opposite rotation.
---@return mote.quat
function Quat:inverse()
  return quat(as_vec4(self) * { -1, -1, -1, 1 })
end

---A vector, rotated.
---@param vector mote.VectorLike
---@return mote.vec3
function Quat:rotate(vector)
  local q, v = as_vec4(self), as_vec3(vector, "the vector")
  local twice = 2 * vec3(q):cross(v)
  return v + q.w * twice + vec3(q):cross(twice)
end

---The rotation that is `amount` of the way to `other`, at an even speed and the short way round.
---@param other mote.quat|number[]
---@param amount number
---@return mote.quat
function Quat:slerp(other, amount)
  local axis, angle = (Quat.inverse(self) * as_vec4(other)):axis_angle()
  return self * mote.quat_axis_angle(axis, angle * check.number(amount, "amount"))
end

---The rotation as a unit axis and an angle from 0 to pi.
---@return mote.vec3 axis, number angle
function Quat:axis_angle()
  local q = as_vec4(self)
  if q.w < 0 then q = -q end
  local sine = vec3(q):length()
  return sine > 0 and vec3(q) / sine or vec3(0, 1, 0), 2 * math.atan(sine, q.w)
end

function metatable.__mul(a, b)
  if type(a) == "number" then return quat(a * as_vec4(b)) end
  if type(b) == "number" then return quat(as_vec4(a) * b) end
  if type(b) == "table" and #b == 3 then return Quat.rotate(a, b) end
  local ax, ay, az, aw = table.unpack(check.vector(a, "a quaternion", 4))
  local bx, by, bz, bw = table.unpack(check.vector(b, "a quaternion", 4))
  return setmetatable({
    aw * bx + ax * bw + ay * bz - az * by,
    aw * by + ay * bw + az * bx - ax * bz,
    aw * bz + az * bw + ax * by - ay * bx,
    aw * bw - ax * bx - ay * by - az * bz,
  }, metatable)
end

function metatable.__add(a, b)
  return quat(as_vec4(a) + as_vec4(b))
end

function metatable.__sub(a, b)
  return quat(as_vec4(a) - as_vec4(b))
end

function metatable.__unm(a)
  return quat(-as_vec4(a))
end
