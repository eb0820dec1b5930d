-- A pose is, for each node, a position, rotation, scale and morph weights, and the matrix from the
-- node to the model that they lead to.

local matrix = require "mote.model.matrix"

local pose = {}

local PROPERTIES = { "position", "rotation", "scale", "weights" }
pose.PROPERTIES = PROPERTIES

---Puts every node back at rest.
---@param states table[]
---@param nodes table[]
function pose.reset(states, nodes)
  for i, node in ipairs(nodes) do
    for _, property in ipairs(PROPERTIES) do
      table.move(node[property], 1, #node[property], 1, states[i][property])
    end
  end
end

---@param nodes table[]
---@return table[] states at rest
function pose.new(nodes)
  local states = {}
  for i = 1, #nodes do
    states[i] = { matrix = matrix.identity() }
    for _, property in ipairs(PROPERTIES) do states[i][property] = {} end
  end
  pose.reset(states, nodes)
  return states
end

-- Moves `into` part of the way to the value that follows `offset` in `values`.
local function mix(into, values, offset, amount)
  for i = 1, #into do into[i] = into[i] + (values[offset + i] - into[i]) * amount end
end

-- The same for unit quaternions, by the shorter way at an even pace. Unlike quat:slerp, in place.
local function slerp(into, values, offset, amount)
  local cosine = 0
  for i = 1, 4 do cosine = cosine + into[i] * values[offset + i] end
  local from, to = 1 - amount, amount
  if math.abs(cosine) < 0.9999 then
    local angle = math.acos(math.abs(cosine))
    from, to = math.sin(from * angle) / math.sin(angle), math.sin(to * angle) / math.sin(angle)
  end
  if cosine < 0 then to = -to end
  for i = 1, 4 do into[i] = into[i] * from + values[offset + i] * to end
end

local MIXERS = { position = mix, rotation = slerp, scale = mix, weights = mix }

-- The last key at or before `time`, or the first.
local function find_key(times, time)
  local low, high = 1, #times
  while low < high do
    local middle = (low + high + 1) // 2
    if times[middle] <= time then low = middle else high = middle - 1 end
  end
  return low
end

---Sets what an animation moves to where it is at `time`.
---@param states table[]
---@param animation table
---@param time number
function pose.sample(states, animation, time)
  for _, track in ipairs(animation.tracks) do
    local times, into = track.times, states[track.node][track.property]
    local key, width = find_key(times, time), #into
    table.move(track.values, (key - 1) * width + 1, key * width, 1, into)
    if key < #times and time > times[key] then
      local amount = (time - times[key]) / (times[key + 1] - times[key])
      MIXERS[track.property](into, track.values, key * width, amount)
    end
  end
end

---Moves a pose part of the way to another.
---@param states table[]
---@param others table[]
---@param amount number
function pose.blend(states, others, amount)
  for i, state in ipairs(states) do
    for _, property in ipairs(PROPERTIES) do
      MIXERS[property](state[property], others[i][property], 0, amount)
    end
  end
end

---Works out the matrices.
---@param states table[]
---@param nodes table[]
function pose.place(states, nodes)
  for i, state in ipairs(states) do
    local parent = states[nodes[i].parent]
    matrix.compose(state.matrix, state.position, state.rotation, state.scale)
    if parent then matrix.multiply(state.matrix, parent.matrix, state.matrix) end
  end
end

return pose
