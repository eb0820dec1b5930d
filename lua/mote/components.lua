-- What vectors and quaternions share: each is a plain list of numbers, which C reads directly,
-- under a metatable that names its components.

local check = require "mote.check"

local components = {}

local SLOTS = { x = 1, y = 2, z = 3, w = 4, r = 1, g = 2, b = 3, a = 4 }

local function equal(a, b)
  return #a == #b and a[1] == b[1] and a[2] == b[2] and a[3] == b[3] and a[4] == b[4]
end

---A metatable that gives `.x` and `.r` and their like, `==`, `tostring` and the methods.
---@param name string
---@param size integer
---@param methods table<string, function>
---@return metatable
function components.metatable(name, size, methods)
  local slots = {}
  for key, slot in pairs(SLOTS) do slots[key] = slot <= size and slot or nil end
  local format = name .. "(" .. ("%.7g"):rep(size, ", ") .. ")"
  return {
    __name = name,
    __eq = equal,
    __tostring = function(self) return format:format(table.unpack(self)) end,
    __index = function(self, key) return methods[key] or rawget(self, slots[key]) end,
    __newindex = function(self, key, value)
      if not slots[key] then check.fail("a %s has no component '%s'", name, key) end
      rawset(self, slots[key], check.number(value, key))
    end,
  }
end

---Joins numbers and vectors into one list, which must be `size` long.
---@param name string the constructor, for errors
---@param size integer
---@param ... number|number[]
---@return number[]
function components.gather(name, size, ...)
  local list = {}
  for i = 1, select("#", ...) do
    local part = select(i, ...)
    for j = 1, type(part) == "table" and #part or 1 do
      local number = part
      if type(part) == "table" then number = part[j] end
      list[#list + 1] = check.number(number, ("component %d of a %s"):format(#list + 1, name))
    end
  end
  if #list ~= size then check.fail("a %s needs %d numbers, not %d", name, size, #list) end
  return list
end

return components
