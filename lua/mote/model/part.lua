-- One part of one instance of a model: the buffer of its pose, its material and its bounds.

local check = require "mote.check"
local joined = require "mote.joined"
local matrix = require "mote.model.matrix"

local part = {}

local SKINNING = '#include "mote/skin.glsl"\nvoid vertex(inout Vertex v) { skin(v); }'

local scratch = matrix.identity()

local function deforms(shape)
  return #shape.joints + #shape.morphs > 0
end

---The matrix from a part to the model, by way of a joint; joint 0 is its node. The next call
---overwrites it.
---@param shape table a part of a rig
---@param states table[]
---@param joint integer
---@return number[]
function part.matrix(shape, states, joint)
  if not shape.joints[joint] then return states[shape.node].matrix end
  return matrix.multiply(scratch, states[shape.joints[joint]].matrix, shape.inverse_binds[joint])
end

---The uniforms of mote/pose.glsl, whose buffer `part.upload` fills.
---@param shape table
---@return table
function part.new_uniforms(shape)
  return {
    pose_values = mote.buffer("vec4", 3 * (#shape.joints + 1) + #shape.morphs),
    pose_morphs = shape.offsets,
    pose_joint_count = #shape.joints,
    pose_morph_count = #shape.morphs,
    pose_vertex_count = shape.geometry:count(),
  }
end

---Uploads the pose, if it is not the one that is there.
---@param own table the instance's record of the part
---@param states table[]
function part.upload(own, states)
  local shape, numbers, at, changed = own.shape, own.numbers, 0, false
  for joint = 0, #shape.joints do
    local m = part.matrix(shape, states, joint)
    for row = 1, 3 do
      for i = row, 16, 4 do
        at = at + 1
        changed, numbers[at] = changed or numbers[at] ~= m[i], m[i]
      end
    end
  end
  for i = 1, 4 * #shape.morphs do
    local weight = states[shape.node].weights[(i + 3) // 4]
    changed, numbers[at + i] = changed or numbers[at + i] ~= weight, weight
  end
  if changed then own.uniforms.pose_values:write(numbers) end
end

---Makes the part's material.
---@param own table
---@param overrides table fields that replace the part's own
---@param make function? turns fields into a material
---@return mote.Material material
---@return boolean is_posed whether it reads the pose's buffer
function part.new_material(own, overrides, make)
  local fields = joined(own.shape.material, overrides)
  if deforms(own.shape) then fields.vertex = fields.vertex or SKINNING end
  local is_posed = type(fields.vertex) == "string" and fields.vertex:find "mote/skin%.glsl" ~= nil
  if deforms(own.shape) and not is_posed then
    check.fail 'the vertex function of a skinned or morphed model must #include "mote/skin.glsl" \z
      and call skin(v)'
  end
  local uniforms = check.table(fields.uniforms or {}, "uniforms")
  fields.uniforms = joined(uniforms, is_posed and own.uniforms or {})
  local material = (make or mote.material)(fields, own.shape.name)
  return check.object "material"(material, "what the function returns"), is_posed
end

---Frees the geometry, morphs and textures that the instances of a part share.
---@param shape table
function part.release_shape(shape)
  shape.geometry:release()
  if shape.offsets then shape.offsets:release() end
  for _, value in pairs(shape.material) do
    if check.name_of(value) == "texture" then value:release() end
  end
end

local function grow(box, x, y, z)
  local min, max = math.min, math.max
  box[1], box[2], box[3] = min(box[1] or x, x), min(box[2] or y, y), min(box[3] or z, z)
  box[4], box[5], box[6] = max(box[4] or x, x), max(box[5] or y, y), max(box[6] or z, z)
end

-- For each joint, the box of the vertices that it moves.
local function measure_joints(shape)
  local geometry, boxes = shape.geometry, {}
  for joint = 0, #shape.joints do boxes[joint] = {} end
  if #shape.joints == 0 then
    for _, corner in ipairs { geometry:bounds() } do grow(boxes[0], corner:unpack()) end
    return boxes
  end
  local joints, weights = geometry:read "joints", geometry:read "weights"
  for vertex, position in ipairs(geometry:read "position") do
    local weight, x, y, z = weights[vertex], position:unpack()
    if weight[1] + weight[2] + weight[3] + weight[4] <= 0 then grow(boxes[0], x, y, z) end
    for i = 1, 4 do
      if weight[i] > 0 then grow(boxes[joints[vertex][i]] or boxes[0], x, y, z) end
    end
  end
  return boxes
end

-- For each morph, the box of its offsets.
local function measure_morphs(shape)
  local count, boxes = shape.geometry:count(), {}
  for i = 1, #shape.morphs do
    boxes[i] = { 0, 0, 0, 0, 0, 0 }
    for _, offset in ipairs(shape.offsets:read(2 * (i - 1) * count + 1, count)) do
      grow(boxes[i], offset:unpack())
    end
  end
  return boxes
end

local function morphed_side(shape, weights, box, side)
  local place, opposite = box[side], (side + 2) % 6 + 1
  for i, offsets in ipairs(shape.morph_boxes) do
    place = place + weights[i] * offsets[weights[i] >= 0 and side or opposite]
  end
  return place
end

---Grows a box, of three least and three most coordinates, to hold the part.
---@param bounds number[]
---@param shape table
---@param states table[]
function part.enclose(bounds, shape, states)
  shape.joint_boxes = shape.joint_boxes or measure_joints(shape)
  shape.morph_boxes = shape.morph_boxes or measure_morphs(shape)
  local weights = states[shape.node].weights
  for joint = 0, #shape.joints do
    local box, m = shape.joint_boxes[joint], part.matrix(shape, states, joint)
    for corner = 0, box[1] and 7 or -1 do
      local x = morphed_side(shape, weights, box, 1 + 3 * (corner & 1))
      local y = morphed_side(shape, weights, box, 2 + 3 * (corner >> 1 & 1))
      local z = morphed_side(shape, weights, box, 3 + 3 * (corner >> 2))
      grow(bounds, matrix.apply(m, x, y, z, 1))
    end
  end
end

return part
