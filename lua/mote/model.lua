-- Models: geometries on a tree of nodes, posed in Lua and skinned on the GPU.

local check = require "mote.check"
local matrix = require "mote.model.matrix"
local part = require "mote.model.part"
local pose = require "mote.model.pose"
local rig = require "mote.model.rig"

---A model in one pose, with its own materials. `model:instance()` gives another of the same shape.
---@class mote.Model
local Model = {}
local metatable = { __index = Model, __name = "model" }

local NO_OPTIONS = {}
local PLAY_OPTIONS = { loop = check.boolean }

local check_self, check_g = check.object "model", check.object "g"

local function instance_of(shared, overrides, make)
  local model = setmetatable({ rig = shared, parts = {} }, metatable)
  model.states = pose.new(shared.nodes)
  for i, shape in ipairs(shared.parts) do
    model.parts[i] = { shape = shape, uniforms = part.new_uniforms(shape), numbers = {} }
  end
  shared.instances = (shared.instances or 0) + 1
  return model:set_material(overrides, make)
end

-- Every method starts here, and one that changes the pose says so.
local function use(model, moves)
  check_self(model, "self (call methods with ':')")
  if moves then model.is_placed, model.is_uploaded = false, false end
  return model.rig or check.fail "the model was released"
end

local function placed_states(model)
  if not model.is_placed then pose.place(model.states, use(model).nodes) end
  model.is_placed = true
  return model.states
end

local function read_ply(path)
  local geometry = mote.load_geometry(path)
  if geometry:area() == 0 then
    check.fail("%s has no faces: mote.load_particles reads points", path)
  end
  return { parts = { { geometry = geometry } } }
end

---Makes a model from geometries, nodes and keyframes.
---@param options mote.ModelOptions
---@return mote.Model
function mote.model(options)
  return instance_of(rig.new(options), {})
end

---Loads glTF, GLB, OBJ, STL or FBX, with its materials, skins, morphs and animations. A PLY mesh
---loads as one part.
---@param path string
---@return mote.Model
function mote.load_model(path)
  local is_ply = check.string(path, "a path"):lower():find "%.ply$"
  local shared = rig.new(is_ply and read_ply(path) or mote.read_model(path))
  shared.is_loaded = true
  return instance_of(shared, {})
end

---Another model that shares this one's geometry and animations. It starts at rest, with the same
---changes to its materials, and from then on is posed and painted by itself.
---@return mote.Model
function Model:instance()
  return instance_of(use(self), self.overrides, self.make)
end

---The names of its animations, in order.
---@return string[]
function Model:animations()
  local names = {}
  for i, animation in ipairs(use(self).animations) do names[i] = animation.name end
  return names
end

---The names of its nodes, parents first; "" for one that has none.
---@return string[]
function Model:nodes()
  local names = {}
  for i, node in ipairs(use(self).nodes) do names[i] = node.name or "" end
  return names
end

local function find_animation(model, key)
  local animations = use(model).animations
  return animations[rig.find(animations, key, "animation")]
end

---How long an animation lasts.
---@param animation string|integer a name, or a number from 1
---@return number seconds
function Model:duration(animation)
  return find_animation(self, animation).duration
end

local function sample(model, states, key, time, options)
  local animation = find_animation(model, key)
  local loops = (options and check.options(options, PLAY_OPTIONS) or NO_OPTIONS).loop ~= false
  check.finite(time, "the time")
  pose.reset(states, model.rig.nodes)
  if loops and animation.duration > 0 then time = time % animation.duration end
  pose.sample(states, animation, time)
end

---How an animation plays.
---@class mote.PlayOptions
---@field loop boolean? False holds the last key after the end. True by default.

---Puts it in the pose of an animation at a time, or with no arguments at rest.
---@param animation string|integer? a name, or a number from 1
---@param time number? in seconds
---@param options mote.PlayOptions?
---@return mote.Model self
function Model:pose(animation, time, options)
  local nodes = use(self, true).nodes
  if animation == nil and time == nil then
    pose.reset(self.states, nodes)
  else
    sample(self, self.states, animation, time, options)
  end
  return self
end

---Moves its pose part of the way to that of an animation at a time.
---@param animation string|integer a name, or a number from 1
---@param time number in seconds
---@param amount number 0 keeps the pose, and 1 replaces it
---@param options mote.PlayOptions?
---@return mote.Model self
function Model:blend(animation, time, amount, options)
  local nodes = use(self, true).nodes
  self.other_states = self.other_states or pose.new(nodes)
  sample(self, self.other_states, animation, time, options)
  pose.blend(self.states, self.other_states, check.finite(amount, "the amount"))
  return self
end

---Where a node is within its parent.
---@class mote.NodePlace
---@field position mote.VectorLike? Within the parent.
---@field rotation mote.VectorLike? A quaternion.
---@field scale number|mote.VectorLike? A factor for all axes, or for each.

