-- The values of `mote.keep`. Each is stored with a deep copy of the arguments that made it, so that
-- changing a table afterwards counts as a change. Neither walk recurses: data may be of any depth.

---@class runtime.Kept
local Kept = {}
Kept.__index = Kept

-- The library's objects are tables too; they have a name and, unlike vectors, no equality.
local function is_data(value)
  if type(value) ~= "table" then return false end
  local metatable = debug.getmetatable(value)
  return not metatable or rawget(metatable, "__name") == nil or rawget(metatable, "__eq") ~= nil
end

local function deep_copy(root)
  local copies, waiting = { [root] = {} }, { root }
  while #waiting > 0 do
    local original = table.remove(waiting)
    for key, value in next, original do
      if is_data(value) and not copies[value] then
        copies[value] = {}
        table.insert(waiting, value)
      end
      copies[original][key] = copies[value] or value
    end
  end
  return copies[root]
end

-- Compares one level, and hands each pair of tables in it to `defer`.
local function shallow_equal(a, b, defer)
  for key, value in next, a do
    local other = rawget(b, key)
    if is_data(value) and is_data(other) then
      defer(value, other)
    elseif not rawequal(value, other) then
      local both_nan = not rawequal(value, value) and not rawequal(other, other)
      if not both_nan then return false end
    end
  end
  for key in next, b do
    if rawget(a, key) == nil then return false end
  end
  return true
end

local function deep_equal(first, second)
  local met, waiting = {}, {}
  local function defer(a, b)
    met[a] = met[a] or {}
    if not met[a][b] then table.insert(waiting, { a, b }) end
    met[a][b] = true
  end
  defer(first, second)
  while #waiting > 0 do
    local pair = table.remove(waiting)
    if not shallow_equal(pair[1], pair[2], defer) then return false end
  end
  return true
end

---@return runtime.Kept
function Kept.new()
  return setmetatable({ entries = {} }, Kept)
end

---What is kept under `key`; nothing if there is no such key.
---@param key string|number
---@return any ...
function Kept:get(key)
  local entry = self.entries[key]
  if entry then return table.unpack(entry.values, 1, entry.values.n) end
end

local function is_current(entry, ...)
  if not entry then return false end
  if select("#", ...) == 0 then return next(entry.arguments) == nil end
  return deep_equal(entry.arguments, { ... })
end

---What `make(...)` returned, calling it only if `key` is new or the arguments have changed.
---@param key string|number
---@param make function
---@param ... any
---@return any ...
function Kept:keep(key, make, ...)
  if not is_current(self.entries[key], ...) then
    local arguments = deep_copy { ... } -- first, because `make` may change them
    self.entries[key] = { arguments = arguments, values = table.pack(make(...)) }
  end
  return self:get(key)
end

return Kept
