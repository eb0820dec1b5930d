-- Copies what a script passes or is given, so that changing one afterwards leaves the other alone.

local check = require "mote.check"

local function copy(value, copies)
  local metatable = getmetatable(value)
  if type(value) ~= "table" or check.name_of(value) and not metatable.__eq then return value end
  if not copies[value] then
    copies[value] = {}
    for key, field in pairs(value) do copies[value][key] = copy(field, copies) end
    setmetatable(copies[value], check.name_of(value) and metatable)
  end
  return copies[value]
end

---Tables are copied at any depth, and vectors stay vectors. Objects are shared.
---@generic T
---@param value T
---@return T
return function(value)
  return copy(value, {})
end
