-- expect(value): joins the matchers into one object, and raises their failures at the test's line.
--
-- A matcher returns why its value fails, or nil. So one function serves `never` as well.

local check = require "mote.check"
local compare = require "testing.compare"

local expect = {}

local matchers = {}
for _, module in ipairs { "testing.value_matchers", "testing.image_matchers" } do
  for name, matcher in pairs(require(module)) do matchers[name] = matcher end
end

local function explain_negated(expectation, name, ...)
  local arguments = {}
  for i = 1, select("#", ...) do arguments[i] = compare.show((select(i, ...))) end
  local value = compare.show(compare.contents(expectation.value))
  local claim = name:gsub("_", " ") .. (arguments[1] and " " or "") .. table.concat(arguments, ", ")
  return ("expected %s never %s"):format(value, claim)
end

local Expectation = {}

function Expectation.__index(handle, name)
  local expectation = handle[Expectation]
  if name == "never" then
    local negated = { value = expectation.value, settings = expectation.settings, negated = true }
    return setmetatable({ [Expectation] = negated }, Expectation)
  end
  local matcher = matchers[name] or check.unknown("matcher", name, matchers)
  return function(self, ...)
    if not rawequal(self, handle) then check.fail("call %s with ':', not '.'", name) end
    local failure = matcher(expectation, ...)
    if expectation.negated then
      failure = not failure and explain_negated(expectation, name, ...)
    end
    if failure then check.fail("%s", failure) end
    return self
  end
end

---Makes the `expect` of a test file.
---@param settings testing.Settings
---@return fun(value: any): mote.Expectation
function expect.new(settings)
  return function(value)
    return setmetatable({ [Expectation] = { value = value, settings = settings } }, Expectation)
  end
end

return expect
