-- Runs one test file: loads it as a script, which declares its tests, then walks them in order.

local attempt = require "testing.attempt"
local check = require "mote.check"
local expect = require "testing.expect"
local isolate = require "testing.isolate"
local suite = require "testing.suite"

local runner = {}

---@class testing.Settings
---@field filter string? Only tests whose file or full name holds this text.
---@field update boolean? Write reference images in place of failing.
---@field verbose boolean? List the tests that pass too.

---@class testing.Result: testing.Outcome
---@field file string
---@field name string
---@field seconds number Of processor time.

local function is_selected(file, node)
  if node.body then
    local filter = file.settings.filter
    return not filter or (file.path .. " " .. node.name):find(filter, 1, true) ~= nil
  end
  for _, child in ipairs(node.children) do
    if is_selected(file, child) then return true end
  end
  return false
end

local function report(file, name, outcome, seconds)
  file.on_result {
    file = file.path,
    name = name,
    status = outcome and outcome.status or "passed",
    message = outcome and outcome.message,
    seconds = seconds or 0,
  }
end

-- Stops at the first hook that does not return.
local function set_up(hooks)
  for _, hook in ipairs(hooks) do
    local outcome = attempt.call(hook)
    if outcome then return outcome end
  end
end

-- Runs every hook, whatever went before. The first failure is the one to tell.
local function tear_down(hooks, outcome)
  for _, hook in ipairs(hooks) do
    local own = attempt.call(hook)
    if own and not (outcome and outcome.status == "failed") then outcome = own end
  end
  return outcome
end

local function call_within_hooks(test)
  local blocks = { test.parent }
  while blocks[1].parent do table.insert(blocks, 1, blocks[1].parent) end
  local entered, outcome = 0, nil
  while entered < #blocks and not outcome do
    entered = entered + 1
    outcome = set_up(blocks[entered].hooks.before_each)
  end
  outcome = outcome or attempt.call(test.body)
  for i = entered, 1, -1 do outcome = tear_down(blocks[i].hooks.after_each, outcome) end
  return outcome
end

-- `blocked` is the outcome of a before_all that did not return; the tests under it share that.
local function run_node(file, node, blocked)
  if not is_selected(file, node) then return end
  if blocked then
    if node.body then return report(file, node.name, blocked) end
    for _, child in ipairs(node.children) do run_node(file, child, blocked) end
    return
  end
  local started, outcome = os.clock(), nil
  isolate.call(file.globals, function()
    if node.body then
      outcome = call_within_hooks(node)
      return
    end
    local set_up_outcome = set_up(node.hooks.before_all)
    for _, child in ipairs(node.children) do run_node(file, child, set_up_outcome) end
    outcome = tear_down(node.hooks.after_all)
  end)
  if node.body then
    report(file, node.name, outcome, os.clock() - started)
  elseif outcome then
    report(file, (node.name .. " (after_all)"):match "^ ?(.*)", outcome)
  end
end

-- A test that left the process would take the report, and perhaps a failing status, with it.
local function os_without_exit()
  local function exit() check.fail "os.exit cannot be called from a test" end
  return setmetatable({ exit = exit }, { __index = os })
end

---Runs the tests of a file. One that cannot be loaded counts as a failed test.
---@param path string
---@param settings testing.Settings
---@param on_result fun(result: testing.Result)
function runner.run_file(path, settings, on_result)
  local file = { path = path, settings = settings, on_result = on_result }
  local globals, finish = suite.declare()
  globals.expect, globals.skip, globals.os = expect.new(settings), attempt.skip, os_without_exit()

  local loaded, run = pcall(mote.run, path, { env = globals })
  if not loaded then
    return report(file, "(loading)", { status = "failed", message = tostring(run) })
  end
  file.globals = run:globals()
  run:call(run_node, file, finish())
  run:close()
end

return runner
