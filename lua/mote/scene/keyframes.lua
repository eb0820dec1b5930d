-- Checks the frames of an effect mesh, and packs them as shaders/mote/keyframes.glsl reads them.

local check = require "mote.check"
local common = require "mote.scene.common"

local keyframes = {}

---One shape of an effect mesh. What it leaves out is as the geometry has it.
---@class mote.Keyframe
---@field position mote.VectorLike[]|number[]|nil One for each vertex.
---@field normal mote.VectorLike[]|number[]|nil One for each vertex.
---@field uv mote.VectorLike[]|number[]|nil One for each vertex.
---@field alpha number|number[]|nil One for all vertices, or for each; 1 by default.

-- In the order of `keyframes_has`.
local CHANNELS = {
  { name = "position", type = "vec3", width = 3, otherwise = 0 },
  { name = "normal", type = "vec3", width = 3, otherwise = 0 },
  { name = "uv", type = "vec2", width = 2, otherwise = 0 },
  { name = "alpha", type = "float", width = 1, otherwise = 1 },
}
local FRAME = {
  position = check.table, normal = check.table, uv = check.table,
  alpha = function(value, name)
    return type(value) == "table" and value or check.finite(value, name)
  end,
}

function keyframes.check(list, name)
  if type(list) ~= "table" or #list == 0 then check.reject(list, name, "a list of frames") end
  local frames = {}
  for i = 1, #list do frames[i] = check.options(check.table(list[i], "each frame"), FRAME) end
  return frames
end

-- `values` is a list, or one number for all.
local function flatten(values, channel, count, name)
  if type(values) == "number" then
    local flat = {}
    for i = 1, count * channel.width do flat[i] = values end
    return flat
  end
  local flat = check.numbers(values, name)
  if #flat ~= count * channel.width then
    check.fail("%s has %d numbers, but %d vertices need %d", name, #flat, count,
      count * channel.width)
  end
  return flat
end

local function is_keyed(frames, name)
  for _, frame in ipairs(frames) do
    if frame[name] then return true end
  end
  return false
end

-- Gives a buffer, and for positions the furthest that any is from the geometry's.
local function pack_channel(channel, geometry, frames)
  local name, count, reach = channel.name, geometry:count(), 0
  local own = name ~= "alpha" and geometry:attributes()[name] and geometry:read(name)
  local rest = flatten(own or channel.otherwise, channel, count, name)
  local buffer = mote.buffer(channel.type, count * #frames)
  for i, frame in ipairs(frames) do
    local called = ("frames[%d].%s"):format(i, name)
    local values = frame[name] and flatten(frame[name], channel, count, called)
    buffer:write(values or rest, (i - 1) * count + 1)
    if values and name == "position" then
      reach = math.max(reach, common.furthest_move(rest, values))
    end
  end
  return buffer, reach
end

-- Gives the uniforms, and how far a vertex moves at most.
function keyframes.pack(geometry, frames)
  local has, reach = {}, 0
  local uniforms = { keyframes_has = has, keyframes_size = { geometry:count(), #frames } }
  for i, channel in ipairs(CHANNELS) do
    has[i] = is_keyed(frames, channel.name)
    local buffer, moved = mote.buffer(channel.type, 1), 0
    if has[i] then buffer, moved = pack_channel(channel, geometry, frames) end
    uniforms["keyframes_" .. channel.name], reach = buffer, math.max(reach, moved)
  end
  return uniforms, reach
end

return keyframes
