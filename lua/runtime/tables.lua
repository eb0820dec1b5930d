-- Copying tables, and telling data from the library's objects.

local tables = {}

---A shallow copy, with no metatable.
---@param original table
---@return table
function tables.copy(original)
  local result = {}
  for key, value in next, original do result[key] = value end
  return result
end

---Gives `target` the fields of a copy, and no others.
---@param target table
---@param copy table
function tables.restore(target, copy)
  for key in next, target do rawset(target, key, copy[key]) end
  for key, value in next, copy do rawset(target, key, value) end
end

---The library's objects are tables too; they have a name and, unlike vectors, no equality.
---@param value any
---@return boolean
function tables.is_data(value)
  if type(value) ~= "table" then return false end
  local metatable = debug.getmetatable(value)
  return not metatable or rawget(metatable, "__name") == nil or rawget(metatable, "__eq") ~= nil
end

return tables
