-- Keeps tests apart: what one does to globals, kept values, the clock or the seed, the next does
-- not see. The locals of a file are its own business, and are how hooks hand things to tests.

local isolate = {}

local function copy(source)
  local result = {}
  for key, value in next, source do result[key] = value end
  return result
end

-- The globals, and the tables among them: `mote.draw = ...` and `math.random = ...` are undone too.
local function snapshot(globals)
  local saved = { [globals] = copy(globals) }
  for _, value in next, globals do
    if type(value) == "table" then saved[value] = copy(value) end
  end
  local modules = globals.package and globals.package.loaded
  if modules then saved[modules] = copy(modules) end
  return saved
end

local function restore(saved)
  for target, fields in pairs(saved) do
    for key in next, target do rawset(target, key, fields[key]) end
    for key, value in next, fields do rawset(target, key, value) end
  end
end

---Calls `body` in a run of its own, then closes the runs that it started and restores the globals.
---@param globals table those of the test file
---@param body function it must not raise
function isolate.call(globals, body)
  local saved = snapshot(globals)
  local runs = { mote.run(function() end) }
  local start = globals.mote.run
  function globals.mote.run(...)
    local run = start(...)
    table.insert(runs, run)
    return run
  end
  runs[1]:call(body)
  for i = #runs, 1, -1 do runs[i]:close() end
  restore(saved)
end

return isolate
