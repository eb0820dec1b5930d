-- A sub-emitter's births, wholly on the GPU: count what each parent asks for, sum the counts, fill
-- that many slots, and move the head.

local TRIGGERS = require("mote.emitter.description").TRIGGERS
local compute = require "mote.compute"
local joined = require "mote.joined"

local Offspring = {}
Offspring.__index = Offspring

---@param trigger string
---@return table
function Offspring.new(trigger)
  local offspring = {
    count = compute.kernel "emitter/count.glsl",
    advance = compute.kernel "emitter/advance.glsl",
  }
  for i, name in ipairs(TRIGGERS) do
    if name == trigger then offspring.trigger_number = i - 1 end
  end
  return setmetatable(offspring, Offspring)
end

local function parent_uniforms(self, child, parents, seed)
  return {
    emitter_trigger = self.trigger_number,
    emitter_seed = seed,
    emitter_rate = child.settings.rate or 0,
    emitter_parent_id = parents:buffer "id",
    emitter_parent_age = parents:buffer "age",
    emitter_parent_events = parents:buffer "events",
  }
end

local function birth_uniforms(child, parents, sums)
  local on_hits = child.role == "on_collision"
  return {
    emitter_head = child.ring.gpu_head,
    emitter_sums = sums,
    emitter_parent_position = parents:buffer(on_hits and "hit_position" or "position"),
    emitter_parent_normal = parents:buffer(on_hits and "hit_normal" or "position"),
    emitter_parent_last_position = parents:buffer "last_position",
    emitter_parent_velocity = parents:buffer "velocity",
    emitter_parent_color = parents:buffer "start_color",
    emitter_parent_size = parents:buffer "start_size",
    emitter_inherit_color = child.settings.inherit_color or false,
    emitter_inherit_size = child.settings.inherit_size or false,
  }
end

---Compiles a sub-emitter's spawn kernel, and raises any mistake in it, with no births.
---@param child table
function Offspring:try(child)
  local built, parents = child.program, child.parent.program.probe
  local no_births <close> = mote.buffer("uint", 2)
  built.probe:apply(built.spawn, joined(built.spawn_uniforms,
    parent_uniforms(self, child, parents, 0), birth_uniforms(child, parents, no_births)))
end

---Gives birth for the step that the parent has just taken.
---@param child table
---@param seed integer
function Offspring:spawn(child, seed)
  local parents, ring, settings = child.parent.ring.set, child.ring, child.settings
  if not self.counts or #self.counts ~= #parents then
    self.counts, self.sums = mote.buffer("uint", #parents), mote.buffer("uint", #parents + 1)
  end
  local shared = parent_uniforms(self, child, parents, seed)
  self.count:dispatch(#parents, joined(shared, {
    counts = self.counts,
    count = settings.count or { 0, 0 },
    chance = settings.chance,
    most = math.min(#ring.set, 0xffffffff // #parents),
  }))
  mote.scan(self.counts, self.sums)
  local uniforms = joined(shared, birth_uniforms(child, parents, self.sums))
  ring.set:apply(child.program.spawn, uniforms)
  self.advance:dispatch(1, { sums = self.sums, head = ring.gpu_head, capacity = #ring.set })
end

return Offspring
