-- The report in the Test Anything Protocol, version 13.

local tap = {}

-- A '#' would start a directive, and a line end another test.
local function one_line(text)
  return (text:gsub("[\\#]", "\\%0"):gsub("%c", " "))
end

local function quoted(text)
  local function escape(char) return char == "\n" and "\\n" or ("\\x%02x"):format(char:byte()) end
  return '"' .. text:gsub('[\\"]', "\\%0"):gsub("%c", escape) .. '"'
end

---@param output file*
---@return testing.Reporter
function tap.reporter(output)
  local reporter, count = {}, 0

  local function say(...)
    output:write(...):write "\n"
    output:flush()
  end

  function reporter.print(text)
    say("# ", (text:gsub("\n", "\n# ")))
  end

  function reporter.result(result)
    count = count + 1
    local failed = result.status == "failed"
    local skip = result.status == "skipped" and " # SKIP " .. one_line(result.message) or ""
    local title = one_line(result.file .. ": " .. result.name)
    say(failed and "not ok " or "ok ", count, " - ", title, skip)
    if failed then say("  ---\n  message: ", quoted(result.message), "\n  ...") end
  end

  function reporter.finish()
    say(count > 0 and "1.." .. count or "Bail out! No tests were found.")
  end

  say "TAP version 13"
  return reporter
end

return tap
