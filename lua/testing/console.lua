-- The report for people: a line for each file, and for each test that does not pass.

local console = {}

local LABELS = { passed = "ok  ", failed = "FAIL", skipped = "skip" }

---@param output file*
---@param settings testing.Settings
---@return testing.Reporter
function console.reporter(output, settings)
  local reporter, current_file = {}, nil

  local function say(format, ...)
    output:write(format:format(...), "\n")
    output:flush()
  end

  function reporter.result(result)
    if result.file ~= current_file then say("%s", result.file) end
    current_file = result.file
    if result.status == "passed" and not settings.verbose then return end
    local note = result.status == "skipped" and result.message
      or settings.verbose and ("%.2f s"):format(result.seconds)
    say("  %s  %s%s", LABELS[result.status], result.name, note and " (" .. note .. ")" or "")
  end

  function reporter.finish(totals)
    local skipped = totals.skipped > 0 and (", %d skipped"):format(totals.skipped) or ""
    say("%d passed, %d failed%s", totals.passed, totals.failed, skipped)
  end

  return reporter
end

return console
