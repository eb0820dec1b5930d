-- Runs a piece of source in one frame of a small run, and judges the errors that come out of it.

local trial = { faults = 0 }

-- What only an argument that nothing has checked, or a fault of mote's own, can give.
local UNCLEAR = { "^mote:lua/", "%(in mote:lua/", "attempt to ", "OpenGL error", "stopped after",
  "in mote's shaders/", "stack overflow" }

local run, body, outcome
local held, methods, reported = {}, {}, {}
local scope = setmetatable({ pool = {} }, { __index = _G })

local function judge(problem)
  if type(problem) ~= "string" or problem:find "attempt to yield" then return end
  for _, words in ipairs(UNCLEAR) do
    local cause = problem:match "[^\n]*":gsub("^trial:%d+: ", "")
    local kind = cause:match "mote:lua/[^:]*:%d+" or cause
    if cause:find(words) and not reported[kind] then
      reported[kind], trial.faults = true, trial.faults + 1
      io.stderr:write(cause:sub(1, 300), "\n  from ", trial.source:gsub("\n", "\n    "), "\n")
    end
  end
end

function scope.try(call)
  local good, result = pcall(call)
  if not good then judge(result) end
  if good then return true, scope.hold(result) end
end

function scope.hold(object)
  table.insert(held, object)
  return object
end

function scope.released(object)
  pcall(function() (object.release or object.close)(object) end)
  return object
end

function scope.release_all()
  for _, object in ipairs(held) do scope.released(object) end
end

function scope.release_one(number)
  scope.released(held[number % (#held + 1)])
end

function scope.circular()
  local list = { 1, 2 }
  list[3], list.parent = list, list
  return list
end

-- A class that is written in Lua has its methods only on its objects.
function scope.method(class, name)
  local path = class .. "." .. name
  return methods[path] or function(self, ...)
    if self == nil then error("there is no " .. class, 0) end
    methods[path] = assert(self[name], "there is no " .. path)
    return methods[path](self, ...)
  end
end

local OPERATIONS = { "_ = a + b", "_ = b - a", "_ = a * b", "_ = a / b", "_ = -a", "_ = #a",
  "_ = a == b", "_ = a[b]", "_ = tostring(a)", "local _ <close> = a" }
for i, code in ipairs(OPERATIONS) do
  OPERATIONS[i] = load("local a, b, _ = ... " .. code, "=trial")
end

-- Lua's own words are right for an operator that an object does not have.
function scope.operate(object, other)
  for _, operation in ipairs(OPERATIONS) do
    local good, problem = pcall(operation, object, other)
    if not good and not problem:find "^trial:" then judge(problem) end
  end
end

function scope.in_coroutine(call)
  local thread = coroutine.create(function() scope.try(call) end)
  coroutine.resume(thread)
  table.insert(trial.suspended, thread) -- if it has yielded, it goes on in a later frame
end

function scope.in_finalizer(call)
  collectgarbage "stop"
  setmetatable({}, { __gc = function() scope.try(call) end })
  collectgarbage "restart"
  collectgarbage()
end

function scope.in_target(call)
  scope.try(function()
    scope.hold(mote.target { size = { 4, 4 } }):draw(function() call() end)
  end)
end

function scope.after_frame(call)
  trial.later = call
end

local function script(mote)
  function mote.draw(g)
    scope.stale_g, scope.g = scope.g, g
    local waiting = trial.suspended or {}
    trial.suspended = {}
    for _, thread in ipairs(waiting) do coroutine.resume(thread) end
    outcome = body()
  end
end

-- A reload that fails, so that all which the source has done must be undone.
local function reload_and_fail()
  local _, problem = run:reload(function(mote)
    script(mote)
    local draw = mote.draw
    function mote.draw(g) error(draw(g) or "the end of a trial", 0) end
  end)
  error(problem, 0)
end

---Gives what the source returns, or nil if the frame fails.
function trial.run(source, in_reload)
  trial.log:write(source, in_reload and "\n-- in a reload that fails" or "", "\n\n"):flush()
  if not run or run:status() then
    run = mote.run(script, { size = { 16, 16 }, folder = trial.folder })
  end
  trial.source, body, outcome = source, assert(load(source, "=trial", "t", scope)), nil
  local good, problem = pcall(in_reload and reload_and_fail or run.step, run)
  if not good then judge(problem) end
  if trial.later then run:call(scope.try, trial.later) end
  held, trial.later = {}, nil
  return good and outcome or nil
end

---Forgets what calls such as `mote.window` have done to the run.
function trial.reset()
  if run then run:close() end
  run = nil
end

return trial