---Moves one node, until the next `pose`.
---@param node string|integer a name, or a number from 1
---@param place mote.NodePlace what is not named stays
---@return mote.Model self
function Model:set_node(node, place)
  local index = rig.find(use(self, true).nodes, node, "node")
  for property, value in pairs(check.options(place, rig.PLACE)) do
    self.states[index][property] = value
  end
  return self
end

---Sets the weight of a morph in each part that has it, until the next `pose`.
---@param morph string|integer a name, or a number from 1
---@param weight number
---@return mote.Model self
function Model:set_morph(morph, weight)
  local all, found = {}, false
  for _, shape in ipairs(use(self, true).parts) do
    for i, own in ipairs(shape.morphs) do
      all[#all + 1] = own
      if i == morph or (morph and own.name == morph) then
        self.states[shape.node].weights[i], found = check.finite(weight, "the weight"), true
      end
    end
  end
  if not found then
    rig.find(all, morph, "morph")
    check.fail("no part has as many as %d morphs", morph)
  end
  return self
end

local function node_matrix(model, node)
  local index = rig.find(use(model).nodes, node, "node")
  return placed_states(model)[index].matrix
end

---The transform from a node to the model, for `g:transform`: what is drawn then is held by it.
---@param node string|integer a name, or a number from 1
---@return number[] matrix 16 numbers, by columns
function Model:matrix(node)
  return table.move(node_matrix(self, node), 1, 16, 1, {})
end

---Where a point that moves with a node is, in the model.
---@param node string|integer a name, or a number from 1
---@param offset mote.VectorLike? within the node; its origin by default
---@return mote.vec3
function Model:point(node, offset)
  local x, y, z = table.unpack(offset and check.vector(offset, "the offset", 3) or { 0, 0, 0 })
  return mote.vec3(matrix.apply(node_matrix(self, node), x, y, z, 1))
end

---A box that holds it in its pose. It may be loose where a part is turned or morphed.
---@return mote.vec3 least
---@return mote.vec3 most
function Model:bounds()
  local box = {}
  for _, shape in ipairs(use(self).parts) do part.enclose(box, shape, placed_states(self)) end
  return mote.vec3(box[1], box[2], box[3]), mote.vec3(box[4], box[5], box[6])
end

---Replaces fields of every part's material, and what an earlier call replaced. A `vertex` function
---of a skinned or morphed model must include "mote/skin.glsl" and call `skin(v)`.
---@param overrides table the fields of `mote.material`
---@param make (fun(fields: table, name: string?): mote.Material)? in place of `mote.material`
---@return mote.Model self
function Model:set_material(overrides, make)
  use(self)
  check.table(overrides, "the fields")
  if make ~= nil then check.callback(make, "what makes a material") end
  local made = {}
  for i, own in ipairs(self.parts) do made[i] = { part.new_material(own, overrides, make) } end
  for i, own in ipairs(self.parts) do own.material, own.is_posed = made[i][1], made[i][2] end
  self.overrides, self.make, self.is_uploaded = overrides, make, false
  return self
end

---The material of each part, to change with `set`.
---@return mote.Material[]
function Model:materials()
  local materials = {}
  for i in ipairs(use(self).parts) do materials[i] = self.parts[i].material end
  return materials
end

---Draws it under the current transform and fill. Skins and morphs are drawn in the frame's last
---pose, so use an instance for each pose.
---@param g mote.Graphics
function Model:draw(g)
  use(self)
  check_g(g, "what it is drawn with")
  local states = placed_states(self)
  for _, own in ipairs(self.parts) do
    local shape = own.shape
    if own.is_posed and not self.is_uploaded then part.upload(own, states) end
    if shape.has_faces then
      g:push()
      if #shape.joints == 0 then g:transform(states[shape.node].matrix) end
      g:material(own.material)
      g:draw(shape.geometry)
      g:pop()
    end
  end
  self.is_uploaded = true
end

---Frees it at once. What came from its file goes with the last of its instances, and what it was
---given stays.
function Model:release()
  local shared = check_self(self, "self (call methods with ':')").rig
  if not shared then return end
  shared.instances = shared.instances - 1
  for _, own in ipairs(self.parts) do
    own.uniforms.pose_values:release()
    if not self.make then own.material:release() end
    if shared.is_loaded and shared.instances == 0 then part.release_shape(own.shape) end
  end
  self.rig, self.parts = nil, nil
end

metatable.__close = Model.release

---Brings every part's buffer up to date, for the library's kernels.
---@private
---@return table[] parts
---@return table[] states
function Model:posed_parts()
  use(self)
  for _, own in ipairs(self.parts) do part.upload(own, placed_states(self)) end
  return self.parts, self.states
end
