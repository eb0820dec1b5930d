-- The command line of `mote test`, from its arguments to its exit status.

local console = require "testing.console"
local find = require "testing.find"
local runner = require "testing.runner"
local suggest = require "mote.suggest"

local command = {}

local PASSED, FAILED, WRONG_CALL = 0, 1, 2

local USAGE = [[
usage: mote test [PATH...] [options]

Runs the files given, and each *_test.lua in or below the folders given (default: this one).

  --filter TEXT  only tests whose file or full name holds TEXT
  --update       write reference images that are missing or differ
  --verbose      list every test, with its time
  --help         this text
]]

local OPTIONS = { "--filter", "--help", "--update", "--verbose" }
local TAKES_VALUE = { filter = true, help = false, update = false, verbose = false }

local function parse(arguments)
  local settings, i = { paths = {} }, 1
  while arguments[i] do
    local word = arguments[i] == "-h" and "--help" or arguments[i]
    local name, equals, value = word:match "^%-%-?([^=]*)(=?)(.*)"
    if not name then
      table.insert(settings.paths, word)
    elseif TAKES_VALUE[name] == nil then
      return nil, suggest.message("option", word:match "^[^=]*", OPTIONS)
    elseif equals == "=" then
      if not TAKES_VALUE[name] then return nil, ("--%s takes no value"):format(name) end
      settings[name] = value
    elseif TAKES_VALUE[name] then
      i = i + 1
      settings[name] = arguments[i]
      if not settings[name] then return nil, ("--%s needs a value"):format(name) end
    else
      settings[name] = true
    end
    i = i + 1
  end
  if #settings.paths == 0 then settings.paths = { "." } end
  return settings
end

local function run_files(files, settings, reporter)
  local totals = { passed = 0, failed = 0, skipped = 0 }
  for _, file in ipairs(files) do
    runner.run_file(file, settings, function(result)
      totals[result.status] = totals[result.status] + 1
      reporter.result(result)
    end)
  end
  return totals
end

---Runs `mote test`.
---@param arguments string[] the words after `test`
---@param output file* for the report
---@param errors file* for the causes of failures
---@return integer status
function command.run(arguments, output, errors)
  local function refuse(problem)
    errors:write("mote test: ", problem, "\n")
    return WRONG_CALL
  end

  local settings, mistake = parse(arguments)
  if not settings then return refuse(mistake) end
  if settings.help then
    output:write(USAGE)
    return PASSED
  end
  local files, missing = find.test_files(settings.paths)
  if not files then return refuse(missing) end

  local reporter = console.reporter(settings, output, errors)
  local totals = run_files(files, settings, reporter)
  local found = totals.passed + totals.failed + totals.skipped > 0
  if not found then
    local matching = settings.filter and (" matching '%s'"):format(settings.filter) or ""
    errors:write("mote test: no tests", matching, " in ", table.concat(settings.paths, ", "), "\n")
  end
  reporter.finish(totals)
  return found and totals.failed == 0 and PASSED or FAILED
end

return command
