-- A reload is a transaction: the new version's top level and first frame both succeed, or the old
-- version finds everything as it left it.

local Transaction = require "runtime.transaction"

local function begin(sketch)
  local transaction = Transaction.new()
  transaction:guard(sketch.kept.entries)
  local orbit = sketch.orbit
  for _, state in ipairs {
    sketch, sketch.window, sketch.kept.entries, orbit, orbit.position, orbit.target, orbit.up,
  } do
    transaction:save(state)
  end
  return transaction
end

local function attempt(sketch, compile, dt)
  sketch.kept:forget_requests()
  sketch:load(compile)
  sketch:advance(dt)
end

---Replaces a sketch's code and runs a frame of it. If either fails, nothing has changed.
---@param sketch runtime.Sketch
---@param compile runtime.Compile
---@param dt number
---@return string? problem
return function(sketch, compile, dt)
  local transaction, screen_settings = begin(sketch), sketch.screen:settings()
  local good, problem = pcall(attempt, sketch, compile, dt)
  if good then
    sketch.kept:drop_unrequested()
    transaction:commit()
  else
    sketch.screen:apply(screen_settings)
    local loss = transaction:roll_back()
    if loss then problem = ("%s\n  and it could not be undone: %s"):format(problem, loss) end
  end
  return problem
end
