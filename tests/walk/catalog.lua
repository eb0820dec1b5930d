-- Every function and method of the API with its annotated types. Nothing is listed by hand.

local annotations = require "api.annotations"
local check = require "mote.check"

local catalog = { entries = {}, classes = {}, aliases = {}, has_methods = {} }

local function list_sources(folder, paths)
  for _, name in ipairs(assert(mote.list_files(folder))) do
    if name:find "/$" then list_sources(folder .. name, paths) end
    if name:find "%.lua$" then table.insert(paths, folder .. name) end
  end
  return paths
end

-- The true functions under `mote`, by path.
local function walk(value, path, found, seen)
  if type(value) == "function" then found[path] = true end
  if type(value) ~= "table" or seen[value] then return found end
  seen[value] = true
  for name, inner in pairs(value) do
    if type(name) == "string" then walk(inner, path .. "." .. name, found, seen) end
  end
  return found
end

local model = annotations.read(list_sources("../../lua/", {}))
for _, class in ipairs(model.classes) do catalog.classes[class.name] = class end
for _, alias in ipairs(model.aliases) do catalog.aliases[alias.name] = alias.type end

local unannotated = walk(mote, "mote", {}, {})
for _, member in ipairs(model.members) do
  local path = member.owner and annotations.path(member)
  local is_offered = member.is_method and member.owner ~= "mote.Expectation" or unannotated[path]
  if member.arguments and is_offered and annotations.is_public_member(member) then
    local params = table.move(member.params, 1, #member.params, 1, {})
    if member.is_method then
      table.insert(params, 1, { name = "self", type = member.owner })
      catalog.has_methods[member.owner] = true
    end
    local result = member.returns[1] and member.returns[1].type
    table.insert(catalog.entries, { path = path, params = params, result = result,
      method = member.is_method and member.name })
    unannotated[path] = nil
  end
end
for _, path in ipairs(check.sorted_keys(unannotated)) do
  table.insert(catalog.entries, { path = path, params = { { name = "...", type = "any" } } })
end

---The members of a union, with "nil" among them for a `?`.
function catalog.alternatives(type)
  local masked = type:gsub("%b()", function(group) return ("_"):rep(#group) end)
  masked = masked:gsub("%b<>", function(group) return ("_"):rep(#group) end)
  local choices = {}
  for from, to in masked:gmatch "()[^|]+()" do
    local choice, optional = type:sub(from, to - 1):match "^%s*(.-)(%??)%s*$"
    local inner = choice:match "^%b()$" and choice:sub(2, -2) or catalog.aliases[choice]
    for _, each in ipairs(inner and catalog.alternatives(inner) or { choice }) do
      table.insert(choices, each)
    end
    if optional == "?" then table.insert(choices, "nil") end
  end
  return choices
end

---The fields of a class of options, with those that it inherits; none for any other type.
function catalog.fields(type, fields)
  fields = fields or {}
  local class = not catalog.has_methods[type] and catalog.classes[type]
  for _, parent in ipairs(class and class.parents or {}) do catalog.fields(parent, fields) end
  for _, field in ipairs(class and class.fields or {}) do
    if not field.is_hidden and field.name:find "^[%a_]" then table.insert(fields, field) end
  end
  return fields
end

return catalog
