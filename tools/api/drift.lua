-- Compares annotations with the `mote` that a script really gets, in both directions.
--
-- The methods of an object made in Lua are annotated where they are defined, so they cannot drift.
-- What can is lua/types/, and anything that is put under `mote` with no annotation.

local annotations = require "api.annotations"
local check = require "mote.check"
local runner = require "testing.runner"

local NOWHERE = { file = "lua/types", line = 0 }

local function is_namespace(value)
  return type(value) == "table" and #value == 0
end

-- Fills `offered` with every value under `root`, by its path.
local function walk(root, prefix, offered, open)
  open[root] = true
  for name, value in pairs(root) do
    if type(name) == "string" and not name:find "^__" then
      offered[prefix .. name] = value
      if is_namespace(value) and not open[value] then
        walk(value, prefix .. name .. ".", offered, open)
      end
    end
  end
  open[root] = nil
  return offered
end

-- A script may define a function under `mote` only if the runtime will call it.
local function is_callback(member)
  if member.owner ~= "mote" then return false end
  local accepted = pcall(function() mote[member.name] = print end)
  mote[member.name] = nil
  return accepted
end

local function declared_paths(model)
  local declared = {}
  for _, member in ipairs(model.members) do
    if member.owner then declared[annotations.path(member)] = true end
  end
  for _, class in ipairs(model.classes) do
    declared[class.name] = true
    for _, field in ipairs(class.fields) do declared[class.name .. "." .. field.name] = true end
  end
  return declared
end

local function check_member(member, offered, report)
  local path = annotations.path(member)
  local value = offered[path]
  local is_walked = member.owner == "mote" or is_namespace(offered[member.owner])
  if value == nil then
    if (is_walked or member.file:find "^lua/types/") and not is_callback(member) then
      report(member, "%s is annotated, but mote has no such thing", path)
    end
  elseif member.arguments and type(value) ~= "function" then
    report(member, "%s is annotated as a function, but it is a %s", path, type(value))
  end
end

---@param model table from annotations.read
---@param report fun(place: table, format: string, ...)
return function(model, report)
  local offered = walk(mote, "mote.", {}, {})
  for name, value in pairs((runner.globals {})) do
    if _G[name] == nil then offered[name] = value end
  end
  local declared = declared_paths(model)
  for _, path in ipairs(check.sorted_keys(offered)) do
    if not declared[path] then report(NOWHERE, "%s exists, but has no annotation", path) end
  end
  for _, member in ipairs(model.members) do
    if annotations.is_public_member(member) then check_member(member, offered, report) end
  end
end
