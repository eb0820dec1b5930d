-- When an emitter's particles are born: by rate, by distance and in bursts.

local Schedule = {}
Schedule.__index = Schedule

-- Each source numbers its own births, so a particle's id does not depend on the frame rate.
local BY_HAND, BY_RATE, BY_DISTANCE, FIRST_BURST = 1, 2, 3, 4

-- Forgives the rounding in a sum of steps, which would put off a birth that is due exactly.
local NEARLY = 1e-9

---Births that are evenly spaced through a step.
---@class emitter.Batch
---@field source integer
---@field serial integer of the first
---@field count integer
---@field first number the share of the step at which the first is born
---@field between number the share between two

---@return table
function Schedule.new()
  return setmetatable({ clock = 0, is_running = true, owed = {}, serials = {} }, Schedule)
end

local function batch(self, source, count, first, between)
  local serial = self.serials[source] or 0
  self.serials[source] = (serial + count) & 0xffffffff
  return { source = source, serial = serial, count = count, first = first, between = between }
end

---A batch for `emitter:burst`.
---@param count integer
---@return emitter.Batch
function Schedule:by_hand(count)
  return batch(self, BY_HAND, count, 0, 0)
end

-- `amount` births fall due between two shares of the step; its fraction carries over.
local function add_flow(self, batches, source, amount, from, to)
  if amount <= 0 then return end
  amount = math.min(amount, 2 ^ 52)
  local owed, between = self.owed[source] or 0, (to - from) / amount
  local count = math.floor(owed + amount + NEARLY)
  self.owed[source] = owed + amount - count
  if count == 0 then return end
  local first = math.min(from + (1 - owed) * between, to)
  table.insert(batches, batch(self, source, count, first, math.min(between, 1)))
end

-- SplitMix64's finaliser.
local function pick(range, key)
  key = (key ~ key >> 30) * 0xbf58476d1ce4e5b9
  key = (key ~ key >> 27) * 0x94d049bb133111eb
  return range[1] + ((key ~ key >> 31) >> 1) % (range[2] - range[1] + 1)
end

-- How often a burst has come before a time.
local function repeats_before(burst, time)
  if time - NEARLY <= burst.time then return 0 end
  return math.min(math.ceil((time - NEARLY - burst.time) / burst.every), burst.times)
end

---Whether any birth is still to come by itself.
---@param settings table
---@return boolean
function Schedule:is_active(settings)
  local time = self.clock - settings.delay
  if not self.is_running or time >= settings.duration - NEARLY then return false end
  for _, burst in ipairs(settings.bursts) do
    if repeats_before(burst, time) < burst.times then return true end
  end
  return settings.rate > 0 or settings.per_distance > 0
end

---Lets time pass with no births.
---@param dt number
function Schedule:skip(dt)
  if self.is_running then self.clock = self.clock + dt end
end

---Lets a step pass.
---@param settings table
---@param seed integer
---@param dt number above 0
---@param distance number that the emitter moves in it
---@return emitter.Batch[]
function Schedule:advance(settings, seed, dt, distance)
  local batches, began = {}, self.clock - settings.delay
  local from, to = math.max(-began, 0), math.min(dt, settings.duration - began)
  self:skip(dt)
  if not self.is_running or to <= from then return batches end

  add_flow(self, batches, BY_RATE, settings.rate * (to - from), from / dt, to / dt)
  local by_distance = settings.per_distance * distance * (to - from) / dt
  add_flow(self, batches, BY_DISTANCE, by_distance, from / dt, to / dt)
  for i, burst in ipairs(settings.bursts) do
    local source = FIRST_BURST + i
    for number = repeats_before(burst, began), repeats_before(burst, began + to) - 1 do
      local count = pick(burst.count, seed << 32 ~ source << 24 ~ math.tointeger(number))
      local share = (burst.time + number * burst.every - began) / dt
      table.insert(batches, batch(self, source, count, share, 0))
    end
  end
  return batches
end

---The most that are born by rate and in bursts within any span of so many seconds.
---@param settings table
---@param seconds number
---@return number
function Schedule.most_within(settings, seconds)
  seconds = math.min(seconds, settings.duration)
  local most = settings.rate > 0 and settings.rate * seconds + 1 or 0
  for _, burst in ipairs(settings.bursts) do
    most = most + burst.count[2] * math.min(burst.times, seconds // burst.every + 1)
  end
  return most
end

return Schedule
