-- Affine matrices as 16 numbers by columns, which is what `g:transform` takes. They are written in
-- place, so that posing a model makes no garbage.

local matrix = {}

---@return number[]
function matrix.identity()
  return { 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1 }
end

---Scales, then rotates, then moves.
---@param m number[]
---@param position number[]
---@param rotation number[] a quaternion of any length
---@param scale number[]
function matrix.compose(m, position, rotation, scale)
  local x, y, z, w = rotation[1], rotation[2], rotation[3], rotation[4]
  local square = x * x + y * y + z * z + w * w
  local k, sx, sy, sz = square > 0 and 2 / square or 0, scale[1], scale[2], scale[3]
  local xx, yy, zz, xy, xz, yz = k * x * x, k * y * y, k * z * z, k * x * y, k * x * z, k * y * z
  local wx, wy, wz = k * w * x, k * w * y, k * w * z
  m[1], m[2], m[3] = (1 - yy - zz) * sx, (xy + wz) * sx, (xz - wy) * sx
  m[5], m[6], m[7] = (xy - wz) * sy, (1 - xx - zz) * sy, (yz + wx) * sy
  m[9], m[10], m[11] = (xz + wy) * sz, (yz - wx) * sz, (1 - xx - yy) * sz
  m[13], m[14], m[15] = position[1], position[2], position[3]
end

---@param m number[]
---@param x number
---@param y number
---@param z number
---@param w number 1 for a point, 0 for a direction
---@return number x
---@return number y
---@return number z
function matrix.apply(m, x, y, z, w)
  return m[1] * x + m[5] * y + m[9] * z + m[13] * w,
    m[2] * x + m[6] * y + m[10] * z + m[14] * w,
    m[3] * x + m[7] * y + m[11] * z + m[15] * w
end

local apply = matrix.apply

---@param into number[] may be `b`, but not `a`
---@param a number[]
---@param b number[]
---@return number[] into
function matrix.multiply(into, a, b)
  for i = 1, 13, 4 do
    into[i], into[i + 1], into[i + 2] = apply(a, b[i], b[i + 1], b[i + 2], i == 13 and 1 or 0)
  end
  return into
end

---@param m number[]
---@return number[]? inverse nil if it flattens space
function matrix.inverse(m)
  local vec3 = mote.vec3
  local x, y, z = vec3(m[1], m[2], m[3]), vec3(m[5], m[6], m[7]), vec3(m[9], m[10], m[11])
  local determinant, inverse = x:dot(y:cross(z)), matrix.identity()
  if determinant == 0 then return nil end
  for i, row in ipairs { y:cross(z), z:cross(x), x:cross(y) } do
    inverse[i], inverse[i + 4], inverse[i + 8] = (row / determinant):unpack()
  end
  inverse[13], inverse[14], inverse[15] = apply(inverse, -m[13], -m[14], -m[15], 0)
  return inverse
end

return matrix
