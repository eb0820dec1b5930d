-- An emitter's clock, and a log of its recent births. From it follows the most that can be alive in
-- the emitter and its sub-emitters, with nothing read back from the GPU.

local Census = {}
Census.__index = Census

---@return table
function Census.new()
  return setmetatable({ now = 0, total = 0.0, entries = {} }, Census)
end

---Notes births, the last of which is at `time`.
---@param count integer
---@param time number
---@param grain number births this close together share an entry, and count as the later
function Census:record(count, time, grain)
  local last = self.entries[#self.entries]
  if last and time - last.first <= grain then
    last.last = time
  else
    table.insert(self.entries, { first = time, last = time, before = self.total })
  end
  self.total = self.total + count
end

---How many have been born in the last so many seconds.
---@param seconds number
---@return number
function Census:within(seconds)
  local entries, low, high = self.entries, 1, #self.entries + 1
  while low < high do
    local middle = (low + high) // 2
    if entries[middle].last < self.now - seconds then low = middle + 1 else high = middle end
  end
  return entries[low] and self.total - entries[low].before or 0
end

---Moves the clock, and forgets births that are longer ago than `memory`.
---@param dt number
---@param memory number
function Census:advance(dt, memory)
  self.now = self.now + dt
  while self.entries[1] and self.entries[1].last < self.now - memory do
    table.remove(self.entries, 1)
  end
end

return Census
