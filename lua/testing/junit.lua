-- The report as JUnit XML, for CI servers: a suite for each file.

local junit = {}

local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;" }
local REPLACEMENT = utf8.char(0xfffd)

local function valid_utf8(text)
  local parts, from = {}, 1
  while true do
    local _, bad = utf8.len(text, from)
    table.insert(parts, text:sub(from, bad and bad - 1))
    if not bad then return table.concat(parts, REPLACEMENT) end
    from = bad + 1
  end
end

-- A message may quote any bytes, and XML cannot hold them all, even as entities.
local function escape(text)
  text = valid_utf8(text):gsub("[\0-\8\11\12\14-\31]", REPLACEMENT)
  return (text:gsub("\239\191[\190\191]", REPLACEMENT):gsub('[&<>"]', ENTITIES))
end

local function counts(results)
  local sums = { passed = 0, failed = 0, skipped = 0, seconds = 0 }
  for _, result in ipairs(results) do
    sums[result.status], sums.seconds = sums[result.status] + 1, sums.seconds + result.seconds
  end
  local attributes = 'tests="%d" failures="%d" errors="0" skipped="%d" time="%.3f"'
  return attributes:format(#results, sums.failed, sums.skipped, sums.seconds)
end

local function test_case(result)
  local start = '    <testcase classname="%s" name="%s" time="%.3f"'
  start = start:format(escape(result.file), escape(result.name), result.seconds)
  if result.status == "passed" then return start .. "/>" end
  local message = escape(result.message)
  local inside = result.status == "skipped" and ('<skipped message="%s"/>'):format(message)
    or ('<failure message="%s">%s</failure>'):format(message:match "[^\n]*", message)
  return ("%s>\n      %s\n    </testcase>"):format(start, inside)
end

local function document(results)
  local suites = {}
  for _, result in ipairs(results) do
    if #suites == 0 or suites[#suites][1].file ~= result.file then table.insert(suites, {}) end
    table.insert(suites[#suites], result)
  end
  local lines = { '<?xml version="1.0" encoding="UTF-8"?>' }
  table.insert(lines, ("<testsuites %s>"):format(counts(results)))
  for _, suite in ipairs(suites) do
    table.insert(lines, ('  <testsuite name="%s" %s>'):format(escape(suite[1].file), counts(suite)))
    for _, result in ipairs(suite) do table.insert(lines, test_case(result)) end
    table.insert(lines, "  </testsuite>")
  end
  return table.concat(lines, "\n") .. "\n</testsuites>\n"
end

---Empties the file at once: a run that is cut short must not leave the report of an earlier one.
---@param path string
---@return testing.Reporter?
---@return string? problem
function junit.reporter(path)
  local file, problem = io.open(path, "w")
  if not file then return nil, "cannot write " .. problem end
  local reporter, results = {}, {}

  function reporter.result(result)
    table.insert(results, result)
  end

  function reporter.finish()
    local written, cause = file:write(document(results))
    if written then written, cause = file:close() end
    return not written and ("cannot write %s: %s"):format(path, cause) or nil
  end

  return reporter
end

return junit
