-- An emitter and its sub-emitters as one tree: giving it settings, and taking it through a step.

local Offspring = require "mote.emitter.offspring"
local Ribbon = require "mote.emitter.ribbon"
local Ring = require "mote.emitter.ring"
local TRIGGERS = require("mote.emitter.description").TRIGGERS
local capacity = require "mote.emitter.capacity"
local check = require "mote.check"
local curves = require "mote.emitter.curves"
local joined = require "mote.joined"
local program = require "mote.emitter.program"

local family = {}

---An emitter, if it can still be used.
---@param value any
---@return mote.Emitter
function family.check(value)
  if not check.object "emitter"(value, "the emitter").settings then
    check.fail "this emitter has been released"
  end
  return value
end

---Calls `visit` with an emitter, and then with each of its descendants.
---@param emitter table
---@param visit fun(member: table)
function family.each(emitter, visit)
  local children = emitter.children
  visit(emitter)
  for _, child in ipairs(children) do family.each(child, visit) end
end

---Frees an emitter and its descendants, and leaves them empty.
---@param emitter table
function family.release(emitter)
  family.each(emitter, function(member)
    member.ring.set:release()
    if member.ribbon then member.ribbon.history:release() end
    for key in pairs(member) do member[key] = nil end
  end)
end

-- A sub-emitter keeps its particles if its name, or else its place among the nameless, is the same.
local function take_child(left, trigger, name)
  for i, child in ipairs(left) do
    if child.role == trigger and child.settings.name == name then return table.remove(left, i) end
  end
end

local draft

local function draft_children(next_one, earlier, is_reload)
  local left = table.move(next_one.children, 1, #next_one.children, 1, {})
  next_one.children = {}
  for number, trigger in ipairs(TRIGGERS) do
    local is_same = earlier and earlier[trigger] == next_one.settings[trigger]
    for i, settings in ipairs(next_one.settings[trigger]) do
      local old = take_child(left, trigger, settings.name)
      local child = old or setmetatable({ role = trigger }, getmetatable(next_one.self))
      -- What `set` has changed on the sub-emitter itself stands until it is described again.
      if old and is_same then settings = old.settings end
      local drafted = draft(child, settings, next_one, is_reload)
      drafted.salt = number << 8 | i
      table.insert(next_one.children, drafted)
    end
  end
  next_one.dropped = left
end

local function draft_storage(next_one)
  local built, ribbon = next_one.program, next_one.settings.ribbon
  next_one.ring = next_one.ring or Ring.new(built, next_one.parent ~= nil)
  if next_one.ring.layout ~= built.layout then next_one.ring = next_one.ring:reshaped(built) end
  capacity.make_room(next_one, 0)
  local serves = ribbon and next_one.ribbon and next_one.ribbon.points == ribbon.points
  if not serves then next_one.ribbon = ribbon and Ribbon.new(ribbon.points) end
  if ribbon then next_one.ribbon:fit(#next_one.ring.set) end
end

-- Does all that can fail on a copy of the emitter, so that a mistake leaves it running as it was.
function draft(emitter, settings, parent, is_reload)
  local next_one = joined({ children = {} }, emitter, { self = emitter })
  local earlier = emitter.settings
  next_one.settings = settings
  next_one.parent, next_one.census = parent, parent and parent.census or emitter.census
  next_one.curves = emitter.curves or curves.rows(program.CURVES)
  if earlier and settings.lifetime[2] < earlier.lifetime[2] then
    next_one.elders = capacity.elders(emitter)
  end
  -- In a reload, a file that the GLSL includes may have changed.
  next_one.program = program.build(next_one, not is_reload and emitter.program or nil)
  draft_storage(next_one)
  if parent then
    next_one.offspring = emitter.offspring or Offspring.new(emitter.role)
    if next_one.program.is_untried then next_one.offspring:try(next_one) end
  end
  draft_children(next_one, earlier, is_reload)
  return next_one
end

local function adopt(drafted, parent)
  local emitter = drafted.self
  if emitter.ring and emitter.ring ~= drafted.ring then emitter.ring.set:release() end
  for _, child in ipairs(drafted.dropped) do family.release(child) end
  for key in pairs(emitter) do emitter[key] = nil end
  for key, value in pairs(drafted) do emitter[key] = value end
  emitter.self, emitter.dropped, emitter.parent = nil, nil, parent
  for i, child in ipairs(drafted.children) do emitter.children[i] = adopt(child, emitter) end
  return emitter
end

local function upload(emitter)
  local built = emitter.program
  built.spawn:set(built.spawn_uniforms)
  built.update:set(built.update_uniforms)
  emitter.curves:write(emitter.settings)
  if emitter.ribbon then emitter.ribbon:set(emitter.settings.ribbon) end
end

---Gives an emitter new settings, and keeps its particles. After an error it is as it was.
---@param emitter table
---@param settings table
---@param is_reload boolean?
function family.configure(emitter, settings, is_reload)
  local parent = emitter.parent
  family.each(adopt(draft(emitter, settings, parent, is_reload), parent), upload)
end

---Moves an emitter's particles through a step, and then those of its descendants.
---@param emitter table
---@param step table its `dt`, and the root's `from` and `to` poses
---@param seed integer
function family.step(emitter, step, seed)
  local uniforms = {
    ["emitter_step.dt"] = step.dt,
    ["emitter_step.time"] = emitter.census.now + step.dt / 2,
  }
  for name in pairs(emitter.program.followers) do
    uniforms[name] = step.from.position:mix(step.to.position, 0.5)
  end
  if emitter.settings.space == "local" then
    uniforms["emitter_step.carry_from"] = step.from.position
    uniforms["emitter_step.carry_to"] = step.to.position
    uniforms["emitter_step.carry_turn"] = step.to.rotation * step.from.rotation:inverse()
  end
  emitter.ring.set:apply(emitter.program.update, uniforms)
  if emitter.ribbon then emitter.ribbon:follow(emitter.ring.set, step.dt) end
  for _, child in ipairs(emitter.children) do
    child.offspring:spawn(child, seed ~ child.salt)
    family.step(child, step, seed)
  end
end

return family
