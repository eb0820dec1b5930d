-- The values of `mote.keep`. Each is stored with a deep copy of the arguments that made it, so that
-- changing a table afterwards counts as a change. Neither walk recurses: data may be of any depth.

local is_data = require("runtime.tables").is_data

---@class runtime.Kept
local Kept = {}
Kept.__index = Kept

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
  return setmetatable({ entries = {}, requested = {} }, Kept)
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

-- The keys that `make` asks for belong to its value: they are not asked for again.
local function make_entry(kept, make, ...)
  local entry = { arguments = deep_copy { ... }, inner = {} } -- first: `make` may change them
  local outer = kept.making
  local _ <close> = setmetatable({}, { __close = function() kept.making = outer end })
  kept.making = entry
  entry.values = table.pack(make(...))
  return entry
end

local function request(kept, key)
  if kept.requested[key] then return end
  kept.requested[key] = true
  local entry = kept.entries[key]
  for inner in pairs(entry and entry.inner or {}) do request(kept, inner) end
end

---What `make(...)` returned, calling it only if `key` is new or the arguments have changed.
---@param key string|number
---@param make function
---@param ... any
---@return any ...
function Kept:keep(key, make, ...)
  if self.making then self.making.inner[key] = true end
  if not is_current(self.entries[key], ...) then self.entries[key] = make_entry(self, make, ...) end
  request(self, key)
  return self:get(key)
end

---Starts a reload.
function Kept:forget_requests()
  self.requested = {}
end

---Ends a good one.
function Kept:drop_unrequested()
  for key in pairs(self.entries) do
    if not self.requested[key] then self.entries[key] = nil end
  end
end

return Kept
