-- Checks the options of `mote.model`, and makes from them what all its instances share.

local check = require "mote.check"
local matrix = require "mote.model.matrix"
local pose = require "mote.model.pose"

local rig = {}

---A point in a model's tree, such as a bone.
---@class mote.ModelNode
---@field name string? To call it by, in place of its number.
---@field parent string|integer? A node that comes earlier in the list.
---@field position mote.VectorLike? At rest, within the parent.
---@field rotation mote.VectorLike? A quaternion.
---@field scale number|mote.VectorLike? A factor for all axes, or for each.

---A change of shape that can be mixed in.
---@class mote.ModelMorph
---@field name string? To call it by, in place of its number.
---@field position mote.VectorLike[]|number[]|string An offset for each vertex.
---@field normal mote.VectorLike[]|number[]|string? An offset for each vertex's normal.
---@field weight number? At rest; 0 by default.

---A geometry that a model draws.
---@class mote.ModelPart
---@field geometry mote.Geometry If skinned, with the vec4 attributes `joints` and `weights`.
---@field name string? A file's parts have the names of their materials.
---@field node string|integer? What carries it; by default, the model itself.
---@field material table? The fields of `mote.material`.
---@field joints (string|integer)[]? The nodes that the attribute `joints` counts, from 1.
---@field inverse_binds number[][]? A matrix for each joint; by default, those of the rest pose.
---@field morphs mote.ModelMorph[]? Mixed in by the `weights` of its node.

---Keys for one node, with straight lines between them. Each list has a value for each time.
---@class mote.ModelTrack
---@field node string|integer What it moves.
---@field times number[] In seconds, rising.
---@field position mote.VectorLike[]|number[]? Within the parent.
---@field rotation mote.VectorLike[]|number[]? Quaternions.
---@field scale mote.VectorLike[]|number[]? A factor for each axis.
---@field weights number[][]|number[]? One for each of the node's morphs.

---A movement that lasts until its last key.
---@class mote.ModelAnimation
---@field name string? Its number, by default.
---@field tracks mote.ModelTrack[] What it moves; the rest stays at rest.

---What a model is made of.
---@class mote.ModelOptions
---@field parts mote.ModelPart[] What it draws.
---@field nodes mote.ModelNode[]? Parents first.
---@field animations mote.ModelAnimation[]? How it can move.

local function any(value) return value end

local function vector_of(size)
  return function(value, name)
    for _, number in ipairs(check.vector(value, name, size)) do check.finite(number, name) end
    return table.move(value, 1, size, 1, {})
  end
end

local function normalize_quaternions(numbers)
  for at = 1, #numbers, 4 do
    local unit = mote.quat(table.unpack(numbers, at, at + 3)):normalize()
    table.move(unit, 1, 4, at, numbers)
  end
  return numbers
end

---Checkers for what places a node.
---@type table<string, mote.Checker>
rig.PLACE = {
  position = vector_of(3),
  rotation = function(value, name) return normalize_quaternions(vector_of(4)(value, name)) end,
  scale = function(value, name)
    return vector_of(3)(type(value) == "number" and { value, value, value } or value, name)
  end,
}

