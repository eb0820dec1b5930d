-- Keeps tests apart: what one does to globals, kept values, the clock or the seed, the next does
-- not see. The locals of a file are its own business, and are how hooks hand things to tests.

local tables = require "runtime.tables"

local isolate = {}

-- Plain tables at any depth, so that `mote.kernels.noise = ...` is undone too. Objects and a
-- script's modules are left alone: part of their state is elsewhere, and half an undo is worse.
local function snapshot(globals)
  local saved, waiting = {}, { globals, globals.mote, getmetatable "" }
  while #waiting > 0 do
    local original = table.remove(waiting)
    if not saved[original] then
      saved[original] = { fields = tables.copy(original), metatable = debug.getmetatable(original) }
      for _, value in next, original do
        local is_plain = type(value) == "table" and not debug.getmetatable(value)
        if is_plain and original ~= globals.package.loaded then table.insert(waiting, value) end
      end
    end
  end
  return saved
end

local function restore(saved)
  for target, was in pairs(saved) do
    debug.setmetatable(target, was.metatable)
    tables.restore(target, was.fields)
  end
end

---Calls `body`, then puts back the globals and what else Lua lets a script change for everyone.
---@param globals table
---@param body function it must not raise
function isolate.globals(globals, body)
  local saved, input, output = snapshot(globals), io.input(), io.output()
  local collects, locale = collectgarbage "isrunning", os.setlocale()
  body()
  restore(saved)
  if io.type(input) == "file" then io.input(input) end
  if io.type(output) == "file" then io.output(output) end
  collectgarbage(collects and "restart" or "stop")
  os.setlocale(locale)
end

---As `globals`, in a run of its own. The runs that `body` starts are closed after it.
---@param globals table those of the test file
---@param body function it must not raise
function isolate.call(globals, body)
  isolate.globals(globals, function()
    local runs, start = { mote.run(function() end) }, globals.mote.run
    function globals.mote.run(...)
      local run = start(...)
      table.insert(runs, run)
      return run
    end
    runs[1]:call(body)
    for i = #runs, 1, -1 do runs[i]:close() end
  end)
end

return isolate
