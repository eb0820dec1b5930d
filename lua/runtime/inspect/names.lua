-- Objects have no names of their own, so each is called by the shortest way that the script has to
-- it: a key of `mote.keep`, a global, or a local that a callback uses, and then fields.

local check = require "mote.check"

local MOST_FIELDS = 500 -- a larger table is data
local MOST_VISITS = 5000
local LEADS_ON = { table = true, userdata = true, ["function"] = true }

local function is_small(value)
  local count = 0
  for _ in next, value do
    count = count + 1
    if count > MOST_FIELDS then return false end
  end
  return true
end

local function visit_fields(value, prefix, visit)
  if not is_small(value) then return end
  local fields = {}
  for key, field in next, value do
    if type(key) == "string" or math.type(key) == "integer" then fields[key] = field end
  end
  for _, key in ipairs(check.sorted_keys(fields)) do
    local step = type(key) == "string" and "." .. key or "[" .. key .. "]"
    visit(fields[key], prefix and prefix .. step or tostring(key))
  end
end

local function visit_upvalues(callback, visit)
  local info = debug.getinfo(callback, "Su")
  if info.what == "C" or info.source:find "^@mote:" then return end
  for i = 1, info.nups do
    local name, value = debug.getupvalue(callback, i)
    if name ~= "_ENV" then visit(value, name) end
  end
end

---@param sketch runtime.Sketch
---@return table<any, string> names by object
return function(sketch)
  local names, queue = {}, {}
  local function visit(value, name)
    if names[value] or not LEADS_ON[type(value)] then return end
    names[value], queue[#queue + 1] = name, value
  end

  for _, key in ipairs(check.sorted_keys(sketch.kept.entries)) do
    local values = sketch.kept.entries[key].values
    for i = 1, values.n do visit(values[i], i == 1 and tostring(key) or key .. " " .. i) end
  end
  names[sketch.globals], names[sketch.callbacks] = "_G", "mote"
  visit_fields(sketch.callbacks, "mote", visit)
  visit_fields(sketch.globals, nil, visit)

  for i, value in ipairs(queue) do
    if i > MOST_VISITS then break end
    if type(value) == "table" then visit_fields(value, names[value], visit) end
    if type(value) == "function" then visit_upvalues(value, visit) end
  end
  return names
end
