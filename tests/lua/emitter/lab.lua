-- Runs emitters, and reads their particles back.

local lab = {}

function lab.run(emitter, seconds, fps)
  for _ = 1, math.floor(seconds * fps + 0.5) do emitter:update(1 / fps) end
  return emitter
end

-- An attribute of each live particle, in slot order.
function lab.live(emitter, name)
  local set, found = emitter:particles(), {}
  local values = set:buffer(name):read()
  for slot, dead in ipairs(set:buffer("dead"):read()) do
    if dead == 0 then table.insert(found, values[slot]) end
  end
  return found
end

function lab.first(emitter, name)
  return lab.live(emitter, name)[1]
end

function lab.map(list, change)
  local changed = {}
  for i, value in ipairs(list) do changed[i] = change(value, i) end
  return changed
end

-- One component of each live particle's vector, in rising order.
function lab.sorted(emitter, name, axis)
  local numbers = lab.map(lab.live(emitter, name), function(v) return axis and v[axis] or v end)
  table.sort(numbers)
  return numbers
end

function lab.mean(list)
  local sum = 0
  for _, value in ipairs(list) do sum = value + sum end
  return sum / #list
end

function lab.gaps(rising)
  local gaps = {}
  for i = 2, #rising do gaps[i - 1] = rising[i] - rising[i - 1] end
  return gaps
end

-- An emitter with `count` particles, born now, that outlive any test unless it says otherwise.
function lab.burst(count, description)
  description.lifetime = description.lifetime or 1000
  local emitter = mote.emitter(description)
  emitter:burst(count)
  return emitter
end

return lab
