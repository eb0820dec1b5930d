-- How many slots an emitter needs. A ring loses no particle early if it has a slot for each birth
-- within one longest life.

local Schedule = require "mote.emitter.schedule"

local capacity = {}

-- Ages are summed in floats on the GPU, and the census rounds its times up.
local MARGIN, GRAIN = 1.002, 0.004
-- With a `chance`, only the mean is known: there is room for twice that, and a few more events.
local LUCK, SPARE_EVENTS = 2, 8
-- How often a particle bounces cannot be known. There is room for so many times.
local BOUNCES = 4

local function root_of(emitter)
  return emitter.parent and root_of(emitter.parent) or emitter
end

-- After `lifetime` is cut, those born before still have their longer one.
local function longest(emitter)
  local elders = emitter.elders
  local is_left = elders and emitter.census.now < elders.gone_at
  return MARGIN * math.max(emitter.settings.lifetime[2], is_left and elders.lifetime or 0)
end

-- The seconds from a birth in the root until all that comes of it in this emitter is dead.
local function reach(emitter)
  return longest(emitter) + (emitter.parent and reach(emitter.parent) or 0)
end

---The seconds from a birth in the root until all that comes of it here and below is dead.
---@param emitter table
---@return number
function capacity.family_reach(emitter)
  local most = reach(emitter)
  for _, child in ipairs(emitter.children) do
    most = math.max(most, capacity.family_reach(child))
  end
  return most
end

---Call before an emitter's `lifetime` changes.
---@param emitter table
---@return table elders what it should remember of the particles so far
function capacity.elders(emitter)
  local gone_at = emitter.census.now + capacity.family_reach(emitter)
  local is_empty = emitter.census:within(capacity.family_reach(emitter)) == 0
  return { lifetime = is_empty and 0 or longest(emitter) / MARGIN, gone_at = gone_at }
end

local function events_in_a_life(emitter)
  if emitter.role ~= "on_collision" then return 1 end
  for _, collider in ipairs(emitter.parent.settings.colliders) do
    if not collider.kill then return BOUNCES end
  end
  return 1
end

local function per_parent(emitter, seconds)
  local settings = emitter.settings
  if settings.count then return settings.count[2] * events_in_a_life(emitter) end
  return settings.rate * math.min(seconds, longest(emitter.parent)) + 1
end

-- The most births here, within so many seconds, that come of one birth in the root.
local function yield(emitter, seconds)
  if not emitter.parent then return 1 end
  local share = math.min(LUCK * emitter.settings.chance, 1)
  local parents = yield(emitter.parent, seconds + longest(emitter.parent))
  return parents * share * per_parent(emitter, seconds)
end

-- A step's births come before its deaths, and the census knows only in which step they were.
local function slack(emitter)
  return 2 * root_of(emitter).settings.max_step
end

local function slots_for(emitter, births)
  local seconds = longest(emitter) + slack(emitter)
  local is_gamble = emitter.parent and emitter.settings.chance < 1
  local spare = is_gamble and SPARE_EVENTS * per_parent(emitter, seconds) or 0
  return math.max(math.ceil(births * yield(emitter, seconds) + spare), 1)
end

---The capacity that the description asks for.
---@param emitter table
---@return number
function capacity.planned(emitter)
  local seconds = (1 + GRAIN) * reach(emitter) + slack(emitter)
  local births = Schedule.most_within(root_of(emitter).settings, seconds)
  return emitter.settings.capacity or slots_for(emitter, births)
end

-- A ring that grows puts its head at the new slots, and after them come old ones that may be young.
-- So until all those have died, only the new ones count as room.
local function grow(emitter, wanted)
  local ring, census = emitter.ring, emitter.census
  if census:within(reach(emitter)) == 0 then
    ring:resize(math.max(wanted, #ring.set))
    ring.growth = nil
    return
  end
  local slots = math.max(wanted, #ring.set)
  ring:resize(#ring.set + slots)
  ring.growth = { slots = slots, total = census.total, settled_at = census.now + reach(emitter) }
end

---Makes room for what the description asks for, and for births that are about to be in the root.
---@param emitter table
---@param coming number
function capacity.make_room(emitter, coming)
  local ring, census, fixed = emitter.ring, emitter.census, emitter.settings.capacity
  if fixed then return ring:resize(fixed) end

  local room, held = #ring.set, census:within(reach(emitter))
  if ring.growth and census.now <= ring.growth.settled_at then
    room = ring.growth.slots
    -- A sub-emitter's births are still to come from parents that are older than the growth.
    if not emitter.parent then held = math.min(held, census.total - ring.growth.total) end
  end
  local planned = capacity.planned(emitter)
  if slots_for(emitter, held + coming) > room or planned > #ring.set then
    grow(emitter, math.max(planned, slots_for(emitter, coming + (emitter.parent and held or 0))))
  end
end

local function make_room_in_family(emitter, coming)
  capacity.make_room(emitter, coming)
  for _, child in ipairs(emitter.children) do make_room_in_family(child, coming) end
end

---Makes room for births in a root, and for all that comes of them, and notes them in its census.
---@param root table
---@param count number
---@param dt number they fall within so many seconds from now
function capacity.admit(root, count, dt)
  make_room_in_family(root, count)
  root.census:record(count, root.census.now + dt, GRAIN * root.settings.lifetime[2])
end

return capacity
