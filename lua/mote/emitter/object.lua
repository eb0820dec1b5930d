-- The emitter that a script holds.

local Census = require "mote.emitter.census"
local Schedule = require "mote.emitter.schedule"
local capacity = require "mote.emitter.capacity"
local check = require "mote.check"
local description = require "mote.emitter.description"
local drawing = require "mote.emitter.drawing"
local family = require "mote.emitter.family"
local motion = require "mote.emitter.motion"
local values = require "mote.emitter.values"

local object = {}

---An effect: a particle set, and the kernels that fill it and move it. A sub-emitter is one too,
---but its parent runs it.
---@class mote.Emitter
local Emitter = { __name = "emitter" }
Emitter.__index = Emitter

local ORIGIN = { position = mote.vec3(), rotation = mote.quat() }
local LONGEST_PREWARM = 30 -- seconds, for `prewarm = true`
local PATIENCE = 10 -- frames

local check_g = check.object "g"

local function check_root(emitter, method)
  if family.check(emitter).parent then
    check.fail("a sub-emitter is run by its parent: call %s on that", method)
  end
  return emitter
end

-- An emitter that has never been given a position does not come to its first from the origin.
local function aim(emitter, position, rotation)
  local target = emitter.target
  emitter.target =
    { position = position or target.position, rotation = rotation or target.rotation }
  if position and not emitter.is_placed then
    emitter.is_placed = true
    motion.jump(emitter)
  end
end

local function begin(emitter)
  emitter.schedule, emitter.velocity = Schedule.new(), ORIGIN.position
  emitter.schedule.is_running = not emitter.settings.stopped
  emitter.census.now, emitter.census.entries = 0, {}
  motion.jump(emitter)
  local prewarm = emitter.settings.prewarm or 0
  if prewarm == true then prewarm = math.min(capacity.family_reach(emitter), LONGEST_PREWARM) end
  if prewarm > 0 then motion.run(emitter, prewarm) end
end

local function create(emitter, settings, seed)
  emitter.role, emitter.census, emitter.drawn_seed = "root", Census.new(), seed
  family.configure(emitter, settings)
  emitter.target = {
    position = settings.position or ORIGIN.position,
    rotation = settings.rotation or ORIGIN.rotation,
  }
  emitter.pose, emitter.is_placed = emitter.target, settings.position ~= nil
  begin(emitter)
end

-- Where the script has moved it, and whether it has stopped it, stand unless they were edited.
local function describe_again(emitter, settings)
  local before = emitter.described
  family.configure(emitter, settings, true)
  local function edited(key)
    return settings[key] ~= before[key] and (settings[key] or ORIGIN[key]) or nil
  end
  if edited "position" or edited "rotation" then
    aim(emitter, edited "position", edited "rotation")
    motion.jump(emitter)
  end
  if settings.stopped ~= before.stopped then emitter.schedule.is_running = not settings.stopped end
end

local function blank()
  return setmetatable({}, Emitter)
end

---@param options mote.EmitterOptions?
---@return mote.Emitter
function object.new(options)
  options = options == nil and {} or check.table(options, "the description")
  local settings = description.settings("root", options, nil, 0)
  -- It is drawn in a reload too, so that the script's own random numbers stay the same.
  local seed = math.random(0, 0xffffffff)
  local emitter = settings.name and mote.keep("emitter " .. settings.name, blank) or blank()
  if emitter.settings then
    describe_again(emitter, settings)
  else
    create(emitter, settings, seed)
  end
  emitter.described = settings
  return emitter
end

local function generation_of(emitter)
  return emitter.parent and 1 + generation_of(emitter.parent) or 0
end

local function only_moves(changes)
  for key in pairs(changes) do
    if key ~= "position" and key ~= "rotation" then return false end
  end
  return true
end

---Changes the named options, and keeps the others and the particles. A changed number compiles
---nothing. An option that is a table is replaced whole.
---@param changes mote.EmitterOptions|mote.SubEmitterOptions
---@return mote.Emitter self
function Emitter:set(changes)
  local earlier = family.check(self).settings
  check.table(changes, "options")
  local settings = description.settings(self.role, changes, earlier, generation_of(self))
  if settings.name ~= earlier.name then check.fail "an emitter's name cannot be changed" end
  if not only_moves(changes) then family.configure(self, settings) end
  local function given(key)
    return changes[key] ~= nil and (settings[key] or ORIGIN[key]) or nil
  end
  if given "position" or given "rotation" then aim(self, given "position", given "rotation") end
  if changes.stopped ~= nil then
    if changes.stopped then self:stop() else self:start() end
  end
  return self
