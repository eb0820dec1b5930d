-- Matchers for numbers, tables, buffers, text and errors. See expect.lua for how they are called.

local check = require "mote.check"
local compare = require "testing.compare"

local show = compare.show

---What `expect(value)` returns. A matcher fails the test, or returns the expectation for another.
---@class mote.Expectation
---@field never mote.Expectation The same, with every matcher turned round.
local Expectation = {}

local DEFAULT_TOLERANCE = 1e-5

---The value is this very one: tables and objects compare by identity.
---@param expected any
function Expectation:to_be(expected)
  if rawequal(self.value, expected) then return nil end
  local wanted, got = show(expected), show(self.value)
  return ("expected %s, got %s%s"):format(wanted, wanted == got and "a different " or "", got)
end

---The value is equal, at every depth. A vector equals a list, and a buffer its elements.
---@param expected any
function Expectation:to_equal(expected)
  return compare.first_difference(self.value, expected, 0)
end

---As `to_equal`, but each number may be off by `tolerance`.
---@param expected any
---@param tolerance number? 1e-5 by default
function Expectation:to_be_near(expected, tolerance)
  tolerance = check.not_negative(tolerance or DEFAULT_TOLERANCE, "tolerance")
  local difference = compare.first_difference(self.value, expected, tolerance)
  return difference and ("%s (tolerance %g)"):format(difference, tolerance)
end

---The number, or each in a vector, list or buffer, is from `low` to `high`, both included.
---@param low number
---@param high number
function Expectation:to_be_between(low, high)
  local wanted = ("from %.9g to %.9g"):format(check.number(low, "low"), check.number(high, "high"))
  return compare.first_outlier(self.value, function(x) return x >= low and x <= high end, wanted)
end

---The number, or each in a vector, list or buffer, is greater than `bound`.
---@param bound number
function Expectation:to_be_above(bound)
  local wanted = "above " .. show(check.number(bound, "the bound"))
  return compare.first_outlier(self.value, function(x) return x > bound end, wanted)
end

---The number, or each in a vector, list or buffer, is less than `bound`.
---@param bound number
function Expectation:to_be_below(bound)
  local wanted = "below " .. show(check.number(bound, "the bound"))
  return compare.first_outlier(self.value, function(x) return x < bound end, wanted)
end

---The string holds this text, or the list or buffer an element equal to this one.
---@param part any
function Expectation:to_contain(part)
  local whole = compare.contents(self.value)
  if type(whole) == "string" then
    if whole:find(check.string(part, "the text to find"), 1, true) then return nil end
  else
    if type(whole) ~= "table" then check.reject(whole, "the value", "a string or a list") end
    for _, element in ipairs(whole) do
      if not compare.first_difference(element, part, 0) then return nil end
    end
  end
  return ("expected %s to contain %s"):format(show(whole), show(part))
end

---The string matches a Lua pattern.
---@param pattern string
function Expectation:to_match(pattern)
  check.string(pattern, "pattern")
  if check.string(self.value, "the value"):find(pattern) then return nil end
  return ("expected %s to match %s"):format(show(self.value), show(pattern))
end

---The function raises an error, whose message holds each of the texts given.
---@param ... string plain text, not patterns
function Expectation:to_fail(...)
  local returned, problem = pcall(check.callback(self.value, "the value"))
  if returned then return "expected an error, but the function returned" end
  for i = 1, select("#", ...) do
    local text = check.string(select(i, ...), "the text of the error")
    if not tostring(problem):find(text, 1, true) then
      return ("expected an error that says %s, got %s"):format(show(text), show(tostring(problem)))
    end
  end
end

return Expectation
