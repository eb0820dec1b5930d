-- Remembers all that a new version of a script can reach of the old one, which is what it kept, so
-- that it can be put back. GPU data is copied only when it is first written.

local core = require "runtime.core"
local tables = require "runtime.tables"

---@class runtime.Transaction
local Transaction = {}
Transaction.__index = Transaction

local LEADS_ON = { table = true, userdata = true, ["function"] = true, thread = true }

-- Each of these hands what its value holds to `visit`. The tables inside an object of the library,
-- such as an emitter, go with its GPU data, and are `owned`; the script's plain ones are not.
local explore = {}

function explore.table(transaction, value, owned, visit)
  local is_object = not tables.is_data(value)
  owned = owned or is_object
  if owned then transaction:save(value) end
  for key, field in next, value do
    if LEADS_ON[type(key)] then visit(key, owned) end
    if LEADS_ON[type(field)] then visit(field, owned) end
  end
  if not is_object then visit(debug.getmetatable(value), false) end
end

function explore.userdata(transaction, value, _, visit)
  core.guard(transaction.objects, value)
  for i = 1, math.maxinteger do
    local field, exists = debug.getuservalue(value, i)
    if not exists then break end
    visit(field, true)
  end
end

-- What the library's own functions hold is shared by all scripts, and is not one script's to undo.
explore["function"] = function(_, value, _, visit)
  local info = debug.getinfo(value, "Su")
  if info.source:find "^@mote:" then return end
  for i = 1, info.nups do visit(select(2, debug.getupvalue(value, i)), false) end
end

function explore.thread(_, value, _, visit)
  for level = 0, math.maxinteger do
    local info = debug.getinfo(value, level, "f")
    if not info then break end
    visit(info.func, false)
    for i = 1, math.maxinteger do
      local name, held = debug.getlocal(value, level, i)
      if not name then break end
      visit(held, false)
    end
  end
end

---@return runtime.Transaction
function Transaction.new()
  return setmetatable({ objects = core.new_transaction(), copies = {} }, Transaction)
end

---Remembers the fields of a table.
---@param value table
function Transaction:save(value)
  self.copies[value] = self.copies[value] or tables.copy(value)
end

---Remembers the objects that can be reached from `root`. It does not recurse: data may be deep.
---@param root table
function Transaction:guard(root)
  local seen, waiting = {}, {} -- `seen` says whether as owned
  local function visit(value, owned)
    if not LEADS_ON[type(value)] or seen[value] or seen[value] == owned then return end
    seen[value] = owned or type(value) ~= "table"
    table.insert(waiting, value)
  end
  seen[_G], seen[package.loaded] = true, true
  visit(root, false)
  while #waiting > 0 do
    local value = table.remove(waiting)
    explore[type(value)](self, value, seen[value], visit)
  end
end

---Lets the changes stand.
function Transaction:commit()
  core.end_transaction(self.objects, false)
end

---Undoes the changes.
---@return string? problem if some could not be
function Transaction:roll_back()
  for value, copy in pairs(self.copies) do tables.restore(value, copy) end
  return core.end_transaction(self.objects, true)
end

return Transaction