end

---Reads an option as it was given, or else its default. `position` and `rotation` are those of now.
---@param name string
---@return any
function Emitter:get(name)
  local value = description.get(family.check(self).role, self.settings, name)
  if name == "position" then return mote.vec3(self.target.position) end
  if name == "rotation" then return mote.quat(self.target.rotation) end
  return value
end

local function warn_if_idle(emitter)
  if emitter.parent or emitter.is_updated then return end
  emitter.first_drawn = emitter.first_drawn or mote.frame()
  if mote.frame() >= emitter.first_drawn + PATIENCE and emitter:is_emitting() then
    check.warn "this emitter is drawn, but nothing calls its update(dt)"
  end
end

---Draws it and its sub-emitters, each with its `sprites`, `geometry` and `ribbon`.
---@param g mote.Graphics
function Emitter:draw(g)
  family.check(self)
  check_g(g, "what it is drawn with")
  warn_if_idle(self)
  family.each(self, function(member) drawing.draw(g, member) end)
end

---Draws only its own ribbons.
---@param g mote.Graphics
function Emitter:draw_ribbons(g)
  if not family.check(self).ribbon then check.fail "this emitter has no `ribbon`" end
  self.ribbon:draw(check_g(g, "what it is drawn with"), self.ring.set)
end

---Runs it and its sub-emitters for some time. With a `dt` of 0, all is still.
---@param dt number seconds
function Emitter:update(dt)
  check_root(self, "update").is_updated = true
  if values.amount(dt, "dt") > 0 then motion.run(self, dt) else motion.jump(self) end
end

---Gives birth to some particles now, even if it is stopped.
---@param count integer
function Emitter:burst(count)
  motion.burst(check_root(self, "burst"), values.count(count, "the count"))
end

---Moves it at once, with no births on the way and no velocity to inherit.
---@param position mote.VectorLike
---@param rotation mote.VectorLike? a quaternion
function Emitter:teleport(position, rotation)
  check_root(self, "teleport")
  position = values.vector(position, "the position")
  aim(self, position, rotation ~= nil and values.rotation(rotation, "the rotation") or nil)
  motion.jump(self)
  self.velocity = ORIGIN.position
end

---Starts its delay, bursts and duration from the beginning, unless it is emitting already.
function Emitter:start()
  if check_root(self, "start"):is_emitting() then return end
  self.schedule.clock, self.schedule.is_running = 0, true
end

---Stops the births. Those that are alive go on.
function Emitter:stop()
  check_root(self, "stop").schedule.is_running = false
end

---Kills all its particles, and begins again as it first did, where it is now.
function Emitter:reset()
  family.each(check_root(self, "reset"), function(member)
    member.ring:clear()
    member.elders = nil
  end)
  begin(self)
end

---Whether any birth is still to come by its rate, distance or bursts.
---@return boolean
function Emitter:is_emitting()
  return check_root(self, "is_emitting").schedule:is_active(self.settings)
end

---Whether it is not emitting, and the longest lives here and in its sub-emitters are over. It does
---not wait for the GPU.
---@return boolean
function Emitter:is_finished()
  check_root(self, "is_finished")
  return not self:is_emitting() and self.census:within(capacity.family_reach(self)) == 0
end

---Its particle set. A change that adds or drops an attribute puts a new set in its place.
---@return mote.Particles
function Emitter:particles()
  return family.check(self).ring.set
end

---One of its sub-emitters.
---@param which string|integer a `name` at any depth, or a place among its own, from 1
---@return mote.Emitter
function Emitter:child(which)
  local children, named = family.check(self).children, {}
  if type(which) ~= "string" then
    local child = children[check.count(which, "the name or number of a sub-emitter")]
    return child or check.fail("there is no sub-emitter %d: it has %d", which, #children)
  end
  family.each(self, function(member)
    local name = member ~= self and member.settings.name
    if name then named[name] = named[name] or member end
  end)
  if not next(named) then check.fail("there is no sub-emitter '%s': none has a name", which) end
  return named[which] or check.unknown("sub-emitter", which, named)
end

---Frees it and its sub-emitters at once.
function Emitter:release()
  if check.object "emitter"(self, "the emitter").settings then
    family.release(check_root(self, "release"))
  end
end

Emitter.__close = Emitter.release

return object
