-- Takes an emitter through time: where it is at each step, and the births on the way.

local capacity = require "mote.emitter.capacity"
local family = require "mote.emitter.family"

local motion = {}

local MOST_STEPS = 1000 -- in one update; beyond that they grow longer

local function seed_of(emitter)
  return (emitter.settings.seed or emitter.drawn_seed) & 0xffffffff
end

-- In local space all are born where the step begins, and the update carries them with the others.
local function give_birth(emitter, batch, step)
  local lost = math.max(batch.count - #emitter.ring.set, 0) -- later ones would replace them
  local to = emitter.settings.space == "local" and step.from or step.to
  emitter.ring:emit(batch.count - lost, emitter.program.spawn, {
    emitter_seed = seed_of(emitter),
    emitter_source = batch.source,
    emitter_serial = (batch.serial + lost) & 0xffffffff,
    emitter_first_share = batch.first + lost * batch.between,
    emitter_share_between = batch.between,
    emitter_dt = step.dt,
    emitter_from = step.from.position,
    emitter_to = to.position,
    emitter_from_rotation = step.from.rotation,
    emitter_to_rotation = to.rotation,
    emitter_motion = emitter.velocity,
  })
end

local function give_births(emitter, batches, step)
  for _, batch in ipairs(batches) do
    if batch.count > 0 then
      capacity.admit(emitter, batch.count, step.dt)
      give_birth(emitter, batch, step)
    end
  end
end

local function take_step(emitter, step)
  family.step(emitter, step, seed_of(emitter))
  emitter.census:advance(step.dt, capacity.family_reach(emitter))
  emitter.pose = step.to
end

local function pose_between(from, to, share)
  if from == to or share >= 1 then return to end
  return {
    position = from.position:mix(to.position, share),
    rotation = from.rotation:slerp(to.rotation, share),
  }
end

---Gives birth to so many at once, where the emitter has been told to be.
---@param emitter table
---@param count integer
function motion.burst(emitter, count)
  local pose = emitter.settings.space == "local" and emitter.pose or emitter.target
  give_births(emitter, { emitter.schedule:by_hand(count) }, { dt = 0, from = pose, to = pose })
end

---Puts an emitter at its target, with no way between.
---@param emitter table
function motion.jump(emitter)
  if emitter.settings.space == "local" and emitter.pose ~= emitter.target then
    take_step(emitter, { dt = 0, from = emitter.pose, to = emitter.target })
    if emitter.ribbon then emitter.ribbon.is_blank = true end
  end
  emitter.pose = emitter.target
end

---Runs an emitter for some time, in which it moves evenly to its target.
---@param emitter table
---@param dt number above 0
function motion.run(emitter, dt)
  local settings, from, to = emitter.settings, emitter.pose, emitter.target
  emitter.velocity = (to.position - from.position) / math.max(dt, 1e-9)

  -- Nothing that is born early in a very long time would be left at its end.
  local skipped = math.max(dt - capacity.family_reach(emitter) - 1, 0)
  if skipped > 0 then
    emitter.schedule:skip(skipped)
    take_step(emitter, { dt = skipped, from = from, to = pose_between(from, to, skipped / dt) })
    from, dt = emitter.pose, dt - skipped
  end

  local steps = math.min(math.max(math.ceil(dt / settings.max_step - 1e-6), 1), MOST_STEPS)
  local distance = from.position:distance(to.position) / steps
  for i = 1, steps do
    local step = { dt = dt / steps, from = emitter.pose, to = pose_between(from, to, i / steps) }
    local batches = emitter.schedule:advance(settings, seed_of(emitter), step.dt, distance)
    give_births(emitter, batches, step)
    take_step(emitter, step)
  end
end

return motion
