-- Runs one test file: loads it as a script, which declares its tests, then walks them in order.

local attempt = require "testing.attempt"
local check = require "mote.check"
local core = require "runtime.core"
local expect = require "testing.expect"
local isolate = require "testing.isolate"
local suite = require "testing.suite"

local runner = {}

---@class testing.Result: testing.Outcome
---@field file string
---@field name string
---@field seconds number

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
local function set_up(file, hooks)
  for _, hook in ipairs(hooks) do
    local outcome = attempt.call(hook, file.settings.timeout)
    if outcome then return outcome end
  end
end

-- Runs every hook, whatever went before. The first failure is the one to tell.
local function tear_down(file, hooks, outcome)
  for _, hook in ipairs(hooks) do
    local own = attempt.call(hook, file.settings.timeout)
    if own and not (outcome and outcome.status == "failed") then outcome = own end
  end
  return outcome
end

local function call_within_hooks(file, test)
  local blocks = { test.parent }
  while blocks[1].parent do table.insert(blocks, 1, blocks[1].parent) end
  local entered, outcome = 0, nil
  while entered < #blocks and not outcome do
    entered = entered + 1
    outcome = set_up(file, blocks[entered].hooks.before_each)
  end
  outcome = outcome or attempt.call(test.body, file.settings.timeout)
  for i = entered, 1, -1 do outcome = tear_down(file, blocks[i].hooks.after_each, outcome) end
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
  local started, outcome = core.now(), nil
  isolate.call(file.globals, function()
    if node.body then
      outcome = call_within_hooks(file, node)
      return
    end
    local set_up_outcome = set_up(file, node.hooks.before_all)
    for _, child in ipairs(node.children) do run_node(file, child, set_up_outcome) end
    outcome = tear_down(file, node.hooks.after_all)
  end)
  if node.body then
    report(file, node.name, outcome, core.now() - started)
  elseif outcome then
    report(file, (node.name .. " (after_all)"):match "^ ?(.*)", outcome)
  end
end

---What a test file has beyond a script's globals.
---@param settings testing.Settings
---@return table globals
---@return fun(): testing.Node finish as from `suite.declare`
function runner.globals(settings)
  local globals, finish = suite.declare()
  globals.expect, globals.skip = expect.new(settings), attempt.skip
  return globals, finish
end

-- Every script gets a copy of the true globals, so this reaches those that tests run as well.
-- luacheck: push globals os print
local function guard_the_report(on_print)
  function os.exit() check.fail "os.exit cannot be called from a test" end
  if not on_print then return end
  function print(...)
    local words = table.pack(...)
    for i = 1, words.n do words[i] = tostring(words[i]) end
    on_print(table.concat(words, "\t"))
  end
end
-- luacheck: pop

local function load_and_run(file)
  local globals, finish = runner.globals(file.settings)
  local run
  local function load() run = mote.run(file.path, { env = globals }) end
  local outcome = attempt.call(load, file.settings.timeout)
  if outcome then return report(file, "(loading)", outcome) end
  file.globals = run:globals()
  run:call(run_node, file, finish())
  run:close()
end

---Runs the tests of a file. One that cannot be loaded counts as a failed test.
---@param path string
---@param settings testing.Settings
---@param on_result fun(result: testing.Result)
---@param on_print fun(text: string)? takes the place of `print`
function runner.run_file(path, settings, on_result, on_print)
  isolate.globals(_G, function()
    guard_the_report(on_print)
    load_and_run { path = path, settings = settings, on_result = on_result }
  end)
  collectgarbage() -- the next file starts with this one's GPU memory free
end

return runner
