-- The command line of `mote test`, from its arguments to its exit status.

local console = require "testing.console"
local find = require "testing.find"
local junit = require "testing.junit"
local options = require "testing.options"
local runner = require "testing.runner"
local tap = require "testing.tap"

local command = {}

---Hears of each test as it ends, and of the totals at last.
---@class testing.Reporter
---@field result fun(result: testing.Result)
---@field finish fun(totals: table<testing.Status, integer>): string? Gives any problem.
---@field print fun(text: string)? Takes what tests print.

local PASSED, FAILED, WRONG_CALL = 0, 1, 2

local function run_files(files, settings, reporters, errors)
  local totals = { passed = 0, failed = 0, skipped = 0 }
  local function on_result(result)
    totals[result.status] = totals[result.status] + 1
    for _, reporter in ipairs(reporters) do reporter.result(result) end
    if result.status == "failed" then errors:write(result.message, "\n") end
  end
  for _, file in ipairs(files) do runner.run_file(file, settings, on_result, reporters[1].print) end
  return totals
end

---Runs `mote test`.
---@param arguments string[] the words after `test`
---@param output file* for the report
---@param errors file* for the causes of failures
---@return integer status
function command.run(arguments, output, errors)
  local function complain(status, problem)
    errors:write("mote test: ", problem, "\n")
    return status
  end

  local settings, mistake = options.parse(arguments)
  if not settings then return complain(WRONG_CALL, mistake) end
  if settings.help then
    output:write(options.USAGE)
    return PASSED
  end
  local files, missing = find.test_files(settings.paths)
  if not files then return complain(WRONG_CALL, missing) end
  local xml, unwritable
  if settings.junit then xml, unwritable = junit.reporter(settings.junit) end
  if unwritable then return complain(WRONG_CALL, unwritable) end

  local reporters = { (settings.tap and tap or console).reporter(output, settings), xml }
  local totals = run_files(files, settings, reporters, errors)
  local status = totals.failed == 0 and PASSED or FAILED
  if totals.passed + totals.failed + totals.skipped == 0 then
    local matching = settings.filter and (" matching '%s'"):format(settings.filter) or ""
    local places = table.concat(settings.paths, ", ")
    status = complain(FAILED, ("no tests%s in %s"):format(matching, places))
  end
  for _, reporter in ipairs(reporters) do
    local problem = reporter.finish(totals)
    if problem then status = complain(FAILED, problem) end
  end
  return status
end

return command