---The place in a list of the first item with this name, or of this number.
---@param list table[]
---@param key any
---@param what string
---@return integer
function rig.find(list, key, what)
  if type(key) == "number" and list[key] then return math.tointeger(key) end
  for i, item in ipairs(list) do
    if key ~= nil and item.name == key then return i end
  end
  local names = {}
  for _, item in ipairs(list) do names[item.name or ""] = true end
  names[""] = nil
  if #list == 0 then check.fail("there is no %s %s: there are none", what, check.describe(key)) end
  if type(key) == "string" and next(names) then check.unknown(what, key, names) end
  check.reject(key, "the " .. what, ("a name, or a number from 1 to %d"):format(#list))
end

local function list_of(checker)
  return function(list, name)
    local checked = {}
    for i, key in ipairs(check.sorted_keys(check.table(list, name))) do
      if key ~= i then check.fail("%s must be a list, with no key %s", name, key) end
      checked[i] = checker(list[i], "each of " .. name)
    end
    return checked
  end
end

local function record(checkers, ...)
  local required = { ... }
  return function(value, name)
    local checked = check.options(check.table(value, name), checkers)
    for _, key in ipairs(required) do
      if checked[key] == nil then check.fail("%s needs '%s'", name, key) end
    end
    return checked
  end
end

local PLACE, numbers = rig.PLACE, check.numbers
local check_model = record({
  nodes = list_of(record { name = check.string, parent = any, position = PLACE.position,
    rotation = PLACE.rotation, scale = PLACE.scale }),
  parts = list_of(record({
    geometry = check.object "geometry", name = check.string, node = any, material = check.table,
    joints = list_of(any), inverse_binds = list_of(vector_of(16)),
    morphs = list_of(record({ name = check.string, position = any, normal = any,
      weight = check.finite }, "position")),
  }, "geometry")),
  animations = list_of(record({
    name = check.string,
    tracks = list_of(record({ node = any, times = numbers, position = numbers, rotation = numbers,
      scale = numbers, weights = numbers }, "node", "times")),
  }, "tracks")),
}, "parts")

local function add_node(nodes, node)
  node.parent = node.parent and rig.find(nodes, node.parent, "earlier node")
  node.position, node.rotation = node.position or { 0, 0, 0 }, node.rotation or { 0, 0, 0, 1 }
  node.scale, node.weights = node.scale or { 1, 1, 1 }, {}
  table.insert(nodes, node)
  return #nodes
end

local function write_offsets(buffer, first, count, offsets)
  local given = mote.geometry { position = offsets }:count()
  if given ~= count then check.fail("a morph has %d offsets, for %d vertices", given, count) end
  buffer:write(offsets, first)
end

local function prepare_morphs(part, node)
  local count = part.geometry:count()
  part.offsets = mote.buffer("vec3", math.max(1, 2 * #part.morphs * count))
  for i, morph in ipairs(part.morphs) do
    local first = 2 * (i - 1) * count + 1
    write_offsets(part.offsets, first, count, morph.position)
    if morph.normal then write_offsets(part.offsets, first + count, count, morph.normal) end
    node.weights[i] = node.weights[i] or morph.weight or 0
    part.morphs[i] = { name = morph.name }
  end
end

local function prepare_skin(part, nodes, rest)
  local attributes = part.geometry:attributes()
  if attributes.joints ~= "vec4" or attributes.weights ~= "vec4" then
    check.fail "a part with joints needs a geometry with the vec4 attributes 'joints' and 'weights'"
  end
  local given = part.inverse_binds
  if given and #given ~= #part.joints then
    check.fail("there are %d inverse_binds, for %d joints", #given, #part.joints)
  end
  part.inverse_binds = given or {}
  for i, joint in ipairs(part.joints) do
    part.joints[i] = rig.find(nodes, joint, "node")
    if not given then
      local inverse = matrix.inverse(rest[part.joints[i]].matrix)
      if not inverse then check.fail("the joint %s has a scale of 0", check.describe(joint)) end
      part.inverse_binds[i] = matrix.multiply(matrix.identity(), inverse, rest[part.node].matrix)
    end
  end
end

local function prepare_parts(parts, nodes)
  for _, part in ipairs(parts) do
    part.node = part.node and rig.find(nodes, part.node, "node") or add_node(nodes, {})
    part.joints, part.morphs = part.joints or {}, part.morphs or {}
    part.material = part.material or {}
    part.has_faces = part.geometry:area() > 0
    prepare_morphs(part, nodes[part.node])
  end
  local rest = pose.new(nodes)
  pose.place(rest, nodes)
  for _, part in ipairs(parts) do
    if #part.joints > 0 then prepare_skin(part, nodes, rest) end
  end
end

local function add_tracks(animation, given, nodes)
  local node, times = rig.find(nodes, given.node, "node"), given.times
  if #times == 0 then check.fail "a track needs at least one time" end
  for i = 2, #times do
    if times[i] < times[i - 1] then
      check.fail("times must rise, but %g follows %g", times[i], times[i - 1])
    end
  end
  animation.duration = math.max(animation.duration, times[#times])
  for _, property in ipairs(pose.PROPERTIES) do
    local values, width = given[property], #nodes[node][property]
    if values and #values ~= width * #times then
      check.fail("%s has %d numbers, but needs %d for each of %d times",
        property, #values, width, #times)
    elseif values then
      if property == "rotation" then normalize_quaternions(values) end
      local track = { node = node, property = property, times = times, values = values }
      table.insert(animation.tracks, track)
    end
  end
end

---@param options mote.ModelOptions
---@return table
function rig.new(options)
  local given = check_model(options, "a model")
  if #given.parts == 0 then check.fail "a model needs at least one part" end
  local nodes, animations = {}, {}
  for _, node in ipairs(given.nodes or {}) do add_node(nodes, node) end
  prepare_parts(given.parts, nodes)
  for i, animation in ipairs(given.animations or {}) do
    animations[i] = { name = animation.name or tostring(i), duration = 0, tracks = {} }
    for _, track in ipairs(animation.tracks) do add_tracks(animations[i], track, nodes) end
  end
  return { nodes = nodes, parts = given.parts, animations = animations }
end

return rig
